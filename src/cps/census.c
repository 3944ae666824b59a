// Needs a well-scoped program; leaves use counts, definitions, sizes and recursion flags up to
// date. Passes rely on these on entry and need not keep them.
#include "cps/ir.h"

typedef struct {
  Ir *ir;
  Function *function;
} Census;

static void bind_variable(Ir *ir, Atom *variable, Term *definition, Function *function) {
  variable->uses = variable->calls = 0;
  variable->order = ++ir->order_count;
  variable->definition = definition;
  variable->function = function;
}

static void bind_parameters(Ir *ir, Atoms parameters) {
  VECTOR_EACH (i, &parameters)
    bind_variable(ir, parameters.items[i], NULL, NULL);
}

static size_t count_term(Census *census, Term *term);

static size_t count_function(Ir *ir, Function *function) {
  const uint32_t earlier_uses = function->variable->uses;
  function->exit->order = ++ir->order_count;
  bind_parameters(ir, function->parameters);
  function->exit->uses = function->exit->calls = 0;
  function->captures = false;
  function->size = count_term(&(Census){ir, function}, function->body);
  function->is_recursive = function->variable->uses > earlier_uses;
  return function->size;
}

static size_t count_fix(Census *census, Term *fix) {
  size_t size = 0;
  VECTOR_EACH (i, &fix->functions)
    bind_variable(census->ir, fix->functions.items[i]->variable, NULL, fix->functions.items[i]);
  VECTOR_EACH (i, &fix->functions) {
    fix->functions.items[i]->parent = census->function;
    size += count_function(census->ir, fix->functions.items[i]);
  }
  VECTOR_EACH (i, &fix->functions)
    census->ir->has_cyclic_data |= fix->functions.items[i]->sort == FUNCTION_THUNK &&
                                   fix->functions.items[i]->variable->uses > 0;
  return size + count_term(census, fix->next);
}

static size_t count_label(Census *census, Term *binding) {
  Label *label = binding->label;
  label->uses = label->calls = 0;
  label->order = ++census->ir->order_count;
  bind_parameters(census->ir, label->parameters);
  const size_t scope_size = count_term(census, binding->next);
  const uint32_t outer_uses = label->uses;
  const size_t body_size = count_term(census, label->body);
  label->is_loop = label->uses > outer_uses;
  return scope_size + body_size;
}

static size_t count_term(Census *census, Term *term) {
  VECTOR_EACH (i, &term->operands)
    term->operands.items[i]->uses++;
  if (term->kind == TERM_FIX)
    return 1 + count_fix(census, term);
  if (term->kind == TERM_LABEL)
    return 1 + count_label(census, term);
  if (term->kind == TERM_LET && term->result != NULL)
    bind_variable(census->ir, term->result, term, NULL);
  if (ir_is(term, PRIMITIVE_CAPTURE))
    census->function->captures = census->ir->has_capture = true;
  if (ir_is_transfer(term)) {
    term->label->uses++;
    term->label->calls += term->kind == TERM_CALL;
  }
  if (ir_callee(term) != NULL)
    term->operands.items[0]->calls++;
  size_t size = 1;
  IR_EACH_CHILD (child, term)
    size += count_term(census, *child);
  return size;
}

void ir_census(Ir *ir) {
  ir->has_capture = ir->has_cyclic_data = false;
  ir->order_count = 0;
  count_function(ir, ir->main);
}
