// A thunk is run in place by making its exit a label, whose parameter is the thunk's variable.
#include "opt/thunks.h"

Function *thunks_lone(const Term *term) {
  if (term->kind != TERM_FIX || term->functions.count != 1)
    return NULL;
  Function *function = term->functions.items[0];
  return function->sort == FUNCTION_THUNK && !function->is_recursive ? function : NULL;
}

void thunks_run_now(Ir *ir, Term **place) {
  const Function *thunk = thunks_lone(*place);
  thunk->variable->kinds = ir->any_kinds & KINDS_EVALUATED;
  thunk->variable->function = NULL;
  thunk->exit->name = "k";
  thunk->exit->parameters = ATOMS(ir, thunk->variable);
  thunk->exit->body = (*place)->next;
  *place = ir_bind_label(ir, thunk->exit, thunk->body);
}
