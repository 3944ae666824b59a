// The small questions that many passes ask of terms, atoms and functions.
#include "cps/ir.h"

bool ir_is(const Term *term, Primitive primitive) {
  return term->kind == TERM_LET && term->operation.primitive == primitive;
}

bool ir_is_check(const Term *term) {
  return term->kind == TERM_LET && primitive_info(term->operation.primitive)->role == ROLE_CHECK;
}

bool ir_is_access(const Term *term) {
  return ir_is(term, PRIMITIVE_CONTENTS) || ir_is(term, PRIMITIVE_ASSIGN) ||
         ir_is(term, PRIMITIVE_NEED_REFERENCE);
}

bool ir_is_record(const Term *term) {
  return ir_is(term, PRIMITIVE_TUPLE) || ir_is(term, PRIMITIVE_DATA);
}

bool ir_is_construction(const Term *term) {
  return ir_is_record(term) || ir_is(term, PRIMITIVE_CONS);
}

bool ir_is_field(const Term *term) {
  return ir_is(term, PRIMITIVE_FIELD) || ir_is(term, PRIMITIVE_COMPONENT) ||
         ir_is(term, PRIMITIVE_DATA_FIELD);
}

bool ir_is_projection(const Term *term) {
  return ir_is_field(term) || ir_is(term, PRIMITIVE_HEAD) || ir_is(term, PRIMITIVE_TAIL);
}

bool ir_is_integer_check(const Term *term) {
  return ir_is(term, PRIMITIVE_NEED_INTEGER) || ir_is(term, PRIMITIVE_NEED_COMPARED);
}

bool ir_is_transfer(const Term *term) {
  return term->kind == TERM_CALL || term->kind == TERM_JUMP;
}

bool ir_leaves(const Term *term) {
  return ir_is_transfer(term) && ir_is_exit(term->label);
}

bool ir_returns(const Term *term, const Atom *atom) {
  return term->kind == TERM_JUMP && ir_is_exit(term->label) && term->operands.items[0] == atom;
}

bool ir_may_fault(const Term *term) {
  return term->kind == TERM_FAULT || ir_is_check(term) ||
         (term->kind == TERM_LET && primitive_info(term->operation.primitive)->may_fault);
}

bool ir_is_exit(const Label *label) {
  return label->body == NULL;
}

bool ir_is_lazy(const Ir *ir) {
  return (ir->any_kinds & KIND_THUNK) != 0;
}

bool ir_same_atom(const Atom *left, const Atom *right) {
  if (left->sort == ATOM_SMALL && right->sort == ATOM_SMALL)
    return left->small == right->small;
  if (left->sort == ATOM_SINGLETON && right->sort == ATOM_SINGLETON)
    return left->kinds == right->kinds;
  if (left->sort == ATOM_CONSTANT && right->sort == ATOM_CONSTANT)
    return left->variant == right->variant;
  return left == right;
}

Term *ir_made_by(const Atom *atom, Primitive primitive) {
  Term *let = atom->definition;
  return let != NULL && ir_is(let, primitive) && let->operation.hole == 0 ? let : NULL;
}

Term *ir_record(const Atom *atom) {
  Term *tuple = ir_made_by(atom, PRIMITIVE_TUPLE);
  return tuple != NULL ? tuple : ir_made_by(atom, PRIMITIVE_DATA);
}

bool ir_are_alike(const Atom *left, const Atom *right) {
  const Term *first = ir_record(left);
  const Term *second = ir_record(right);
  return first != NULL && second != NULL && first->operation.width == second->operation.width &&
         first->operation.variant == second->operation.variant;
}

Function *ir_lambda(const Atom *atom) {
  return atom->function != NULL && atom->function->sort == FUNCTION_LAMBDA ? atom->function : NULL;
}

Function *ir_callee(const Term *call) {
  Function *lambda = call->kind == TERM_CALL ? ir_lambda(call->operands.items[0]) : NULL;
  return lambda != NULL && lambda->parameters.count == call->operands.count - 1 ? lambda : NULL;
}

Atoms ir_arguments(const Term *call) {
  return ir_rest(call->operands);
}

bool ir_is_known(const Function *function) {
  return function->sort == FUNCTION_LAMBDA && function->variable->uses == function->variable->calls;
}

bool ir_ignores(const Function *function, size_t index) {
  return function->parameters.items[index]->uses == 0;
}

bool ir_has_loop(Term *term) {
  if (term->kind == TERM_LABEL && term->label->is_loop)
    return true;
  IR_EACH_OWN_CHILD (child, term)
    if (ir_has_loop(*child))
      return true;
  return false;
}

Atom *ir_unforced(Atom *atom) {
  const Term *force = ir_made_by(atom, PRIMITIVE_FORCE);
  return force == NULL ? atom : force->operands.items[0];
}
