// The explanations of a syntax error, from the most particular to the most general: a known slip,
// a form that was left open, or else what was expected.
#include "parse/syntax_error.h"

#include "parse/slip.h"
#include "parse/unclosed.h"
#include "support/suggestion.h"
#include "support/text.h"

// A message says "an expression" in place of all the tokens that may start one. A class is named if
// its witness is expected, and the tokens that have its roles are then left out.
static const struct {
  const char *name;
  TokenKind witness;
  unsigned roles;
} classes[] = {
    {"a command", TOKEN_SKIP, ROLE_COMMAND},
    {"an expression", TOKEN_NOT, ROLE_EXPRESSION},
    {"an operator", TOKEN_TIMES, ROLE_OPERATOR | ROLE_EXPRESSION},
    {"a term", TOKEN_LET, ROLE_EXPRESSION},
    {"a pattern", TOKEN_WILDCARD, ROLE_PATTERN},
    {"a type", TOKEN_OPEN_ROUND, ROLE_PATTERN},
};

typedef VECTOR(const char *) Phrases;

static const char *describe_kind(const Parser *parser, TokenKind kind) {
  if (kind == TOKEN_FINISH && parser->piece != NULL)
    return "the end of the item";
  if (kind == TOKEN_FINISH)
    return "the end of the program";
  return kind < TOKEN_TRUE ? token_symbol(kind)
                           : diagnostic_quote(parser->arena, token_symbol(kind));
}

static Phrases describe_expected(const Parser *parser, const TokenSet *expected) {
  Arena *arena = parser->arena;
  Phrases phrases = {0};
  unsigned covered = ROLE_UNLISTED;
  for (size_t i = 0; i < sizeof classes / sizeof *classes; i++)
    if (expected->has[classes[i].witness] && !token_has_role(classes[i].witness, covered)) {
      VECTOR_PUSH(arena, &phrases, classes[i].name);
      covered |= classes[i].roles;
    }
  for (unsigned kind = 0; kind < TOKEN_KIND_COUNT; kind++) {
    const bool is_projection =
        kind == TOKEN_DOT && expected->has[TOKEN_CONS] && expected->has[TOKEN_TIMES];
    if (expected->has[kind] && !token_has_role((TokenKind)kind, covered) && !is_projection)
      VECTOR_PUSH(arena, &phrases, describe_kind(parser, (TokenKind)kind));
  }
  return phrases;
}

static const char *list_expected(const Parser *parser, const TokenSet *expected) {
  const Phrases phrases = describe_expected(parser, expected);
  Text text = {.arena = parser->arena};
  VECTOR_EACH (i, &phrases) {
    if (i > 0)
      text_append(&text, i + 1 < phrases.count ? ", " : " or ");
    text_append(&text, phrases.items[i]);
  }
  return text_string(&text);
}

static const char *describe_found(const SyntaxError *error) {
  const Parser *parser = error->parser;
  if (error->found != TOKEN_FINISH)
    return parser_quote(parser, error->span);
  return parser->program->each_line ? "the end of the line" : describe_kind(parser, TOKEN_FINISH);
}

// Notes a name at `index` that is nearly one of the keywords.
static void suggest_keyword(const Parser *parser, size_t index, const TokenSet *keywords) {
  const Span span = parser_span(parser, index);
  if (parser_token(parser, index).kind != TOKEN_NAME || span.end - span.start < 2)
    return;
  Suggestion suggestion = {.typed = parser_text(parser, span)};
  for (unsigned kind = TOKEN_TRUE; kind < TOKEN_FINISH; kind++)
    if (keywords->has[kind])
      suggestion_offer(&suggestion, token_symbol((TokenKind)kind));
  if (suggestion.best == NULL)
    return;
  parser_report(parser, SEVERITY_NOTE, span, "did you mean '%s'?", suggestion.best);
  diagnostic_offer_fix(parser->diagnostics, (Fix){span, suggestion.best});
}

// In `imp`, a mistyped keyword that starts a command is taken for the variable of an assignment.
static void report_unexpected(const SyntaxError *error) {
  static const TokenSet commands = {{[TOKEN_IF] = true,
                                     [TOKEN_WHILE] = true,
                                     [TOKEN_NEWVAR] = true,
                                     [TOKEN_CATCHIN] = true,
                                     [TOKEN_SKIP] = true,
                                     [TOKEN_FAIL] = true}};
  const Parser *parser = error->parser;
  parser_report(parser, SEVERITY_ERROR, error->span, "expected %s, but found %s",
                list_expected(parser, error->expected), describe_found(error));
  if (parser->program->dialect == DIALECT_IMP && error->expected->has[TOKEN_ASSIGN])
    suggest_keyword(parser, error->index - 1, &commands);
  else
    suggest_keyword(parser, error->index, error->expected);
}

static const char *advice_on_missing(const Parser *parser, TokenKind missing) {
  if (missing == TOKEN_ELSE)
    return parser->program->dialect == DIALECT_IMP ? "; to do nothing, write 'else skip'"
                                                   : "; to do nothing, write 'else ()'";
  if (missing == TOKEN_OD || missing == TOKEN_FI || missing == TOKEN_END)
    return "; a file that uses a closing word must use it throughout";
  return "";
}

static void report_open_form(const SyntaxError *error, const Unclosed *form) {
  const Parser *parser = error->parser;
  const char *word = parser_text(parser, form->span);
  const char *missing = token_symbol(form->awaited);
  const bool could_close = error->expected->has[form->awaited];
  if (could_close && form->passed_over) {
    parser_report(parser, SEVERITY_ERROR, form->span, "this '%s' has no '%s'%s", word, missing,
                  advice_on_missing(parser, form->awaited));
    parser_report(parser, SEVERITY_NOTE, error->span, "expected '%s' before %s", missing,
                  describe_found(error));
    return;
  }
  report_unexpected(error);
  if (could_close || error->found == TOKEN_FINISH)
    parser_report(parser, SEVERITY_NOTE, form->span, "this '%s' still needs its '%s'", word,
                  missing);
}

static void explain(const SyntaxError *error) {
  const Parser *parser = error->parser;
  Unclosed form;
  if (error->index == 0 && error->found == TOKEN_FINISH)
    parser_report(parser, SEVERITY_ERROR, error->span, "the program is empty");
  else if (slip_report(error))
    return;
  else if (unclosed_find(error, &form))
    report_open_form(error, &form);
  else if (token_has_role(error->found, ROLE_CLOSES) && error->expected->has[TOKEN_FINISH])
    parser_report(parser, SEVERITY_ERROR, error->span, "this %s closes nothing",
                  describe_found(error));
  else
    report_unexpected(error);
}

static void note_rival(const Parser *parser) {
  if (parser->piece != NULL && parser->piece->rival.source != NULL)
    parser_report(parser, SEVERITY_NOTE, parser->piece->rival,
                  "%s is an ordinary name throughout a file that uses it as one, as here",
                  parser_quote(parser, parser->piece->rival));
}

void syntax_error_report(Parser *parser, size_t index, const TokenSet *expected) {
  const SyntaxError error = {parser, index, parser_token(parser, index).kind,
                             parser_span(parser, index), expected};
  const bool is_first = parser->diagnostics->error_count == 0;
  const bool ends_early =
      parser->is_last && (error.found == TOKEN_FINISH || error.found == TOKEN_OPEN_COMMENT);
  if (ends_early && parser->options->unfinished != NULL && is_first) {
    *parser->options->unfinished = true;
    return;
  }
  if (parser->piece != NULL && is_first)
    parser->swallowed = items_find_swallowed(error.span.source, parser->piece->tokens, index);
  if (parser->swallowed == 0) {
    explain(&error);
    note_rival(parser);
  }
}
