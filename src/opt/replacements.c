// Needs the atom that is to stand for each variable; leaves terms that name it instead.
#include "opt/replacements.h"

Replacements replacements_create(Arena *scratch) {
  return (Replacements){TABLE_OF(Atom *, scratch)};
}

static Atom **replacement_of(Replacements *replacements, const Atom *variable) {
  return table_at(&replacements->atoms, variable->id);
}

void replacements_add(Replacements *replacements, const Atom *variable, Atom *atom) {
  *replacement_of(replacements, variable) = atom;
}

void replacements_apply(Replacements *replacements, Atoms operands) {
  VECTOR_EACH (i, &operands)
    for (Atom *next; (next = *replacement_of(replacements, operands.items[i])) != NULL;)
      operands.items[i] = next;
}

void replacements_apply_throughout(Replacements *replacements, Term *term) {
  replacements_apply(replacements, term->operands);
  IR_EACH_CHILD (child, term)
    replacements_apply_throughout(replacements, *child);
}
