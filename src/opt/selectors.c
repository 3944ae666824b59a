// The shrinker's part in selectors: thunks that only take a component of a tuple. Once that tuple
// has been checked, its components stand for them.
//
//   delay a = ...               let p.2 = force(p)
//   let p.2 = force(p)    =>    need_tuple[2](p.2)
//   need_tuple[2](p.2)          let a = field[2][0](p.2)
//   f(a) -> k                   f(a) -> k
#include "cps/edit.h"
#include "opt/shrinker.h"
#include "opt/thunks.h"

enum { MOST_SELECTORS = 16 }; // that are folded at a check, of which there may be one for each

Functions *selectors_note(Shrinker *shrinker, const Term *fix) {
  Function *thunk = thunks_lone(fix);
  if (thunk == NULL || thunks_selection(thunk) == NULL)
    return NULL;
  const Atom *subject = ir_unforced(shrinker_resolve(shrinker, thunk->body->operands.items[0]));
  Functions *selectors = &shrinker_note(shrinker, subject->id)->selectors;
  VECTOR_PUSH(shrinker->notes.arena, selectors, thunk);
  return selectors;
}

void selectors_fold(Shrinker *shrinker, Term *check) {
  Atom *tuple = check->operands.items[0];
  const size_t width = check->operation.width;
  const Functions selectors = shrinker_note(shrinker, ir_unforced(tuple)->id)->selectors;
  for (size_t i = 0; selectors.count <= MOST_SELECTORS && i < selectors.count; i++) {
    const Function *selector = selectors.items[i];
    const Operation *taking = thunks_selection(selector);
    if (taking == NULL || taking->index >= width || (taking->width != 0 && taking->width != width))
      continue;
    Term *rest = check->next;
    Builder builder = {shrinker->ir, &check->next};
    Atom *component =
        builder_let(&builder, OPERATION(FIELD, .width = width, .index = taking->index),
                    ATOMS(shrinker->ir, tuple), selector->span);
    *builder.hole = rest;
    ir_name_after(component, selector->variable);
    edit_count(component->definition);
    edit_inherit(component, selector->variable);
    facts_revise(shrinker, selector->variable)->replacement = component;
  }
}
