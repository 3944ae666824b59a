// Finds and rewrites the terms that go to a function's exit.
#include "opt/returns.h"

void returns_rewrite(Ir *ir, Term **place, ReturnWriter *writer, void *context) {
  const Term *term = *place;
  Builder builder = {ir, place};
  Atom *value = term->kind == TERM_JUMP ? term->operands.items[0]
                                        : builder_call(&builder, term->operands, term->span);
  writer(context, &builder, value, term->span);
}

static void walk(Term **place, void (*visit)(void *context, Term **place), void *context) {
  Term *term = *place;
  if (ir_leaves(term))
    visit(context, place);
  else
    IR_EACH_OWN_CHILD (child, term)
      walk(child, visit, context);
}

void returns_each(Function *function, void (*visit)(void *context, Term **place), void *context) {
  walk(&function->body, visit, context);
}
