// Needs a census; leaves the counts of uses true of the edited program, or too high.
#include "cps/edit.h"

static void add_uses(const Term *term, uint32_t change) {
  VECTOR_EACH (i, &term->operands)
    term->operands.items[i]->uses += change;
  if (ir_is_transfer(term))
    term->label->uses += change;
}

Term *edit_count(Term *term) {
  add_uses(term, 1);
  if (term->kind == TERM_CALL)
    term->label->calls++;
  if (ir_callee(term) != NULL)
    term->operands.items[0]->calls++;
  return term;
}

void edit_discount(const Term *term) {
  add_uses(term, (uint32_t)-1);
}

void edit_set_operands(Ir *ir, Term *term, Atoms operands) {
  edit_discount(term);
  term->operands = ir_atoms(ir, operands.count, operands.items);
  edit_count(term);
}

void edit_inherit(Atom *heir, const Atom *variable) {
  heir->uses += variable->uses;
}

void edit_inherit_label(Label *heir, const Label *label) {
  heir->uses += label->uses;
}

void edit_absorb(Function *host, Function *guest) {
  host->captures |= guest->captures;
  host->growth_allowed += guest->growth_allowed;
  guest->growth_allowed = 0;
}

Term *edit_forward(Ir *ir, const Function *whole, Atoms arguments, Label *label, Span span) {
  Atoms operands = ATOMS(ir, whole->variable);
  VECTOR_EACH (i, &arguments)
    VECTOR_PUSH(ir->arena, &operands,
                ir_ignores(whole, i) ? ir_singleton(ir, KIND_UNIT) : arguments.items[i]);
  return edit_count(ir_call(ir, operands, label, span));
}

Function *edit_partial(Ir *ir, const Function *whole, Atoms given, Span span) {
  Function *rest = ir_function(ir, FUNCTION_LAMBDA, whole->variable->name,
                               ir_variables_like(ir, whole->parameters, given.count), whole->span);
  Atoms arguments = ir_atoms(ir, given.count, given.items);
  ir_append(ir, &arguments, rest->parameters, 0);
  rest->body = edit_forward(ir, whole, arguments, rest->exit, span);
  return rest;
}
