// What the files of the shrinker share. shrink.c walks, and asks the others.
#ifndef OPT_SHRINKER_H
#define OPT_SHRINKER_H

#include "cps/builder.h"

typedef struct Comparison Comparison;
typedef struct Projection Projection;

// What is known of a variable on the path that is being walked.
typedef struct {
  Atom *replacement;
  Kinds excluded;
  const Comparison *compared; // the latest of each
  const Projection *projected;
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

static inline ShrinkNote *shrinker_note(Shrinker *shrinker, uint32_t id) {
  return table_at(&shrinker->notes, id);
}

// ---- shrink.c

// The atom that stands for this one here.
Atom *shrinker_resolve(Shrinker *shrinker, Atom *atom);

// ---- facts.c

Kinds facts_kinds(Shrinker *shrinker, const Atom *atom);

// The variable that has the part that this `let` takes, if its function took that before; or NULL.
Atom *facts_projection(Shrinker *shrinker, const Term *let);

// Whether a test holds, or a check passes.
Verdict facts_verdict(Shrinker *shrinker, const Term *term);

// Records what follows from a term having run, and if it is a test, from its outcome.
void facts_learn(Shrinker *shrinker, const Term *term, bool outcome);

// A variable's facts, to be changed as one more thing that is learned.
Facts *facts_revise(Shrinker *shrinker, const Atom *variable);

// Forgets all but the first `kept` things that were learned.
void facts_forget(Shrinker *shrinker, size_t kept);

// ---- fold.c

// The value of a `let`, if an existing atom or a constant has it; else NULL. May simplify the term.
Atom *fold_value(Shrinker *shrinker, Term *let);

// Makes an `if` on a boolean that was just computed test what the boolean was computed from.
bool fold_condition(Shrinker *shrinker, Term *branch);

// ---- selectors.c

// If the `fix` makes a selector, adds it to those of its subject, and returns them.
Functions *selectors_note(Shrinker *shrinker, const Term *fix);

// After a check that a forced thunk is a tuple, takes the components that its selectors would, and
// lets those stand for them from there on.
void selectors_fold(Shrinker *shrinker, Term *check);

#endif
