// Results that are only put into new data. The data can be made before the call, with a hole where
// the result goes.
#ifndef OPT_HOLES_H
#define OPT_HOLES_H

#include "cps/builder.h"
#include "opt/replacements.h"

// New data, and where its hole is.
typedef struct {
  Atom *whole;
  Atom *cell, *word; // the operands for `fill_hole`
} Holed;

// Whether a call's continuation only returns its result as a part of new tuples and lists.
bool holes_awaits(const Term *call);

// Whether a function waits for itself, and only in such calls. Where a recursion branches, holes
// save only some of the calls, and cost more than that.
bool holes_suit(const Function *function);

// Makes the data that such a call's continuation would. `copies` is for its own use.
Holed holes_build(Builder *builder, const Term *call, Replacements *copies);

#endif
