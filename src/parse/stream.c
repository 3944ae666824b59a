// The scanner runs one token ahead, which shows where a line ends.
#include "parse/stream.h"

Stream stream_create(Arena *arena, Scanner *scanner, const Program *program) {
  scanner_begin(scanner, program->dialect);
  return (Stream){.arena = arena,
                  .scanner = scanner,
                  .source = program->source,
                  .each_line = program->each_line,
                  .ahead = scanner_next(scanner)};
}

Stream stream_of_source(Arena *arena, const Source *source, Dialect dialect) {
  Scanner *scanner = scanner_create(arena, source);
  scanner_read_directive(scanner);
  return stream_create(arena, scanner, &(Program){.source = source, .dialect = dialect});
}

Stream stream_of_tokens(const Stream *whole, Tokens tokens) {
  return (Stream){whole->arena, .source = whole->source, .reads_mod = whole->reads_mod,
                  .tokens = tokens, .ahead.kind = TOKEN_FINISH};
}

static uint32_t end_of_tokens(const Stream *stream) {
  return stream->tokens.count == 0 ? 0 : VECTOR_LAST(&stream->tokens).end;
}

static bool term_has_ended(const Stream *stream) {
  return stream->ahead.kind == TOKEN_FINISH ||
         (stream->each_line && stream->tokens.count > 0 &&
          !token_shares_line(stream->source, VECTOR_LAST(&stream->tokens), stream->ahead));
}

Token stream_token(Stream *stream, size_t index) {
  while (index >= stream->tokens.count) {
    if (term_has_ended(stream))
      return (Token){TOKEN_FINISH, end_of_tokens(stream), end_of_tokens(stream)};
    stream->seen.has[stream->ahead.kind] = true;
    VECTOR_PUSH(stream->arena, &stream->tokens, stream->ahead);
    stream->ahead = scanner_next(stream->scanner);
  }
  return stream->tokens.items[index];
}

bool stream_holds(Stream *stream, TokenKind kind) {
  stream_token(stream, SIZE_MAX);
  return stream->seen.has[kind];
}

bool stream_next_term(Stream *stream) {
  if (!stream->each_line)
    return false;
  stream_token(stream, SIZE_MAX);
  stream->tokens.count = 0;
  return stream->ahead.kind != TOKEN_FINISH;
}
