// Inlines a small recursive function into itself, once. That halves the depth of the recursion,
// and so the returns that a processor fails to predict when the recursion is deep.
//
//   fun f(n) =     =>    fun f(n) =
//     f(m) -> k            fun f.2(n.2) =
//                            f(m.2) -> k.2
//                          f.2(m) -> k
#include "opt/passes.h"
#include "opt/unfold.h"

enum { MOST_ADDED = 60 }; // terms, to one function

static bool returns_here(const Term *call) {
  return !ir_is_exit(call->label);
}

static void unroll(void *context, Function *function) {
  Unfolder *unfolder = context;
  unfolder->room = MOST_ADDED;
  if (unfold_suits(function, MOST_ADDED))
    unfold_recursion(unfolder, function, copier_copy(&unfolder->copier, function, false),
                     returns_here);
}

bool unroll_run(Ir *ir, Arena *scratch) {
  return unfold_each_function(ir, scratch, unroll);
}
