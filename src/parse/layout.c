// Two things mislead. A `;` ends the body of a loop or an `else`, though what follows may look like
// more of it; and a line may go on with the one before, though it looks like a new one.
//
//   while b do c1; c2      `c2` is outside the loop
//   f x = 1
//     g y = 2              this is `f x = (1 g y = 2)`
#include "parse/layout.h"

#include "parse/head.h"
#include "parse/opener.h"
#include "parse/refine.h"

enum { WARNING_LIMIT = 20 };

// Whether the line that holds `span` has text to the left of the column.
static bool starts_left_of(Span span, uint32_t column) {
  const char *line = span.source->text + source_line(span.source, source_position(span).line).start;
  for (uint32_t i = 0; i + 1 < column; i++)
    if (line[i] != ' ' && line[i] != '\t')
      return true;
  return false;
}

// Whether a reader would take `next`, on a later line, for more of the body: it is to the right of
// the form, or in line with a body that is indented on a line of its own.
static bool is_indented_under(Span form, Span keyword, Span body, Span next) {
  const uint32_t column = source_position(next).column;
  const Position word = source_position(keyword);
  const Position start = source_position(body);
  return column > source_position(form).column || column > word.column ||
         (start.line > word.line && column == start.column && starts_left_of(keyword, column));
}

void layout_check_body(Parser *parser, Span form, Span keyword, Span body) {
  // The grammar may have looked at one token past the body.
  const size_t after = parser->next - (parser_token(parser, parser->next - 1).start >= body.end);
  const bool is_known = parser->doubts.count > 0 && VECTOR_LAST(&parser->doubts).next == after + 1;
  if (is_known ||
      refine_token(parser->stream, parser->program->dialect, after).kind != TOKEN_SEMICOLON)
    return;
  const Span semicolon = parser_span(parser, after);
  const Span next = parser_span(parser, after + 1);
  if (source_position(next).line == source_position(semicolon).line ||
      is_indented_under(form, keyword, body, next))
    VECTOR_PUSH(parser->arena, &parser->doubts, (Doubt){DOUBT_SEMICOLON, form, body, after + 1});
}

static void doubt_line(Parser *parser, DoubtKind kind, size_t index) {
  VECTOR_PUSH(parser->arena, &parser->doubts, (Doubt){kind, .subject = parser_span(parser, index)});
}

// Within brackets or a `let`, only an abstraction is in doubt: most likely a `;` is missing there.
static void check_arguments(Parser *parser) {
  const Tokens tokens = parser->stream->tokens;
  size_t depth = 0;
  VECTOR_EACH (i, &tokens) {
    const TokenKind kind = tokens.items[i].kind;
    const bool is_lambda = kind == TOKEN_LAMBDA || kind == TOKEN_DOTLESS_LAMBDA;
    if (i > 0 && token_is_in_first_column(parser->program->source, tokens.items[i]) &&
        (is_lambda || (depth == 0 && token_has_role(kind, ROLE_EXPRESSION))) &&
        token_has_role(tokens.items[i - 1].kind, ROLE_ENDS_OPERAND) &&
        !(i > 1 && tokens.items[i - 2].kind == TOKEN_DOTLESS_LAMBDA))
      doubt_line(parser, DOUBT_ARGUMENT, i);
    depth += kind == TOKEN_OPEN_ROUND || kind == TOKEN_LET;
    depth -= kind == TOKEN_CLOSE_ROUND || kind == TOKEN_IN;
  }
}

static Tokens line_from(const Parser *parser, size_t first) {
  const Tokens tokens = parser->stream->tokens;
  size_t end = first + 1;
  while (end < tokens.count && !items_starts_line(parser->program->source, tokens, end))
    end++;
  return (Tokens){tokens.items + first, end - first, 0};
}

// A line like `x = e` that is part of an item, because it is indented.
static void check_definitions(Parser *parser) {
  const Tokens tokens = parser->stream->tokens;
  for (size_t i = line_from(parser, 0).count; i < tokens.count; i += line_from(parser, i).count)
    if (token_has_role(tokens.items[i - 1].kind, ROLE_ENDS_OPERAND) &&
        tokens.items[i].kind == TOKEN_NAME && head_is_plain(line_from(parser, i)))
      doubt_line(parser, DOUBT_INDENTED, i);
}

// A line that starts as an item does, but after a `;`. Within brackets or a `let`, it is in doubt
// only if it is like `x = e`.
static void check_sequels(Parser *parser) {
  const Tokens tokens = parser->stream->tokens;
  OpenForms forms = {0};
  VECTOR_EACH (i, &tokens) {
    if (i > 0 && tokens.items[i - 1].kind == TOKEN_SEMICOLON &&
        items_may_start(parser->program->source, tokens.items[i]) &&
        (forms.count == 0 || head_is_plain(line_from(parser, i))))
      doubt_line(parser, DOUBT_SEQUEL, i);
    opener_follow(parser->arena, &forms, tokens.items[i].kind, true);
  }
}

// From a token up to the next `;`, or to the bracket that closes the sequence.
static Span step_at(const Parser *parser, size_t first) {
  size_t end = first;
  for (size_t depth = 0; end < parser->stream->tokens.count; end++) {
    const TokenKind kind = parser_token(parser, end).kind;
    if (depth == 0 && (kind == TOKEN_SEMICOLON || kind == TOKEN_TRAILING_SEMICOLON ||
                       token_has_role(kind, ROLE_CLOSES)))
      break;
    depth += token_has_role(kind, ROLE_OPENS);
    depth -= token_has_role(kind, ROLE_CLOSES);
  }
  return source_join(parser_span(parser, first), parser_span(parser, end - 1));
}

static void warn_semicolon(const Parser *parser, const Doubt *doubt) {
  const Span step = step_at(parser, doubt->next);
  const Span opening = {step.source, doubt->form.start, doubt->subject.start};
  const char *head = parser_text(parser, opening);
  const char *body = parser_text(parser, doubt->subject);
  const char *next = parser_text(parser, step);
  parser_report(parser, SEVERITY_WARNING, step, "this is outside the '%s', which ends at the ';'",
                source_spells(doubt->form, "while") ? "while" : "else");
  Arena *arena = parser->arena;
  parser_report(parser, SEVERITY_NOTE, doubt->subject,
                "write %s to keep it outside, or %s to bring it in",
                diagnostic_quote(arena, arena_format(arena, "(%s%s); %s", head, body, next)),
                diagnostic_quote(arena, arena_format(arena, "%s(%s; %s)", head, body, next)));
}

static const char *const warnings[] = {
    [DOUBT_ARGUMENT] =
        "this line is an argument of the line before; indent it if that is meant, or "
        "pass --each-line to take each line as a term",
    [DOUBT_SEQUEL] = "this line is part of the item before, which the ';' does not end",
    [DOUBT_INDENTED] = "this line is part of the item before; a new one starts in column 1",
};

void layout_warn(Parser *parser) {
  const Dialect dialect = parser->program->dialect;
  if (dialect == DIALECT_NORMAL)
    parser->doubts.count = 0; // there the `;` itself is an error
  if (dialect == DIALECT_PURE && (parser->piece == NULL || parser->piece->kind != ITEM_REDUCTION))
    check_arguments(parser);
  const bool is_definition = parser->piece != NULL && parser->piece->kind == ITEM_DEFINITION;
  if (is_definition)
    check_definitions(parser);
  if (is_definition && dialect != DIALECT_PURE)
    check_sequels(parser);
  for (size_t i = 0; i < parser->doubts.count && i < WARNING_LIMIT; i++) {
    const Doubt *doubt = &parser->doubts.items[i];
    if (doubt->kind == DOUBT_SEMICOLON)
      warn_semicolon(parser, doubt);
    else
      parser_report(parser, SEVERITY_WARNING, doubt->subject, "%s", warnings[doubt->kind]);
  }
  if (parser->doubts.count > WARNING_LIMIT)
    parser_report(parser, SEVERITY_NOTE, (Span){0}, "%zu more such warnings are not shown",
                  parser->doubts.count - WARNING_LIMIT);
}
