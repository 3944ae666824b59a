// Inlines functions that are used more than once: always if they are tiny, and if they are larger,
// where an argument is something that the shrinker can do more with once it is inside.
//
//   fun f(x) = ...    =>    fun f(x) = ...
//   f(a) -> k               fun f.2(x.2) = ...
//                           f.2(a) -> k
#include "opt/passes.h"
#include "opt/unfold.h"

// The largest size that is copied, by the best argument of the call.
enum { FOR_ANY_CALL = 16, FOR_NEW_DATA = 48, FOR_KNOWN_FUNCTION = 240 };

static size_t allowance_for(const Atom *argument) {
  if (ir_made_by(argument, PRIMITIVE_CAPTURE) != NULL || ir_lambda(argument) != NULL)
    return FOR_KNOWN_FUNCTION;
  const bool is_new = argument->function != NULL || ir_record(argument) != NULL ||
                      ir_made_by(argument, PRIMITIVE_REFERENCE) != NULL;
  return is_new ? FOR_NEW_DATA : FOR_ANY_CALL;
}

static bool is_worthwhile(const Term *call, const Function *callee) {
  size_t allowance = FOR_ANY_CALL;
  VECTOR_EACH (i, &callee->parameters) {
    const Atom *argument = call->operands.items[i + 1];
    if (argument == callee->variable)
      return false; // self-application would only unroll
    if (callee->parameters.items[i]->uses > 0 && allowance_for(argument) > allowance)
      allowance = allowance_for(argument);
  }
  // A copy that captures its own return cannot be inlined here, only specialised.
  if (callee->captures && !ir_is_exit(call->label) && allowance < FOR_KNOWN_FUNCTION)
    return false;
  return callee->size <= allowance;
}

// What is used once is for the shrinker, which needs no copy.
static Function *choose_copy(void *context, Copier *copier, KnownCall call) {
  (void)context;
  const Function *callee = call.callee;
  if (callee->is_recursive || callee->variable->uses <= 1 || !is_worthwhile(call.term, callee) ||
      !budget_spend(copier->ir, call.host, callee->size))
    return NULL;
  return copier_copy(copier, callee, false);
}

bool inline_run(Ir *ir, Arena *scratch) {
  return unfold_calls(ir, scratch, choose_copy, NULL);
}
