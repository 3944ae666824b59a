// For `pure`: going on under abstractions and into arguments, where the machine stops.
#ifndef EVAL_NORMALIZE_H
#define EVAL_NORMALIZE_H

#include "eval/value.h"

// Reduces the term of a waiting thunk to its normal form: by name, and leftmost-outermost.
void normalize_term(Machine *machine, Arena *arena, LamValue thunk);

#endif
