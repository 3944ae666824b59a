// The rules for fixed points, which are where the semantics differ most.
#ifndef EVAL_RECURSION_H
#define EVAL_RECURSION_H

#include "eval/machine.h"

void recursion_mu(Machine *machine, const Term *term);
void recursion_letrec(Machine *machine, const Term *term);
void recursion_while(Machine *machine, const Term *term);
void recursion_bottom(Machine *machine, const Term *term);

// For `rec`, applied to the machine's value.
void recursion_rec(Machine *machine, const Expression *occurrence);

#endif
