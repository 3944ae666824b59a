// Copies a term, giving each thing that it binds a new identity.
#include "opt/copy.h"

typedef struct {
  size_t generation; // the copy that this belongs to
  void *copy;
} Entry;

Copier copier_create(Ir *ir, Arena *scratch) {
  return (Copier){.ir = ir, .copies = TABLE_OF(Entry, scratch)};
}

static void remember(Copier *copier, uint32_t id, void *copy) {
  *(Entry *)table_at(&copier->copies, id) = (Entry){copier->generation, copy};
}

// The copy of an atom or label, or the thing itself if it is bound outside.
static void *recall(Copier *copier, uint32_t id, void *original) {
  const Entry *entry = table_at(&copier->copies, id);
  return entry->generation == copier->generation ? entry->copy : original;
}

static Atom *copy_variable(Copier *copier, const Atom *original) {
  Atom *copy = ir_variable_like(copier->ir, original);
  copy->uses = original->uses;
  copy->calls = original->calls;
  remember(copier, original->id, copy);
  return copy;
}

static Atoms copy_variables(Copier *copier, Atoms originals) {
  const Atoms copies = ir_atoms(copier->ir, originals.count, originals.items);
  VECTOR_EACH (i, &copies)
    copies.items[i] = copy_variable(copier, originals.items[i]);
  return copies;
}

static Label *copy_label(Copier *copier, const Label *original) {
  Label *copy = ir_label(copier->ir, original->name, copy_variables(copier, original->parameters));
  copy->uses = original->uses;
  copy->calls = original->calls;
  copy->is_loop = original->is_loop;
  copy->body = original->body;
  remember(copier, original->id, copy);
  return copy;
}

// Its body is still the original's.
static Function *copy_heading(Copier *copier, const Function *original) {
  Function *copy = ARENA_NEW(copier->ir->arena, Function);
  *copy = *original;
  copy->growth_allowed = 0;
  copy->variable = copy_variable(copier, original->variable);
  copy->variable->function = copy;
  copy->parameters = copy_variables(copier, original->parameters);
  copy->exit = copy_label(copier, original->exit);
  return copy;
}

static Term *copy_term(Copier *copier, const Term *original) {
  Term *copy = ir_term(copier->ir, *original);
  copy->operands = ir_atoms(copier->ir, original->operands.count, original->operands.items);
  VECTOR_EACH (i, &copy->operands)
    copy->operands.items[i] = recall(copier, copy->operands.items[i]->id, copy->operands.items[i]);
  if (copy->kind == TERM_LET && copy->result != NULL) {
    copy->result = copy_variable(copier, original->result);
    copy->result->definition = copy;
  } else if (copy->kind == TERM_FIX) {
    copy->functions = (Functions){0};
    VECTOR_EACH (i, &original->functions)
      VECTOR_PUSH(copier->ir->arena, &copy->functions,
                  copy_heading(copier, original->functions.items[i]));
  } else if (copy->kind == TERM_LABEL) {
    copy->label = copy_label(copier, original->label);
  } else if (ir_is_transfer(copy)) {
    copy->label = recall(copier, original->label->id, original->label);
  }
  IR_EACH_CHILD (child, copy)
    *child = copy_term(copier, *child);
  return copy;
}

Function *copier_copy(Copier *copier, const Function *original, bool ties_knot) {
  copier->generation++;
  Function *copy = copy_heading(copier, original);
  if (!ties_knot)
    remember(copier, original->variable->id, original->variable);
  copy->body = copy_term(copier, original->body);
  return copy;
}
