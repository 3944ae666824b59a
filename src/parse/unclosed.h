// Finds the bracket or keyword that was still open at a syntax error.
#ifndef PARSE_UNCLOSED_H
#define PARSE_UNCLOSED_H

#include "parse/syntax_error.h"

typedef struct {
  Span span; // of the token that opened it
  TokenKind awaited;
  bool passed_over; // the token that was found belongs after the awaited one
} Unclosed;

// False if nothing was open.
bool unclosed_find(const SyntaxError *error, Unclosed *form);

#endif
