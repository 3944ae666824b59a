// Gives each variable the kinds that flow analysis finds for it. The shrinker then drops the
// checks, tests and forces that those kinds settle.
//
// Kinds are not printed, so this shows only after `shrink`:
//
//   fun f(n) =                   fun f(n) =
//     need_integer(n)      =>      let t = add(n, 1)
//     let t = add(n, 1)            f(t) -> return
//     f(t) -> return             f(1) -> return
//   f(1) -> return
#include "opt/flow.h"
#include "opt/passes.h"

typedef struct {
  Flow *flow;
  bool changed;
} Narrower;

static void narrow(Narrower *narrower, Atoms variables) {
  VECTOR_EACH (i, &variables) {
    Atom *variable = variables.items[i];
    const Kinds found = flow_kinds(narrower->flow, variable, 0);
    narrower->changed |= !kinds_within(variable->kinds, found);
    variable->kinds &= found;
  }
}

static void visit(void *context, Term **place) {
  Term *term = *place;
  if (term->kind == TERM_LET && term->result != NULL)
    narrow(context, (Atoms){&term->result, 1, 0});
  if (term->kind == TERM_LABEL)
    narrow(context, term->label->parameters);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    narrow(context, term->functions.items[i]->parameters);
}

bool kinds_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  Narrower narrower = {flow_of(ir), false};
  ir_rewrite(&ir->main->body, visit, &narrower);
  return narrower.changed;
}
