// Inlines a small recursive function into itself, once. That halves the depth of the recursion,
// and so the returns that a processor fails to predict when the recursion is deep.
#include "opt/copy.h"
#include "opt/passes.h"

enum { LARGEST_UNROLLED = 60 };

static bool returns_here(const Term *call, const Function *callee) {
  (void)callee;
  return !ir_is_exit(call->label);
}

static void visit(void *context, Term **place) {
  const Term *fix = *place;
  for (size_t i = 0; fix->kind == TERM_FIX && i < fix->functions.count; i++) {
    Function *function = fix->functions.items[i];
    if (copier_can_unfold(function, LARGEST_UNROLLED))
      copier_unfold(context, &function->body, function, copier_copy(context, function, false),
                    returns_here);
  }
}

bool unroll_run(Ir *ir, Arena *scratch) {
  Copier copier = copier_create(ir, scratch);
  const size_t allowed = ir->growth_allowed;
  ir_rewrite(&ir->main->body, visit, &copier);
  return ir->growth_allowed < allowed;
}
