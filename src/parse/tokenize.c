// Needs a text; leaves its tokens, by running a stream to its end.
#include "parse/tokenize.h"

#include "parse/stream.h"

#include <string.h>

Tokens tokenize_source(Arena *arena, const Source *source, Dialect dialect) {
  Stream stream = stream_of_source(arena, source, dialect);
  stream_token(&stream, SIZE_MAX);
  return stream.tokens;
}

TokenKind tokenize_word(Arena *arena, const char *word, Dialect dialect) {
  const size_t length = strlen(word);
  const Tokens tokens = tokenize_source(arena, source_create(arena, "", word, length), dialect);
  const bool is_whole =
      tokens.count == 1 && tokens.items[0].start == 0 && tokens.items[0].end == length;
  return is_whole ? tokens.items[0].kind : TOKEN_STRAY;
}
