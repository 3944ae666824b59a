// Unfolding: a call gets a copy of its callee, which is bound just before it. The shrinker then
// inlines that copy, unless it is recursive or must keep a return of its own.
//
//   f(a) -> k    =>    fun f.2(x.2) = ...
//                      f.2(a) -> k
#ifndef OPT_UNFOLD_H
#define OPT_UNFOLD_H

#include "opt/copy.h"

// ---- Any call of a known function

typedef struct {
  const Term *term;
  const Function *callee;
  Function *host;        // that makes the call, and pays for the copy
  bool is_within_callee; // also if that is by way of an inner function
} KnownCall;

// The copy that the call is to have, or NULL.
typedef Function *CopyChooser(void *context, Copier *copier, KnownCall call);

// Offers each call to `choose`, but not those in the new copies. Returns whether any got one.
bool unfold_calls(Ir *ir, Arena *scratch, CopyChooser *choose, void *context);

// ---- A function's calls of itself

typedef struct {
  Copier copier;
  size_t room; // terms that may still be added to the function in hand
  bool changed;
} Unfolder;

// Calls `visit` with an Unfolder on each function. Returns whether that unfolded any.
bool unfold_each_function(Ir *ir, Arena *scratch,
                          void (*visit)(void *unfolder, Function *function));

// Whether a function is recursive, no larger than `size`, and fit to be inlined into itself.
bool unfold_suits(const Function *function, size_t size);

typedef bool CallFilter(const Term *call);

// Gives a copy of `model` to each call of the function by itself that `filter` accepts, while there
// is room. A term of the model that has no place in the source takes the call's.
void unfold_recursion(Unfolder *unfolder, Function *function, const Function *model,
                      CallFilter *filter);

#endif
