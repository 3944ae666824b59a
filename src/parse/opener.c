// A table of what each opening token awaits, and a stack of the rows that are not yet complete.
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

void opener_follow(Arena *arena, OpenForms *forms, TokenKind kind, bool may_open) {
  if (forms->count > 0 && kind == *VECTOR_LAST(forms)) {
    if (*++VECTOR_LAST(forms) == TOKEN_NAME)
      forms->count--;
  } else if (may_open && *sequels[kind] != TOKEN_NAME) {
    VECTOR_PUSH(arena, forms, sequels[kind]);
  }
}
