// What the two files of the shrinker share: shrink.c walks, and fold.c knows the primitives.
#ifndef OPT_SHRINKER_H
#define OPT_SHRINKER_H

#include "cps/builder.h"

// What is known of a variable on the path that is being walked.
typedef struct {
  Atom *replacement;
  Kinds excluded;
} Facts;

typedef struct {
  Facts facts;
  bool is_live;          // the output refers to it
  Label *target;         // of a label: the one that stands for it
  Functions *queue;      // of a function: where it waits to be walked, once it is live
  size_t region;         // of a thunk: the region that it is made in
  size_t stretch;        // of a variable: the stretch that it is bound in
  const Function *owner; // of a captured continuation
  Functions selectors;   // of a thunk: those that are made to select from it
} ShrinkNote;

typedef struct {
  ShrinkNote *note;
  Facts earlier;
} Undo;

typedef struct {
  Ir *ir;
  Table notes;
  VECTOR(Undo) trail;
  Function *function;
  size_t region, region_count; // a region is code that runs at most once each time it is entered
  // A stretch is code that runs straight through, with no call or force. Work that is put off
  // within one keeps nothing alive for long.
  size_t stretch, stretch_count;
  bool changed;
} Shrinker;

typedef enum { VERDICT_UNKNOWN, VERDICT_NO, VERDICT_YES } Verdict;

ShrinkNote *shrinker_note(Shrinker *shrinker, uint32_t id);

// The value of a `let`, if an existing atom or a constant has it; else NULL. May simplify the term.
Atom *fold_value(Shrinker *shrinker, Term *let);

// Whether a test holds, or a check passes.
Verdict fold_verdict(Shrinker *shrinker, const Term *term);

// Makes an `if` on a boolean that was just computed test what the boolean was computed from.
bool fold_condition(Shrinker *shrinker, Term *branch);

// After a check that a forced thunk is a tuple, takes the components that its selectors would, and
// lets those stand for them from there on.
void fold_selectors(Shrinker *shrinker, Term *check);

// Records what follows from a term having run, and if it is a test, from its outcome.
void fold_learn(Shrinker *shrinker, const Term *term, bool outcome);

// Forgets all but the first `kept` things that were learned.
void fold_forget(Shrinker *shrinker, size_t kept);

#endif
