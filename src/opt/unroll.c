// Inlines a small recursive function into itself, once. That halves the depth of the recursion,
// and so the returns that a processor fails to predict when the recursion is deep.
#include "opt/copy.h"
#include "opt/passes.h"

enum { MOST_ADDED = 60 }; // terms, to one function

static bool returns_here(const Term *call, const Function *callee) {
  (void)callee;
  return !ir_is_exit(call->label);
}

static void unroll(void *context, Function *function) {
  Copier *copier = context;
  copier->room = MOST_ADDED;
  if (copier_can_unfold(function, MOST_ADDED))
    copier_unfold(copier, &function->body, function, copier_copy(copier, function, false),
                  returns_here);
}

bool unroll_run(Ir *ir, Arena *scratch) {
  return copier_each_function(ir, scratch, unroll);
}
