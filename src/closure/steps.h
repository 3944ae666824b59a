// The rewritings that come before closures are laid out, in the order that they run. Each needs a
// census, and has the type of an optimiser's pass.
#ifndef CLOSURE_STEPS_H
#define CLOSURE_STEPS_H

#include "cps/ir.h"

// Leaves no call that may reach `callcc` before it has passed its last argument.
bool frames_split_calls(Ir *ir, Arena *scratch);

// Leaves functions that C compiles quickly, in which the continuation of each call that may reach
// `callcc` is a function, for which a heap frame can be pushed.
bool outline_run(Ir *ir, Arena *scratch);

// Leaves no function with very many free variables.
bool environments_run(Ir *ir, Arena *scratch);

// Leaves each lambda either known or never called directly; and the latter, like any unknown call,
// with no more arguments than the runtime passes.
bool entries_run(Ir *ir, Arena *scratch);

// Leaves no force in the tail of a thunk, or of any function that may run there.
bool forces_run(Ir *ir, Arena *scratch);

// What `outline_run` is to make of each label: a Table of these.
typedef enum { OUTLINE_NONE, OUTLINE_FUNCTION, OUTLINE_FRAME } Outline;

// These two choose labels for it, and may add labels to choose.
void frames_choose(Ir *ir, Table *outlines);
void pieces_choose(Ir *ir, Table *outlines);

#endif
