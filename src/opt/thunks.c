// A thunk is run in place by making its exit a label, whose parameter takes the value.
#include "opt/thunks.h"

Function *thunks_lone(const Term *term) {
  if (term->kind != TERM_FIX || term->functions.count != 1)
    return NULL;
  Function *function = term->functions.items[0];
  return function->sort == FUNCTION_THUNK && !function->is_recursive ? function : NULL;
}

Term *thunks_inline(Ir *ir, const Function *thunk, Atom *result, Term *rest) {
  result->function = NULL;
  result->definition = NULL;
  thunk->exit->name = "k";
  thunk->exit->parameters = ATOMS(ir, result);
  thunk->exit->body = rest;
  return ir_bind_label(ir, thunk->exit, thunk->body);
}

void thunks_run_now(Ir *ir, Term **place) {
  const Function *thunk = thunks_lone(*place);
  thunk->variable->kinds = ir->any_kinds & KINDS_EVALUATED;
  *place = thunks_inline(ir, thunk, thunk->variable, (*place)->next);
}

// Passes over a force of `*value`, and leaves its result there.
static const Term *past_force(const Term *term, const Atom **value) {
  if (!ir_is(term, PRIMITIVE_FORCE) || term->operands.items[0] != *value)
    return term;
  *value = term->result;
  return term->next;
}

// Whether a check passes whenever the collector would take the component.
static bool is_implied(const Term *check, Operation taking) {
  if (ir_is(check, PRIMITIVE_NEED_TUPLE))
    return taking.primitive == PRIMITIVE_FIELD && taking.width == check->operation.width;
  return ir_is(check, PRIMITIVE_NEED_COMPONENT) && taking.index == check->operation.index;
}

const Operation *thunks_selection(const Function *function) {
  const Term *first = function->body;
  if (function->sort != FUNCTION_THUNK || first->kind != TERM_LET || first->operands.count != 1)
    return NULL;
  const Atom *value = first->operands.items[0];
  const Term *check = past_force(first, &value);
  const Term *taking = ir_is_check(check) ? check->next : check;
  if ((!ir_is(taking, PRIMITIVE_FIELD) && !ir_is(taking, PRIMITIVE_COMPONENT)) ||
      taking->operands.items[0] != value || check->operands.items[0] != value ||
      (check != taking && !is_implied(check, taking->operation)))
    return NULL;
  value = taking->result;
  const Term *last = past_force(taking->next, &value);
  const bool returns_it = last->kind == TERM_JUMP && last->operands.items[0] == value;
  return returns_it ? &taking->operation : NULL;
}
