// Makes the parts of the IR: atoms, labels, functions and terms.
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

void ir_name_after(Atom *variable, const Atom *model) {
  variable->name = model->name;
  variable->span = model->span;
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

Atoms ir_rest(Atoms atoms) {
  return (Atoms){atoms.items + 1, atoms.count - 1, atoms.count - 1};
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
