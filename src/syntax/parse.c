// Runs the dialect's grammar over the tokens: over all at once, or with `--each-line` over those
// of each line in turn.
#include "syntax/parse.h"

#include "syntax/depth.h"
#include "syntax/layout.h"
#include "syntax/parser.h"
#include "syntax/refine.h"
#include "syntax/resolve.h"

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

// Brackets leave no node, so the resolver cannot count them.
static bool check_bracket_depth(const Parser *parser) {
  size_t depth = 0;
  VECTOR_EACH (i, &parser->tokens) {
    const TokenKind kind = parser->tokens.items[i].kind;
    if (token_has_role(kind, ROLE_CLOSES) && depth > 0) {
      depth--;
    } else if (token_has_role(kind, ROLE_OPENS) && ++depth > FRONTEND_DEPTH_LIMIT) {
      depth_refuse(parser->diagnostics, parser_span(parser, i));
      return false;
    }
  }
  return true;
}

static void refuse_effects(const Parser *parser) {
  TokenSet reported = {0};
  VECTOR_EACH (i, &parser->tokens) {
    const TokenKind kind = parser->tokens.items[i].kind;
    if (token_has_role(kind, ROLE_EFFECT) && !reported.has[kind])
      resolve_refuse_effect(parser->diagnostics, parser_span(parser, i), token_symbol(kind));
    reported.has[kind] = true;
  }
}

static bool parse_term(Parser *parser, Tokens tokens) {
  const Dialect dialect = parser->program->dialect;
  refine_tokens(parser->program->source, dialect, tokens);
  parser->tokens = tokens;
  parser->next = 0;
  parser->prompt_pending = parser->options->allow_definition && dialect != DIALECT_IMP;
  if (!check_bracket_depth(parser) || grammar_of(dialect)->parse(parser) != 0)
    return false;
  if (dialect == DIALECT_NORMAL)
    refuse_effects(parser);
  return true;
}

static bool starts_line(const Source *source, const Token *token) {
  return memchr(source->text + token[-1].end, '\n', token->start - token[-1].end) != NULL;
}

static bool parse_lines(Parser *parser, Tokens tokens) {
  bool parsed = true;
  for (size_t first = 0, end = 1; first < tokens.count; first = end++) {
    while (end < tokens.count && !starts_line(parser->program->source, &tokens.items[end]))
      end++;
    parsed &= parse_term(parser, (Tokens){.items = tokens.items + first, .count = end - first});
  }
  return parsed;
}

bool parse_program(Arena *arena, Program *program, Tokens tokens, const FrontendOptions *options,
                   Diagnostics *diagnostics) {
  Parser parser = {
      .arena = arena, .program = program, .options = options, .diagnostics = diagnostics};
  for (unsigned kind = 0; kind < TOKEN_KIND_COUNT; kind++)
    parser.symbols[kind] = find_symbol(grammar_of(program->dialect), (TokenKind)kind);
  const bool by_line = program->each_line && tokens.count > 0;
  if (!(by_line ? parse_lines(&parser, tokens) : parse_term(&parser, tokens)))
    return false;
  layout_warn(&parser);
  return true;
}
