// Needs a resolved expression; leaves CPS, in one pass. This file picks the rule for each form.
//
//   f (x + 1) :: x    =>    let t = add(x, 1)
//                           f(t) -> k
//                           cont k(t.2):
//                           let t.3 = cons(t.2, x)
//
// The lazy dialects differ in two places only: an argument is delayed, and a variable is forced.
//
//   f (g x)    =>    let f.2 = force(f)
//                    delay thunk = ...
//                    f.2(thunk) -> return
#include "cps/converter.h"

// A longer list literal is built backwards and reversed, so its elements are not all live at once.
enum { LONGEST_DIRECT_LIST = 32 };

static bool is_constant(const Converter *converter, const Expression *expression);

static bool are_constant(const Converter *converter, Expressions expressions) {
  VECTOR_EACH (i, &expressions)
    if (!is_constant(converter, expressions.items[i]))
      return false;
  return true;
}

// In `pure` a numeral is made when the program runs.
static bool is_constant(const Converter *converter, const Expression *expression) {
  if (expression->kind == EXPRESSION_TUPLE || expression->kind == EXPRESSION_LIST)
    return are_constant(converter, expression->elements);
  if (converter->dialect == DIALECT_PURE)
    return false;
  if (expression->kind == EXPRESSION_UNARY && expression->unary.operation == OPERATOR_NEGATE)
    return expression->unary.operand->kind == EXPRESSION_INTEGER;
  return expression->kind == EXPRESSION_INTEGER || expression->kind == EXPRESSION_BOOLEAN ||
         expression->kind == EXPRESSION_STRING || expression->kind == EXPRESSION_CONSTRUCTOR;
}

static Atoms convert_arguments(Converter *converter, Expressions expressions) {
  Atoms atoms = {0};
  VECTOR_EACH (i, &expressions) {
    Atom *atom = convert_argument(converter, expressions.items[i]);
    VECTOR_PUSH(converter->ir->arena, &atoms, atom);
  }
  return atoms;
}

Atom *convert_list(Converter *converter, Expressions elements, Span span) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  Atom *list = ir_singleton(ir, KIND_NIL);
  if (elements.count <= LONGEST_DIRECT_LIST || are_constant(converter, elements)) {
    for (Atoms atoms = convert_arguments(converter, elements); atoms.count > 0;) {
      Atom *element = VECTOR_POP(&atoms);
      list = builder_let(builder, OPERATION(CONS), ATOMS(ir, element, list), span);
    }
    return list;
  }
  VECTOR_EACH (i, &elements) {
    Atom *element = convert_argument(converter, elements.items[i]);
    list = builder_let(builder, OPERATION(CONS), ATOMS(ir, element, list), span);
  }
  return builder_let(builder, OPERATION(REVERSE), ATOMS(ir, list), span);
}

Atom *convert_force(Converter *converter, Atom *atom, Span span) {
  if ((atom->kinds & KIND_THUNK) == 0)
    return atom;
  Atom *value =
      builder_let(&converter->builder, OPERATION(FORCE), ATOMS(converter->ir, atom), span);
  ir_name_after(value, atom);
  return value;
}

static void check_value(Converter *converter, Atom *value, Operation check, Span span) {
  if (!kinds_within(value->kinds, primitive_acceptance(check).certain))
    builder_let(&converter->builder, check, ATOMS(converter->ir, value), span);
}

Atom *convert_checked(Converter *converter, const Expression *expression, Operation check,
                      Span span) {
  Atom *value = convert_value(converter, expression);
  check_value(converter, value, check, span);
  return value;
}

static Atom *convert_variable(Converter *converter, const Expression *variable, Label *label) {
  Ir *ir = converter->ir;
  const Span span = variable->span;
  const Binder *binder = variable->variable.binder;
  const size_t binder_count = ir->program->binder_count;
  if (binder == NULL || binder->index >= binder_count) {
    const Operation leaf = binder == NULL
                               ? OPERATION(FREE_NAME, .text = variable->variable.name->text)
                               : OPERATION(STORED, .index = binder->index - binder_count);
    return convert_deliver(converter, builder_let(&converter->builder, leaf, NO_ATOMS, span), label,
                           span);
  }
  const Meaning meaning = converter->meanings[binder->index];
  if (meaning.reruns)
    return convert_call(converter, ATOMS(ir, meaning.atom, ir_singleton(ir, KIND_UNIT)), label,
                        span);
  Atom *value =
      converter->dialect == DIALECT_IMP
          ? builder_let(&converter->builder, OPERATION(CONTENTS), ATOMS(ir, meaning.atom), span)
          : convert_force(converter, meaning.atom, span);
  return convert_deliver(converter, value, label, span);
}

static Atom *convert_integer(Converter *converter, const Expression *literal) {
  Atom *integer = ir_integer(converter->ir, literal->integer);
  if (converter->dialect != DIALECT_PURE)
    return integer;
  return builder_let(&converter->builder, OPERATION(NUMERAL), ATOMS(converter->ir, integer),
                     literal->span);
}

static Atom *project(Converter *converter, const Expression *projection, Atom *tuple) {
  Ir *ir = converter->ir;
  const size_t index = projection->project.index;
  const Span span = projection->span;
  check_value(converter, tuple, OPERATION(NEED_COMPONENT, .index = index), span);
  Atom *component = builder_let(&converter->builder, OPERATION(COMPONENT, .index = index),
                                ATOMS(ir, tuple), span);
  return convert_force(converter, component, span);
}

// Whether it is like `x.1.2`.
static bool is_path(const Expression *expression) {
  while (expression->kind == EXPRESSION_PROJECT)
    expression = expression->project.tuple;
  return expression->kind == EXPRESSION_VARIABLE;
}

// A selector for each step of a path, since the collector takes one step for each.
static Atom *delay_path(Converter *converter, const Expression *path) {
  const Expression *inner = path->project.tuple;
  Atom *tuple = inner->kind == EXPRESSION_PROJECT ? delay_path(converter, inner)
                                                  : convert_argument(converter, inner);
  Function *selector = ir_function(converter->ir, FUNCTION_THUNK, NULL, NO_ATOMS, path->span);
  Term **after = convert_enter(converter, selector);
  Atom *component = project(converter, path, convert_force(converter, tuple, inner->span));
  convert_deliver(converter, component, selector->exit, path->span);
  converter->builder.hole = after;
  return selector->variable;
}

static Atom *convert_while(Converter *converter, const Expression *loop) {
  Builder *builder = &converter->builder;
  Label *again = builder_loop(builder, NO_ATOMS, NO_ATOMS, loop->span);
  convert_note_place(converter, loop);
  const Fork fork = convert_condition(converter, loop->loop.condition, loop->span);
  builder->hole = fork.yes;
  convert_value(converter, loop->loop.body);
  builder_jump(builder, again, NO_ATOMS, loop->span);
  builder->hole = fork.no;
  return ir_singleton(converter->ir, KIND_UNIT);
}

// The forms that go on in one place, and have no part in tail position.
static Atom *convert_straight(Converter *converter, const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_PREDEFINED:
  case EXPRESSION_CONSTRUCTOR:
    return convert_predefined(converter, expression);
  case EXPRESSION_STRING:
    return ir_string(converter->ir, &expression->string);
  case EXPRESSION_INTEGER:
    return convert_integer(converter, expression);
  case EXPRESSION_BOOLEAN:
    return ir_boolean(converter->ir, expression->boolean);
  case EXPRESSION_TUPLE:
    return builder_tuple(&converter->builder, convert_arguments(converter, expression->elements),
                         expression->span);
  case EXPRESSION_LIST:
    return convert_list(converter, expression->elements, expression->span);
  case EXPRESSION_LAMBDA:
    return convert_closure(converter, expression);
  case EXPRESSION_PROJECT:
    return project(converter, expression, convert_value(converter, expression->project.tuple));
  case EXPRESSION_WHILE:
    return convert_while(converter, expression);
  default:
    return convert_operator(converter, expression);
  }
}

// The forms with several branches, which need a label to meet at.
static Atom *convert_branching(Converter *converter, const Expression *expression, Label *label) {
  Atom *result = NULL;
  if (label == NULL) {
    result = ir_value(converter->ir, NULL, expression->span);
    if (converter->dialect == DIALECT_IMP) // only its conditions branch
      result->kinds = KINDS_BOOLEAN;
    label =
        builder_label(&converter->builder, "join", ATOMS(converter->ir, result), expression->span);
  }
  if (expression->kind == EXPRESSION_MATCH)
    convert_match(converter, expression, label);
  else
    convert_conditional(converter, expression, label);
  if (result != NULL)
    converter->builder.hole = &label->body;
  return result;
}

// Passes the value to `label`, or returns it if that is NULL.
static Atom *convert(Converter *converter, const Expression *expression, Label *label) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return convert_variable(converter, expression, label);
  case EXPRESSION_APPLY:
    return convert_application(converter, expression, label);
  case EXPRESSION_MU:
    return convert_mu(converter, expression, label);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
  case EXPRESSION_NEWVAR:
    return convert(converter, convert_definitions(converter, expression), label);
  default:
    break;
  }
  if (expression->kind == EXPRESSION_BINARY && expression->binary.operation == OPERATOR_SEQUENCE) {
    convert_value(converter, expression->binary.left);
    return convert(converter, expression->binary.right, label);
  }
  if (expression->kind == EXPRESSION_MATCH || convert_is_conditional(converter, expression))
    return convert_branching(converter, expression, label);
  return convert_deliver(converter, convert_straight(converter, expression), label,
                         expression->span);
}

Atom *convert_value(Converter *converter, const Expression *expression) {
  return convert(converter, expression, NULL);
}

void convert_into(Converter *converter, const Expression *expression, Label *label) {
  convert(converter, expression, label);
}

// Whether a lazy dialect can evaluate it at once: that is quick, and cannot fault.
static bool is_immediate(const Converter *converter, const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return expression->variable.binder == NULL;
  case EXPRESSION_TUPLE:
  case EXPRESSION_LIST:
  case EXPRESSION_LAMBDA:
  case EXPRESSION_INTEGER:
    return true;
  case EXPRESSION_APPLY: {
    const Expression *head = convert_saturated_head(converter, expression);
    return head != NULL && head->kind == EXPRESSION_CONSTRUCTOR;
  }
  case EXPRESSION_BINARY:
    return expression->binary.operation == OPERATOR_CONS;
  default:
    return is_constant(converter, expression);
  }
}

Atom *convert_argument(Converter *converter, const Expression *expression) {
  if (!converter->is_lazy || is_immediate(converter, expression))
    return convert_value(converter, expression);
  if (expression->kind == EXPRESSION_VARIABLE)
    return converter->meanings[expression->variable.binder->index].atom;
  return is_path(expression) ? delay_path(converter, expression)
                             : convert_closure(converter, expression);
}
