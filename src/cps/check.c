// Needs a program and its census; leaves the first broken invariant, in words.
#include "cps/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  bool was_bound, in_scope;
  uint32_t uses;
  const Function *owner;
} Note;

typedef struct {
  Arena *scratch;
  Table notes;
  const Function *function;
  const char *complaint;
} Checker;

static void require(Checker *checker, bool holds, const char *name, const char *complaint) {
  if (!holds && checker->complaint == NULL)
    checker->complaint =
        arena_format(checker->scratch, "%s %s", name == NULL ? "a temporary" : name, complaint);
}

static void open_scope(Checker *checker, uint32_t id, const char *name) {
  Note *note = table_at(&checker->notes, id);
  require(checker, !note->was_bound, name, "is bound twice");
  *note = (Note){.was_bound = true, .in_scope = true, .owner = checker->function};
}

static void close_scope(Checker *checker, uint32_t id, const char *name, uint32_t uses) {
  Note *note = table_at(&checker->notes, id);
  require(checker, note->uses == uses, name, "has a wrong use count");
  note->in_scope = false;
}

static const Note *use(Checker *checker, uint32_t id, const char *name) {
  Note *note = table_at(&checker->notes, id);
  require(checker, note->in_scope, name, "is used out of scope");
  note->uses++;
  return note;
}

static void check_term(Checker *checker, Term *term);

static void check_in_scope_of(Checker *checker, Atoms variables, Term *term) {
  VECTOR_EACH (i, &variables)
    open_scope(checker, variables.items[i]->id, variables.items[i]->name);
  check_term(checker, term);
  VECTOR_EACH (i, &variables)
    close_scope(checker, variables.items[i]->id, variables.items[i]->name,
                variables.items[i]->uses);
}

static void check_function(Checker *checker, const Function *function) {
  const Function *outer = checker->function;
  const size_t arity = function->parameters.count;
  require(checker, outer == NULL || (arity == 0) == (function->sort == FUNCTION_THUNK),
          function->variable->name, "has the wrong number of parameters for its sort");
  checker->function = function;
  open_scope(checker, function->exit->id, function->exit->name);
  check_in_scope_of(checker, function->parameters, function->body);
  close_scope(checker, function->exit->id, function->exit->name, function->exit->uses);
  checker->function = outer;
}

static void check_fix(Checker *checker, Term *fix) {
  const Functions functions = fix->functions;
  VECTOR_EACH (i, &functions)
    open_scope(checker, functions.items[i]->variable->id, functions.items[i]->variable->name);
  VECTOR_EACH (i, &functions)
    check_function(checker, functions.items[i]);
  check_term(checker, fix->next);
  VECTOR_EACH (i, &functions) {
    const Atom *variable = functions.items[i]->variable;
    close_scope(checker, variable->id, variable->name, variable->uses);
  }
}

static void check_label(Checker *checker, Term *binding) {
  const Label *label = binding->label;
  open_scope(checker, label->id, label->name);
  check_term(checker, binding->next);
  check_in_scope_of(checker, label->parameters, label->body);
  close_scope(checker, label->id, label->name, label->uses);
}

static void check_transfer(Checker *checker, const Term *term) {
  const Label *label = term->label;
  const size_t given = term->kind == TERM_CALL ? 1 : term->operands.count;
  require(checker, use(checker, label->id, label->name)->owner == checker->function, label->name,
          "is a label of another function");
  require(checker, given == (ir_is_exit(label) ? 1 : label->parameters.count), label->name,
          "is given the wrong number of values");
  require(checker, term->kind == TERM_JUMP || term->operands.count > 1, "a call",
          "has no argument");
}

static size_t arity_of(Operation operation) {
  static const char *const operands[] = {"$0", "$1", "$2"};
  if (operation.primitive == PRIMITIVE_TUPLE || operation.primitive == PRIMITIVE_DATA)
    return operation.width;
  if (operation.primitive == PRIMITIVE_PUSH)
    return 1;
  size_t arity = 0;
  for (size_t i = 0; i < sizeof operands / sizeof operands[0]; i++)
    arity += strstr(primitive_info(operation.primitive)->code, operands[i]) != NULL;
  return arity;
}

static void check_operation(Checker *checker, const Term *term) {
  const PrimitiveInfo *info = primitive_info(term->operation.primitive);
  const size_t arity = arity_of(term->operation);
  require(checker, term->operands.count == arity, info->name, "has the wrong number of operands");
  require(checker, (term->kind == TERM_FAULT) == (info->role == ROLE_FAULT), info->name,
          "is in the wrong kind of term");
  require(checker, term->kind != TERM_IF || info->role == ROLE_TEST, info->name, "is no test");
}

static void check_term(Checker *checker, Term *term) {
  VECTOR_EACH (i, &term->operands)
    if (term->operands.items[i]->sort == ATOM_VARIABLE)
      use(checker, term->operands.items[i]->id, term->operands.items[i]->name);
  switch (term->kind) {
  case TERM_FIX:
    check_fix(checker, term);
    break;
  case TERM_LABEL:
    check_label(checker, term);
    break;
  case TERM_CALL:
  case TERM_JUMP:
    check_transfer(checker, term);
    break;
  case TERM_LET:
    check_operation(checker, term);
    check_in_scope_of(checker, (Atoms){&term->result, term->result != NULL, 0}, term->next);
    break;
  default:
    check_operation(checker, term);
    IR_EACH_CHILD (child, term)
      check_term(checker, *child);
  }
}

const char *check_ir(const Ir *ir, Arena *scratch) {
  Checker checker = {.scratch = scratch, .notes = TABLE_OF(Note, scratch)};
  check_function(&checker, ir->main);
  return checker.complaint;
}

void check_abort_on(const char *complaint, const char *after) {
  if (complaint == NULL)
    return;
  fprintf(stderr, "lambdac: internal error: after %s, %s\n", after, complaint);
  abort();
}
