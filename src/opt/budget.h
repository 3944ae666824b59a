// What copying may cost. Each function that leads to a loop has a budget of its own, in proportion
// to its size, so that none goes short because of another. Past that there is a common one. So the
// optimiser ends on any program, and its output stays in proportion.
#ifndef OPT_BUDGET_H
#define OPT_BUDGET_H

#include "cps/ir.h"

// Each needs a census, and is done once.
void budget_grant_common(Ir *ir);
void budget_grant_own(Ir *ir);

// Pays for `size` more terms in `function`; false if there is not enough left.
bool budget_spend(Ir *ir, Function *function, size_t size);

#endif
