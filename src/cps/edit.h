// Edits that keep the use counts, for a pass that goes on relying on them as it works. `uses` may
// be left too high, by code that is dropped unseen, but never too low. `calls` counts only new
// terms.
#ifndef CPS_EDIT_H
#define CPS_EDIT_H

#include "cps/ir.h"

// Counts the uses that a new term makes, not those of its subterms. Returns the term.
Term *edit_count(Term *term);

// Takes back the uses that a term makes, because it is going.
void edit_discount(const Term *term);

// Gives a term a copy of these operands in place of its own.
void edit_set_operands(Ir *ir, Term *term, Atoms operands);

// The heir is to stand wherever the other does.
void edit_inherit(Atom *heir, const Atom *variable);
void edit_inherit_label(Label *heir, const Label *label);

// The guest's body is to become part of the host's.
void edit_absorb(Function *host, Function *guest);

// A call of `whole` with these arguments, but with () for each that it ignores: whatever holds the
// call must not keep those alive.
Term *edit_forward(Ir *ir, const Function *whole, Atoms arguments, Label *label, Span span);

// A function that takes the arguments after those that are given, and calls `whole` with them all.
Function *edit_partial(Ir *ir, const Function *whole, Atoms given, Span span);

#endif
