// Finds the bracket or keyword that was still open at a syntax error.
#ifndef PARSE_OPENER_H
#define PARSE_OPENER_H

#include "parse/syntax_error.h"

typedef struct {
  Span span;
  TokenKind awaited;
  bool passed_over; // the token that was found belongs after the awaited one
} Opener;

// The tokens that must follow one that opens a form, in order, and then TOKEN_NAME.
const TokenKind *opener_sequels(TokenKind kind);

// For each form that is open, outermost first, the rest of its sequels.
typedef VECTOR(const TokenKind *) OpenForms;

// Takes the next token, which the innermost form may await; or which else opens one, if it may.
void opener_follow(Arena *arena, OpenForms *forms, TokenKind kind, bool may_open);

// False if nothing was open.
bool opener_find(const SyntaxError *error, Opener *opener);

#endif
