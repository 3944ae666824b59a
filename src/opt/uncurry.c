// A function that does nothing but return a function takes that one's parameters too. Calls are
// curried, so no caller has to change; the shrinker then merges those that it knows.
//
//   fun f(a) =               =>    fun f(a, b) = ...
//     fun lambda(b) = ...
//     return(lambda)
#include "cps/edit.h"
#include "opt/passes.h"

// Other functions may be defined on the way, since making a closure later or again is never seen.
// Returns the place of the `fix` of the returned function, or NULL.
static Term **find_returned(Function *outer) {
  Term **place = &outer->body;
  for (; (*place)->kind == TERM_FIX; place = &(*place)->next) {
    const Term *fix = *place;
    VECTOR_EACH (i, &fix->functions)
      if (fix->functions.items[i]->sort != FUNCTION_LAMBDA)
        return NULL;
    const Atom *inner = fix->functions.items[0]->variable;
    if (fix->next->kind == TERM_JUMP && fix->next->label == outer->exit)
      return fix->functions.count == 1 && fix->next->operands.items[0] == inner && inner->uses == 1
                 ? place
                 : NULL;
  }
  return NULL;
}

static bool absorb_returned(Ir *ir, Function *outer) {
  Term **place = outer->sort == FUNCTION_LAMBDA ? find_returned(outer) : NULL;
  if (place == NULL)
    return false;
  Function *inner = (*place)->functions.items[0];
  if (outer->parameters.count + inner->parameters.count > ARITY_LIMIT)
    return false;
  ir_append(ir, &outer->parameters, inner->parameters, 0);
  outer->exit = inner->exit;
  edit_absorb(outer, inner);
  *place = inner->body;
  return true;
}

static bool uncurry(Ir *ir, Term *term) {
  bool changed = false;
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    while (absorb_returned(ir, term->functions.items[i]))
      changed = true;
  IR_EACH_CHILD (child, term)
    changed |= uncurry(ir, *child);
  return changed;
}

bool uncurry_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  return uncurry(ir, ir->main->body);
}
