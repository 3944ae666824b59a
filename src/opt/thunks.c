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
