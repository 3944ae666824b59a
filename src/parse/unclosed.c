// Replays the tokens before the error with a stack of open forms. They could start a program, so
// each token that some form awaits is awaited by the innermost.
#include "parse/unclosed.h"

#include "parse/opener.h"

typedef struct {
  Span span;    // of the token that opened it
  Span usurper; // an inner form that, by the layout, took this one's closing token
} Opening;

// The two have an entry for each form that is open.
typedef struct {
  OpenForms forms;
  VECTOR(Opening) openings;
} Replay;

// In well laid out text, a closing token that lines up with the outer of two like forms, and not
// with the inner, was meant for the outer.
static void check_alignment(Opening closed, Opening *outer, Span closer) {
  if (outer->usurper.source != NULL)
    return;
  const uint32_t column = source_position(closer).column;
  if (closed.usurper.source != NULL)
    outer->usurper = closed.usurper;
  else if (column == source_position(outer->span).column &&
           column != source_position(closed.span).column)
    outer->usurper = closed.span;
}

static void follow(Arena *arena, Replay *replay, TokenKind kind, Span span) {
  opener_follow(arena, &replay->forms, kind, true);
  if (replay->forms.count > replay->openings.count) {
    VECTOR_PUSH(arena, &replay->openings, (Opening){.span = span});
  } else if (replay->forms.count < replay->openings.count) {
    const Opening closed = VECTOR_POP(&replay->openings);
    if (replay->forms.count > 0 && *VECTOR_LAST(&replay->forms) == kind)
      check_alignment(closed, &VECTOR_LAST(&replay->openings), span);
  }
}

// An item's own `let` is open only if an `in` comes.
static Replay replay_before(const SyntaxError *error) {
  const Parser *parser = error->parser;
  const bool needs_no_in =
      parser->piece != NULL && parser->piece->kind == ITEM_LET && error->found != TOKEN_IN;
  Replay replay = {0};
  for (size_t i = needs_no_in ? 1 : 0; i < error->index; i++)
    follow(parser->arena, &replay, parser_token(parser, i).kind, parser_span(parser, i));
  return replay;
}

static bool is_awaited(OpenForms forms, TokenKind kind) {
  VECTOR_EACH (i, &forms)
    for (const TokenKind *awaited = forms.items[i]; *awaited != TOKEN_NAME; awaited++)
      if (*awaited == kind)
        return true;
  return kind == TOKEN_FINISH;
}

bool unclosed_find(const SyntaxError *error, Unclosed *form) {
  const Replay replay = replay_before(error);
  if (replay.openings.count == 0)
    return false;
  const Opening opening = VECTOR_LAST(&replay.openings);
  const bool passed_over = is_awaited(replay.forms, error->found);
  const bool usurped = passed_over && opening.usurper.source != NULL;
  *form = (Unclosed){usurped ? opening.usurper : opening.span, *VECTOR_LAST(&replay.forms),
                     passed_over};
  return true;
}
