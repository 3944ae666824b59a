// Closure conversion's result: where each function keeps its free variables, and how it is called.
// The terms stay as they are; each function now gets its free variables on entry.
#ifndef CLOSURE_LAYOUT_H
#define CLOSURE_LAYOUT_H

#include "closure/nesting.h"
#include "cps/namer.h"

enum { REGISTER_COUNT = 6 }; // of a C function's parameters; more go through static slots

typedef enum {
  STORAGE_NONE,      // it has no free variables; if it escapes, its closure is static
  STORAGE_ARGUMENTS, // it is known, and each call passes them
  STORAGE_CLOSURE,
  STORAGE_THUNK,
  STORAGE_FRAME,
} Storage;

typedef struct {
  Function *function;
  Storage storage;
  Atoms free;                 // without its own variable, and without what is static
  bool is_known;              // otherwise the runtime calls it, and it has the prototype LamEntry
  size_t width;               // the number of its C parameters, with padding
  bool may_loop;              // a chain of tail calls from here may have no end
  const Operation *selection; // of a selector: what it takes from its one free variable
} Plan;

typedef struct {
  Arena *arena;
  const Ir *ir;
  Nesting *nesting;
  Table plans;
} Layout;

// Needs the steps of steps.h to have run, and a census.
Layout *layout_create(const Ir *ir, Arena *arena);

Plan *layout_plan(Layout *layout, const Function *function);

// Whether its `fix` makes an object.
bool layout_is_allocated(const Plan *plan);

// Whether it is passed its closure, thunk or frame, before its parameters.
bool layout_takes_self(const Plan *plan);

// What a direct call passes for these arguments: the closure, if any; them; the free variables.
Atoms layout_arguments(Layout *layout, const Plan *plan, Atoms arguments);

// tails.c: sets each plan's `width` and `may_loop`.
void layout_widths(Layout *layout);

// describe.c: the plan in a few words.
const char *layout_describe(Layout *layout, const Plan *plan, Namer *namer);

// The stage as text: every function at the top level, with its plan.
void layout_print(Layout *layout, Listing *listing);

#endif
