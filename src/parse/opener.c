// Replays the tokens before the error with a stack of open forms. They could start a program, so
// each token that some form awaits is awaited by the innermost.
#include "parse/opener.h"

// The tokens that must follow an opening one, in order. None is TOKEN_NAME, which ends a row.
static const TokenKind sequels[TOKEN_KIND_COUNT][4] = {
    [TOKEN_OPEN_ROUND] = {TOKEN_CLOSE_ROUND},
    [TOKEN_OPEN_SQUARE] = {TOKEN_CLOSE_SQUARE},
    [TOKEN_OPEN_ANGLE] = {TOKEN_CLOSE_ANGLE},
    [TOKEN_OPEN_CURLY] = {TOKEN_CLOSE_CURLY},
    [TOKEN_LAMBDA] = {TOKEN_DOT},
    [TOKEN_MU] = {TOKEN_DOT},
    [TOKEN_LET] = {TOKEN_IN},
    [TOKEN_LETREC] = {TOKEN_IN},
    [TOKEN_NEWVAR] = {TOKEN_IN},
    [TOKEN_CLOSED_NEWVAR] = {TOKEN_IN, TOKEN_END},
    [TOKEN_IF] = {TOKEN_THEN, TOKEN_ELSE},
    [TOKEN_CLOSED_IF] = {TOKEN_THEN, TOKEN_ELSE, TOKEN_FI},
    [TOKEN_WHILE] = {TOKEN_DO},
    [TOKEN_CLOSED_WHILE] = {TOKEN_DO, TOKEN_OD},
    [TOKEN_MATCH] = {TOKEN_WITH},
    [TOKEN_CATCHIN] = {TOKEN_WITH},
    [TOKEN_FORALL] = {TOKEN_IN, TOKEN_RANGE, TOKEN_DOT},
    [TOKEN_EXISTS] = {TOKEN_IN, TOKEN_RANGE, TOKEN_DOT},
};
_Static_assert(TOKEN_NAME == 0, "the rest of each row must read as TOKEN_NAME");

const TokenKind *opener_sequels(TokenKind kind) {
  return sequels[kind];
}

void opener_follow(Arena *arena, OpenForms *forms, TokenKind kind, bool may_open) {
  if (forms->count > 0 && kind == *VECTOR_LAST(forms)) {
    if (*++VECTOR_LAST(forms) == TOKEN_NAME)
      forms->count--;
  } else if (may_open && *sequels[kind] != TOKEN_NAME) {
    VECTOR_PUSH(arena, forms, sequels[kind]);
  }
}

typedef struct {
  Span span;
  const TokenKind *awaited; // the rest of its row
  Span usurper;             // an inner form that, by the layout, took this one's closing token
} Form;

typedef VECTOR(Form) Forms;

// In well laid out text, a closing token that lines up with the outer of two like forms, and not
// with the inner, was meant for the outer.
static void check_alignment(const Form *closed, Form *outer, Span closer) {
  if (*outer->awaited != *closed->awaited || outer->usurper.source != NULL)
    return;
  const uint32_t column = source_position(closer).column;
  if (closed->usurper.source != NULL)
    outer->usurper = closed->usurper;
  else if (column == source_position(outer->span).column &&
           column != source_position(closed->span).column)
    outer->usurper = closed->span;
}

static void advance_form(Forms *forms, Span span) {
  Form *form = &VECTOR_LAST(forms);
  if (form->awaited[1] != TOKEN_NAME) {
    form->awaited++;
    return;
  }
  if (forms->count > 1)
    check_alignment(form, form - 1, span);
  forms->count--;
}

// An item's own `let` is open only if an `in` comes.
static Forms open_forms(const Parser *parser, size_t count) {
  Forms forms = {0};
  const bool needs_no_in = parser->piece != NULL && parser->piece->kind == ITEM_LET &&
                           parser_token(parser, count).kind != TOKEN_IN;
  for (size_t i = needs_no_in; i < count; i++) {
    const TokenKind kind = parser_token(parser, i).kind;
    if (forms.count > 0 && kind == *VECTOR_LAST(&forms).awaited)
      advance_form(&forms, parser_span(parser, i));
    else if (*sequels[kind] != TOKEN_NAME)
      VECTOR_PUSH(parser->arena, &forms, (Form){parser_span(parser, i), sequels[kind], {0}});
  }
  return forms;
}

static bool is_awaited(Forms forms, TokenKind kind) {
  VECTOR_EACH (i, &forms)
    for (const TokenKind *awaited = forms.items[i].awaited; *awaited != TOKEN_NAME; awaited++)
      if (*awaited == kind)
        return true;
  return kind == TOKEN_FINISH;
}

bool opener_find(const SyntaxError *error, Opener *opener) {
  const Forms forms = open_forms(error->parser, error->index);
  if (forms.count == 0)
    return false;
  const Form *form = &VECTOR_LAST(&forms);
  const bool passed_over = is_awaited(forms, error->found);
  const bool usurped = passed_over && form->usurper.source != NULL;
  *opener = (Opener){usurped ? form->usurper : form->span, *form->awaited, passed_over};
  return true;
}
