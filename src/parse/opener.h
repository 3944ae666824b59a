// Follows the forms that are open in a row of tokens, with no parser: a `(` until its `)`, an `if`
// until its `else`.
#ifndef PARSE_OPENER_H
#define PARSE_OPENER_H

#include "parse/token.h"

// For each form that is open, outermost first: the tokens that it still awaits, then TOKEN_NAME.
typedef VECTOR(const TokenKind *) OpenForms;

// Takes the next token, which the innermost form may await; or which else opens one, if it may.
void opener_follow(Arena *arena, OpenForms *forms, TokenKind kind, bool may_open);

#endif
