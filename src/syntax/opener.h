// Finds the bracket or keyword that was still open at a syntax error.
#ifndef SYNTAX_OPENER_H
#define SYNTAX_OPENER_H

#include "syntax/syntax_error.h"

typedef struct {
  Span span;
  TokenKind awaited;
  bool passed_over; // the token that was found belongs after the awaited one
} Opener;

// False if nothing was open.
bool opener_find(const SyntaxError *error, Opener *opener);

#endif
