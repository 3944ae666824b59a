// Needs a definition, which is a `let` with no body; leaves its values in an environment. The
// machine runs only whole terms, so the definition is given a body that returns them:
//
//   let x = 1, y = 2     is run as     let x = 1, y = 2 in (x, y)
#include "eval/globals.h"

#include "syntax/tree.h"

const Term *globals_translate(Translator *translator, const Expression *definition) {
  Arena *arena = translator->arena;
  Expression *let = tree_copy_node(arena, definition);
  let->let.is_open = false;
  let->let.body = tree_unit(arena, definition->span);
  Binders defined = {0};
  tree_defined_binders(arena, definition, &defined);
  VECTOR_EACH (i, &defined) {
    Binder *binder = defined.items[i];
    VECTOR_PUSH(arena, &let->let.body->elements, tree_use(arena, binder));
  }
  const Term *term = translate(translator, let);
  VECTOR_EACH (i, &defined)
    translate_declare(translator, defined.items[i]);
  return term;
}

const Environment *globals_extend(const Environment *environment, LamValue tuple) {
  for (size_t i = 0; i < lam_width(tuple); i++)
    environment = environment_extend(environment, environment->level + 1, lam_component(tuple, i));
  return environment;
}

void globals_renew(Globals *globals, Machine *machine) {
  const Environment *environment = &environment_empty;
  for (LamValue rest = lam_reverse(globals->definitions); rest != LAM_NIL; rest = lam_tail(rest))
    environment = globals_extend(environment,
                                 machine_run(machine, (const Term *)lam_head(rest), environment));
  globals->environment = environment;
  globals->are_stale = false;
}
