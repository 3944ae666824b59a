// Making the parts of the IR, and the small questions that many passes ask of them.
#include "cps/ir.h"

#include "lambda.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static Atom *new_atom(Ir *ir, Atom contents) {
  Atom *atom = ARENA_NEW(ir->arena, Atom);
  *atom = contents;
  atom->id = ir->id_count++;
  return atom;
}

Atom *ir_variable(Ir *ir, const char *name, Span span) {
  return new_atom(ir, (Atom){.kinds = ir->any_kinds, .name = name, .span = span});
}

Atom *ir_value(Ir *ir, const char *name, Span span) {
  return new_atom(ir, (Atom){.kinds = ir->any_kinds & KINDS_EVALUATED, .name = name, .span = span});
}

Atom *ir_variable_like(Ir *ir, const Atom *model) {
  return new_atom(ir, (Atom){.kinds = model->kinds, .name = model->name, .span = model->span});
}

Atom *ir_small(Ir *ir, int64_t number) {
  return new_atom(ir, (Atom){.sort = ATOM_SMALL, .kinds = KIND_INTEGER, .small = number});
}

bool ir_fits_small(int64_t number) {
  return number >= LAM_SMALL_MIN && number <= LAM_SMALL_MAX;
}

Atom *ir_integer(Ir *ir, const char *digits) {
  errno = 0;
  const int64_t number = strtoll(digits, NULL, 10);
  if (errno == 0 && ir_fits_small(number))
    return ir_small(ir, number);
  return new_atom(ir, (Atom){.sort = ATOM_LARGE, .kinds = KIND_INTEGER, .digits = digits});
}

Atom *ir_singleton(Ir *ir, Kinds kind) {
  return new_atom(ir, (Atom){.sort = ATOM_SINGLETON, .kinds = kind});
}

Atom *ir_boolean(Ir *ir, bool truth) {
  return ir_singleton(ir, truth ? KIND_TRUE : KIND_FALSE);
}

Atom *ir_constant(Ir *ir, const Variant *variant) {
  return new_atom(ir, (Atom){.sort = ATOM_CONSTANT, .kinds = variant->kind, .variant = variant});
}

Atom *ir_string(Ir *ir, const String *string) {
  return new_atom(ir, (Atom){.sort = ATOM_STRING, .kinds = KIND_STRING, .string = string});
}

Atoms ir_atoms(Ir *ir, size_t count, Atom *const *atoms) {
  const Atoms copy = {ARENA_ARRAY(ir->arena, Atom *, count), count, count};
  for (size_t i = 0; i < count; i++)
    copy.items[i] = atoms[i];
  return copy;
}

void ir_append(Ir *ir, Atoms *atoms, Atoms more, size_t first) {
  for (size_t i = first; i < more.count; i++)
    VECTOR_PUSH(ir->arena, atoms, more.items[i]);
}

Atoms ir_variables_like(Ir *ir, Atoms models, size_t first) {
  Atoms variables = {0};
  for (size_t i = first; i < models.count; i++)
    VECTOR_PUSH(ir->arena, &variables, ir_variable_like(ir, models.items[i]));
  return variables;
}

Label *ir_label(Ir *ir, const char *name, Atoms parameters) {
  Label *label = ARENA_NEW(ir->arena, Label);
  *label = (Label){.id = ir->id_count++, .name = name, .parameters = parameters};
  return label;
}

Function *ir_function(Ir *ir, FunctionSort sort, const char *name, Atoms parameters, Span span) {
  Function *function = ARENA_NEW(ir->arena, Function);
  *function = (Function){.sort = sort, .parameters = parameters, .span = span};
  function->variable = ir_variable(ir, name, span);
  function->variable->kinds = sort == FUNCTION_THUNK ? KIND_THUNK : KIND_FUNCTION;
  function->variable->function = function;
  function->exit = ir_label(ir, "return", NO_ATOMS);
  return function;
}

Term *ir_term(Ir *ir, Term term) {
  return memcpy(ARENA_NEW(ir->arena, Term), &term, sizeof term);
}

Term *ir_call(Ir *ir, Atoms operands, Label *label, Span span) {
  return ir_term(ir, (Term){.kind = TERM_CALL, .span = span, .operands = operands, .label = label});
}

Term *ir_jump(Ir *ir, Label *label, Atoms operands, Span span) {
  return ir_term(ir, (Term){.kind = TERM_JUMP, .span = span, .operands = operands, .label = label});
}

Term *ir_fix(Ir *ir, Function *function, Term *next) {
  Term *fix = ir_term(ir, (Term){.kind = TERM_FIX, .span = function->span, .next = next});
  VECTOR_PUSH(ir->arena, &fix->functions, function);
  return fix;
}

Term *ir_bind_label(Ir *ir, Label *label, Term *next) {
  const Span span = next == NULL ? (Span){0} : next->span;
  return ir_term(ir, (Term){.kind = TERM_LABEL, .span = span, .next = next, .label = label});
}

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

bool ir_is_exit(const Label *label) {
  return label->body == NULL;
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

Function *ir_callee(const Term *call) {
  if (call->kind != TERM_CALL)
    return NULL;
  Function *function = call->operands.items[0]->function;
  const bool saturated = function != NULL && function->sort == FUNCTION_LAMBDA &&
                         function->parameters.count == call->operands.count - 1;
  return saturated ? function : NULL;
}

Atoms ir_arguments(const Term *call) {
  return (Atoms){call->operands.items + 1, call->operands.count - 1, call->operands.count - 1};
}

bool ir_is_known(const Function *function) {
  return function->sort == FUNCTION_LAMBDA && function->variable->uses == function->variable->calls;
}

bool ir_ignores(const Function *function, size_t index) {
  return function->parameters.items[index]->uses == 0;
}

bool ir_starts_region(const Term *term, Term *const *child) {
  return child != &term->next &&
         (term->kind == TERM_FIX || (term->kind == TERM_LABEL && term->label->is_loop));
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
