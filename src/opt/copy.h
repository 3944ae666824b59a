// Copying functions, for the passes that trade size for speed. Each pays from a budget.
#ifndef OPT_COPY_H
#define OPT_COPY_H

#include "opt/budget.h"

enum { LARGEST_COPY = 320 }; // of a recursive function, in terms

typedef struct {
  Ir *ir;
  Table copies;
  size_t generation;
  size_t room; // terms that unfolding may still add to the function in hand
  bool has_unfolded;
} Copier;

Copier copier_create(Ir *ir, Arena *scratch);

// A copy with new names, and the original's census. Where the original refers to itself, the copy
// refers to itself if `ties_knot`, and otherwise to the original.
Function *copier_copy(Copier *copier, const Function *original, bool ties_knot);

// Makes the call at `place` call a function that is bound just before it, and nowhere else used.
// The shrinker then inlines that, unless it is recursive or must keep a return of its own.
void copier_call_instead(Copier *copier, Term **place, Function *function);

// Calls `visit` with a copier on each function. Returns whether that unfolded any.
bool copier_each_function(Ir *ir, Arena *scratch, void (*visit)(void *copier, Function *function));

// Whether a function is recursive, no larger than `size`, and fit to be inlined into itself.
bool copier_can_unfold(const Function *function, size_t size);

typedef bool CallFilter(const Term *call, const Function *callee);

// Puts a copy of `model` at each call of `function`, in the term at `place`, that `filter` accepts,
// while there is room. A term of the model that has no place in the source takes the call's.
void copier_unfold(Copier *copier, Term **place, Function *function, const Function *model,
                   CallFilter *filter);

#endif
