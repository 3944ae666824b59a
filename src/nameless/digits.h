// Writing a term in the binary lambda calculus.
#ifndef NAMELESS_DIGITS_H
#define NAMELESS_DIGITS_H

#include "support/diagnostic.h"
#include "support/text.h"
#include "syntax/ast.h"

// A line of digits for each term of `--each-line`, or else one for the last expression, within the
// definitions that it needs. Reports why, if there can be none.
Text digits_write(Arena *arena, const Program *program, Diagnostics *diagnostics);

// One such line as bits, eight to a byte.
Text digits_pack(Text digits);

#endif
