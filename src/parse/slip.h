// Syntax errors whose cause can be named: habits from other languages, and stray characters.
#ifndef PARSE_SLIP_H
#define PARSE_SLIP_H

#include "parse/syntax_error.h"

// Said in more than one place, since such text sometimes parses.
#define SLIP_NO_FLOATS "there are no floating-point numbers, only integers"
#define SLIP_FUNCTION "a function is written '\\x. e'"
#define SLIP_MATCH "cases are written 'match e with p -> e | ...'"
#define SLIP_CELL "a list cell is written 'x :: xs'"

// Whether the token at `place`, which the parser has just read, is in the pattern of an arm.
bool slip_is_in_arm_pattern(const Parser *parser, Span place);

// False, with nothing reported, if the error is no known slip.
bool slip_report(const SyntaxError *error);

#endif
