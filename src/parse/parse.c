// Runs the dialect's grammar over the tokens: over all at once, or with `--each-line` over those
// of each line in turn.
#include "parse/parse.h"

#include "parse/layout.h"
#include "parse/parser.h"

#include <string.h>

static const Grammar *grammar_of(Dialect dialect) {
  if (dialect == DIALECT_IMP)
    return &imp_grammar;
  return dialect == DIALECT_PURE ? &pure_grammar : &expression_grammar;
}

static int find_symbol(const Grammar *grammar, TokenKind kind) {
  for (int symbol = 0; symbol < grammar->terminal_count; symbol++)
    if (strcmp(grammar->symbol_name(symbol), token_symbol(kind)) == 0)
      return symbol;
  return grammar->undefined_symbol;
}

void parse_refuse_effect(Diagnostics *diagnostics, Span span, const char *spelling) {
  diagnostic_report(diagnostics, SEVERITY_ERROR, span,
                    "'%s' belongs to the eager dialect; normal has no effects", spelling);
}

static void refuse_effects(const Parser *parser) {
  TokenSet reported = {0};
  VECTOR_EACH (i, &parser->stream->tokens) {
    const TokenKind kind = parser_token(parser, i).kind;
    if (token_has_role(kind, ROLE_EFFECT) && !reported.has[kind])
      parse_refuse_effect(parser->diagnostics, parser_span(parser, i), token_symbol(kind));
    reported.has[kind] = true;
  }
}

static ParseResult parse_term(Parser *parser) {
  const Dialect dialect = parser->program->dialect;
  parser->next = 0;
  parser->depth = (DepthGauge){0};
  parser->prompt_pending = parser->options->allow_definition && dialect != DIALECT_IMP;
  if (parser->grammar->parse(parser) != 0)
    return parser->depth.exceeded ? PARSE_TOO_DEEP : PARSE_FAILED;
  if (dialect == DIALECT_NORMAL)
    refuse_effects(parser);
  return PARSE_DONE;
}

ParseResult parse_program(Arena *arena, Program *program, Stream *stream,
                          const FrontendOptions *options, Diagnostics *diagnostics) {
  Parser parser = {.arena = arena,
                   .program = program,
                   .options = options,
                   .diagnostics = diagnostics,
                   .grammar = grammar_of(program->dialect),
                   .stream = stream};
  for (unsigned kind = 0; kind < TOKEN_KIND_COUNT; kind++)
    parser.symbols[kind] = find_symbol(parser.grammar, (TokenKind)kind);
  ParseResult result = parse_term(&parser);
  while (stream_next_term(stream)) {
    const ParseResult next = parse_term(&parser);
    result = result == PARSE_DONE ? next : result;
  }
  if (result == PARSE_DONE)
    layout_warn(&parser);
  return result;
}
