// The one walker. Only `ir_child` knows where each kind of term keeps its subterms.
#include "cps/ir.h"

Term **ir_child(Term *term, size_t index) {
  switch (term->kind) {
  case TERM_LET:
    return index == 0 ? &term->next : NULL;
  case TERM_FIX:
    if (index < term->functions.count)
      return &term->functions.items[index]->body;
    return index == term->functions.count ? &term->next : NULL;
  case TERM_LABEL:
    return index == 0 ? &term->next : index == 1 ? &term->label->body : NULL;
  case TERM_IF:
    return index == 0 ? &term->consequent : index == 1 ? &term->alternative : NULL;
  default:
    return NULL;
  }
}

void ir_rewrite(Term **place, void (*visit)(void *context, Term **place), void *context) {
  Term *term = *place;
  IR_EACH_CHILD (child, term)
    ir_rewrite(child, visit, context);
  visit(context, place);
}

typedef struct {
  void (*visit)(void *context, Function *function);
  void *context;
} FunctionVisitor;

static void visit_functions(void *context, Term **place) {
  const FunctionVisitor *visitor = context;
  const Term *fix = *place;
  for (size_t i = 0; fix->kind == TERM_FIX && i < fix->functions.count; i++)
    visitor->visit(visitor->context, fix->functions.items[i]);
}

void ir_each_function(Ir *ir, void (*visit)(void *context, Function *function), void *context) {
  ir_rewrite(&ir->main->body, visit_functions, &(FunctionVisitor){visit, context});
}

bool ir_starts_region(const Term *term, Term *const *child) {
  return child != &term->next &&
         (term->kind == TERM_FIX || (term->kind == TERM_LABEL && term->label->is_loop));
}
