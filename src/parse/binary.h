// Terms of the binary lambda calculus.
#ifndef PARSE_BINARY_H
#define PARSE_BINARY_H

#include "parse/parse.h"

// Reads the program's source as one term, and what follows as its first input.
ParseStatus binary_parse(Arena *arena, Program *program, Diagnostics *diagnostics);

#endif
