// Runs the dialect's grammar over the tokens: over all at once, or over those of each line or item
// in turn.
#include "parse/parse.h"

#include "parse/binary.h"
#include "parse/directive.h"
#include "parse/layout.h"
#include "parse/parser.h"

#include <string.h>

static const Grammar *grammar_of(Dialect dialect) {
  if (dialect == DIALECT_IMP)
    return &imp_grammar;
  return dialect == DIALECT_PURE ? &pure_grammar : &expression_grammar;
}

// Each grammar numbers its tokens in its own way, so they are matched with ours by their names.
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

static ParseStatus parse_term(Parser *parser) {
  parser->next = 0;
  parser->depth = (DepthGauge){0};
  parser->is_announced = false;
  if (parser->grammar->parse(parser) != 0)
    return parser->depth.exceeded ? PARSE_TOO_DEEP : PARSE_FAILED;
  if (parser->program->dialect == DIALECT_NORMAL)
    refuse_effects(parser);
  return PARSE_DONE;
}

static ParseStatus parse_terms(Parser *parser) {
  ParseStatus status = parse_term(parser);
  while (stream_next_term(parser->stream)) {
    const ParseStatus next = parse_term(parser);
    status = status == PARSE_DONE ? next : status;
  }
  if (status == PARSE_DONE)
    layout_warn(parser);
  return status;
}

// An item that fails after swallowing the next is parsed again without it, for the message.
static ParseStatus parse_item(const Parser *whole, const Piece *piece, bool is_last) {
  Stream stream = stream_of_tokens(whole->stream, piece->tokens);
  Parser parser = *whole;
  parser.stream = &stream;
  parser.piece = piece;
  parser.is_last = is_last && !piece->has_end;
  const ParseStatus status = parse_terms(&parser);
  if (status == PARSE_DONE)
    VECTOR_LAST(&parser.program->items).has_end = piece->has_end;
  if (parser.swallowed == 0)
    return status;
  Piece shorter = *piece;
  shorter.tokens.count = parser.swallowed;
  if (parse_item(whole, &shorter, false) == PARSE_DONE)
    parser_report(whole, SEVERITY_ERROR, parser_span(&parser, parser.swallowed),
                  "this line is read as part of the item before it; end that one with ';;'");
  return status;
}

// Where the tokens of a piece that does not parse may start anew: their index, or else the count.
static size_t find_restart(const Source *source, Tokens tokens) {
  size_t index = 1;
  while (index < tokens.count && !items_may_start(source, tokens.items[index]))
    index++;
  return index;
}

// An unfinished item takes in those after it, so a piece that fails is split again, past its first
// line. That is done only so often, to keep the time linear.
static void salvage_items(const Parser *parser, Pieces pieces, size_t restarts_left) {
  Program *program = parser->program;
  VECTOR_EACH (i, &pieces) {
    const Tokens tokens = pieces.items[i].tokens;
    const size_t count = program->items.count;
    if (parse_item(parser, &pieces.items[i], false) == PARSE_DONE)
      continue;
    program->items.count = count;
    const size_t first = find_restart(program->source, tokens);
    if (first >= tokens.count || restarts_left == 0)
      continue;
    Stream rest = stream_of_tokens(parser->stream, token_rest(tokens, first));
    salvage_items(parser, items_split(&rest, program->dialect), restarts_left - 1);
  }
}

static ParseStatus parse_leniently(Parser parser, Pieces pieces) {
  enum { RESTART_LIMIT = 8 };
  parser.diagnostics = &(Diagnostics){0};
  salvage_items(&parser, pieces, RESTART_LIMIT);
  return parser.program->items.count > 0 ? PARSE_DONE : PARSE_FAILED;
}

static ParseResult parse_items(const Parser *parser, TextForm form) {
  const Pieces pieces = items_split(parser->stream, parser->program->dialect);
  const Piece *first = pieces.count > 0 ? &pieces.items[0] : &(Piece){.kind = ITEM_EXPRESSION};
  const bool is_one_expression =
      pieces.count <= 1 && first->kind == ITEM_EXPRESSION && !first->has_end;
  if (form == TEXT_SEVERAL_ITEMS && is_one_expression)
    return (ParseResult){.status = PARSE_OTHER_FORM};
  ParseResult result = {.starts_by_declaring =
                            first->kind != ITEM_EXPRESSION && first->kind != ITEM_LET};
  if (parser->options->is_lenient) {
    result.status = parse_leniently(*parser, pieces);
    return result;
  }
  for (size_t i = 0; i < pieces.count && result.status == PARSE_DONE; i++)
    result.status = parse_item(parser, &pieces.items[i], i + 1 == pieces.count);
  return result;
}

static ParseResult parse_stream(Parser *parser, TextForm form) {
  const Program *program = parser->program;
  const bool may_have_items = program->dialect != DIALECT_IMP && !program->each_line;
  parser->grammar = grammar_of(program->dialect);
  for (unsigned kind = 0; kind < TOKEN_KIND_COUNT; kind++)
    parser->symbols[kind] = find_symbol(parser->grammar, (TokenKind)kind);
  if (form >= TEXT_ITEMS)
    return may_have_items ? parse_items(parser, form) : (ParseResult){.status = PARSE_OTHER_FORM};
  if (form == TEXT_UNANNOUNCED_EXPRESSION && may_have_items &&
      items_are_announced(parser->stream, program->dialect))
    return (ParseResult){.status = PARSE_OTHER_FORM};
  return (ParseResult){.status = parse_terms(parser)};
}

static ParseResult parse_binary(Arena *arena, Program *program, TextForm form,
                                const FrontendOptions *options, Diagnostics *diagnostics) {
  directive_apply(arena, program, (Tokens){0}, options, diagnostics);
  if (form == TEXT_ITEMS)
    diagnostic_report(diagnostics, SEVERITY_ERROR, (Span){0},
                      "'%s' holds a binary term, which defines nothing", program->source->path);
  return (ParseResult){.status = form >= TEXT_ITEMS ? PARSE_OTHER_FORM
                                                    : binary_parse(arena, program, diagnostics)};
}

// The tokens take more room than the text, so they go as soon as there is a tree.
ParseResult parse_program(Arena *arena, Program *program, TextForm form,
                          const FrontendOptions *options, Diagnostics *diagnostics) {
  if (source_format(program->source->path) != SOURCE_TEXT)
    return parse_binary(arena, program, form, options, diagnostics);
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, program->source);
  const Tokens words = scanner_read_directive(scanner);
  Diagnostics own = *diagnostics;
  own.error_count = 0;
  directive_apply(scratch, program, words, options, &own);
  ParseResult result = {.status = PARSE_BAD_DIRECTIVE};
  if (own.error_count == 0) {
    Stream stream = stream_create(scratch, scanner, program);
    stream.reads_mod = options->reads_mod;
    result = parse_stream(
        &(Parser){arena, program, options, &own, .stream = &stream, .is_last = true}, form);
  }
  arena_destroy(scratch);
  own.error_count += diagnostics->error_count;
  *diagnostics = own;
  return result;
}
