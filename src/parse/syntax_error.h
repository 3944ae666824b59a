// Says why a parse failed: what was found, and what would have fitted.
#ifndef PARSE_SYNTAX_ERROR_H
#define PARSE_SYNTAX_ERROR_H

#include "parse/parser.h"

// A token that the grammar cannot take. All the tokens before it could start a program.
typedef struct {
  const Parser *parser;
  size_t index;
  TokenKind found;
  Span span;
  const TokenSet *expected;
} SyntaxError;

// At a prompt, text that only ends too soon is not reported but marked as unfinished. Nor is an
// item that has swallowed the next: that sets the parser's `swallowed`.
void syntax_error_report(Parser *parser, size_t index, const TokenSet *expected);

#endif
