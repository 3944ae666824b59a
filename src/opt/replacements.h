// Substitution of atoms for variables. Every variable is bound once, so none can be captured, and
// one table serves a whole pass. Use counts are left as they were.
#ifndef OPT_REPLACEMENTS_H
#define OPT_REPLACEMENTS_H

#include "cps/ir.h"

typedef struct {
  Table atoms; // by variable
} Replacements;

Replacements replacements_create(Arena *scratch);

// The atom may have a replacement in its turn.
void replacements_add(Replacements *replacements, const Atom *variable, Atom *atom);

// The first changes one list in place, and the second all the operands in a term and its subterms.
void replacements_apply(Replacements *replacements, Atoms operands);
void replacements_apply_throughout(Replacements *replacements, Term *term);

#endif
