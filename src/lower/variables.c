// The variables of a routine: their numbers, and where each is live.
#include "lower/lowerer.h"

bool lower_is_local(const Lowerer *lowerer, const Atom *atom) {
  return atom->sort == ATOM_VARIABLE &&
         !nesting_site(lowerer->unit->layout->nesting, atom)->is_static;
}

bool lower_may_point(const Atom *variable) {
  return !kinds_within(variable->kinds, KINDS_BOOLEAN | KIND_NIL | KIND_UNIT);
}

size_t lower_number(Lowerer *lowerer, const Atom *variable) {
  return *(size_t *)table_at(&lowerer->numbers, variable->id);
}

Set lower_empty_set(Lowerer *lowerer) {
  return set_create(lowerer->scratch, lowerer->variables.count);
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

void lower_add_operands(Lowerer *lowerer, Set set, const Step *step) {
  VECTOR_EACH (i, &step->operands)
    if (lower_is_local(lowerer, step->operands.items[i]))
      set_add(set, lower_number(lowerer, step->operands.items[i]));
}

static bool record(Lowerer *lowerer, Set *known, Set live) {
  if (known->words == NULL)
    *known = lower_empty_set(lowerer);
  return set_unite(*known, live);
}

// What is live before the steps. A loop's set may have been read before it grew: then `is_settled`
// becomes false.
static Set live_before(Lowerer *lowerer, Steps steps, bool *is_settled) {
  const Set live = lower_empty_set(lowerer);
  for (size_t i = steps.count; i-- > 0;) {
    Step *step = steps.items[i];
    if (lower_ends_path(step))
      set_clear(live);
    if (step->kind == STEP_GOTO)
      set_unite(live, step->block->live);
    else if (step->kind == STEP_IF)
      set_unite(live, live_before(lowerer, step->body, is_settled));
    else if (step->kind == STEP_LABEL && record(lowerer, &step->block->live, live))
      *is_settled &= !step->block->is_loop;
    if (step->result != NULL)
      set_remove(live, lower_number(lowerer, step->result));
    if (lower_collects(step))
      record(lowerer, &step->live, live);
    lower_add_operands(lowerer, live, step);
  }
  return live;
}

void lower_find_live(Lowerer *lowerer) {
  for (bool is_settled = false; !is_settled;) {
    is_settled = true;
    live_before(lowerer, lowerer->routine->steps, &is_settled);
  }
}
