// Numbers the variables of a routine, so that a set of them can be a row of bits.
#include "lower/lowerer.h"

bool lower_is_local(const Lowerer *lowerer, const Atom *atom) {
  return nesting_is_local(lowerer->layout->nesting, atom);
}

bool lower_may_point(const Atom *variable) {
  return !kinds_within(variable->kinds, KINDS_BOOLEAN | KIND_NIL | KIND_UNIT);
}

size_t lower_number(Lowerer *lowerer, const Atom *variable) {
  return *(size_t *)table_at(&lowerer->numbers, variable->id);
}

bool lower_is_numbered(Lowerer *lowerer, const Atom *variable) {
  const size_t number = lower_number(lowerer, variable);
  return number < lowerer->variables.count && lowerer->variables.items[number] == variable;
}

static void number(Lowerer *lowerer, Atom *variable) {
  if (lower_is_numbered(lowerer, variable))
    return;
  *(size_t *)table_at(&lowerer->numbers, variable->id) = lowerer->variables.count;
  VECTOR_PUSH(lowerer->arena, &lowerer->variables, variable);
}

static void number_step(void *context, Step *step) {
  VECTOR_EACH (i, &step->operands)
    if (lower_is_local(context, step->operands.items[i]))
      number(context, step->operands.items[i]);
  if (step->result != NULL)
    number(context, step->result);
  step->live = (Set){0};
  if (step->kind == STEP_LABEL)
    step->block->live = (Set){0};
}

void lower_number_variables(Lowerer *lowerer) {
  lowerer->variables.count = 0;
  VECTOR_EACH (i, &lowerer->routine->parameters)
    number(lowerer, lowerer->routine->parameters.items[i]);
  lower_each(lowerer->routine->steps, number_step, lowerer);
}

Set lower_variable_set(const Lowerer *lowerer) {
  return set_create(lowerer->scratch, lowerer->variables.count);
}

bool lower_set_has(Lowerer *lowerer, Set set, const Atom *variable) {
  return set_has(set, lower_number(lowerer, variable));
}

void lower_set_add(Lowerer *lowerer, Set set, const Atom *variable) {
  set_add(set, lower_number(lowerer, variable));
}

void lower_set_remove(Lowerer *lowerer, Set set, const Atom *variable) {
  set_remove(set, lower_number(lowerer, variable));
}

void lower_add_operands(Lowerer *lowerer, Set set, const Step *step) {
  VECTOR_EACH (i, &step->operands)
    if (lower_is_local(lowerer, step->operands.items[i]))
      lower_set_add(lowerer, set, step->operands.items[i]);
}

Atoms lower_copy_atoms(const Lowerer *lowerer, Atoms atoms) {
  Atoms copy = {0};
  VECTOR_EACH (i, &atoms)
    VECTOR_PUSH(lowerer->scratch, &copy, atoms.items[i]);
  return copy;
}
