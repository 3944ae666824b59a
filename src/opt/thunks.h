// What the passes that remove thunks share.
#ifndef OPT_THUNKS_H
#define OPT_THUNKS_H

#include "cps/ir.h"

// The thunk, if the term is a `fix` of just one that does not refer to itself; else NULL.
Function *thunks_lone(const Term *term);

// The thunk's body, going on with `rest` and its value in `result`. The thunk is used up.
Term *thunks_inline(Ir *ir, const Function *thunk, Atom *result, Term *rest);

// Runs the lone thunk at `place` where it is made. Its variable then holds the value.
void thunks_run_now(Ir *ir, Term **place);

// If the function is a selector, a thunk that only gives a component of a variable from outside,
// the `field` or `component` that takes it; else NULL. The collector can do a selector's work.
const Operation *thunks_selection(const Function *function);

#endif
