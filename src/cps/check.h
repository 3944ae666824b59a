// The IR's checker, which tests run after every pass.
#ifndef CPS_CHECK_H
#define CPS_CHECK_H

#include "cps/ir.h"

// What is wrong with a program whose census has been taken, or NULL if nothing is. It checks that
// each name is bound once and used in scope, that no label is free in a function, that jumps and
// primitives have the right number of operands, and that the use counts are right.
const char *check_ir(const Ir *ir, Arena *scratch);

// Unless a checker's complaint is NULL, reports it as an internal error and aborts.
void check_abort_on(const char *complaint, const char *after);

#endif
