// Applications, and the predefined functions. `f a b` becomes one call where evaluating `b` does
// nothing that could be seen, and a predefined function that is applied becomes its primitive.
#include "cps/converter.h"

Atom *convert_deliver(Converter *converter, Atom *value, Label *label, Span span) {
  if (label != NULL)
    builder_jump(&converter->builder, label, ATOMS(converter->ir, value), span);
  return value;
}

Atom *convert_call(Converter *converter, Atoms operands, Label *label, Span span) {
  if (label == NULL)
    return builder_call(&converter->builder, operands, span);
  builder_end(&converter->builder, ir_call(converter->ir, operands, label, span));
  return NULL;
}

// `callcc f` calls a function that passes its own exit to `f`, in a tail call.
static Atom *apply_callcc(Converter *converter, Atom *receiver, Label *label, Span span) {
  Ir *ir = converter->ir;
  builder_let(&converter->builder, OPERATION(NEED_FUNCTION), ATOMS(ir, receiver), span);
  Function *function =
      ir_function(ir, FUNCTION_LAMBDA, "callcc", ATOMS(ir, ir_variable(ir, NULL, span)), span);
  Term **after = convert_enter(converter, function);
  Atom *continuation = builder_let(&converter->builder, OPERATION(CAPTURE), NO_ATOMS, span);
  convert_call(converter, ATOMS(ir, receiver, continuation), function->exit, span);
  converter->builder.hole = after;
  return convert_call(converter, ATOMS(ir, function->variable, ir_singleton(ir, KIND_UNIT)), label,
                      span);
}

// `rec f` is a thunk that applies `f` to that same thunk.
static Atom *apply_rec(Converter *converter, Atom *generator, Span span) {
  Ir *ir = converter->ir;
  Function *thunk = ir_function(ir, FUNCTION_THUNK, "rec", NO_ATOMS, span);
  Term **after = convert_enter(converter, thunk);
  Atom *function = convert_force(converter, generator, span);
  builder_let(&converter->builder, OPERATION(NEED_FUNCTION), ATOMS(ir, function), span);
  convert_call(converter, ATOMS(ir, function, thunk->variable), thunk->exit, span);
  converter->builder.hole = after;
  return convert_force(converter, thunk->variable, span);
}

static Atom *apply_primitive(Converter *converter, Predefined which, Atom *argument, Span span) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  switch (which) {
  case PREDEFINED_REF:
    return builder_let(builder, OPERATION(REFERENCE), ATOMS(ir, argument), span);
  case PREDEFINED_VAL:
    builder_let(builder, OPERATION(NEED_REFERENCE), ATOMS(ir, argument), span);
    return builder_let(builder, OPERATION(CONTENTS), ATOMS(ir, argument), span);
  case PREDEFINED_NOT:
    argument = convert_force(converter, argument, span);
    builder_let(builder, OPERATION(NEED_BOOLEAN), ATOMS(ir, argument), span);
    return builder_let(builder, OPERATION(NOT), ATOMS(ir, argument), span);
  case PREDEFINED_PRINT:
    builder_let(builder, OPERATION(PRINT), ATOMS(ir, argument), span);
    return ir_singleton(ir, KIND_UNIT);
  case PREDEFINED_READ:
    return builder_let(builder, OPERATION(READ), NO_ATOMS, span);
  default:
    return apply_rec(converter, argument, span);
  }
}

static Atom *apply_predefined(Converter *converter, const Expression *name, Atom *argument,
                              Label *label) {
  if (name->predefined == PREDEFINED_CALLCC)
    return apply_callcc(converter, argument, label, name->span);
  Atom *value = apply_primitive(converter, name->predefined, argument, name->span);
  return convert_deliver(converter, value, label, name->span);
}

static bool is_predefined_function(const Expression *expression) {
  return expression->kind == EXPRESSION_PREDEFINED && expression->predefined != PREDEFINED_ERROR &&
         expression->predefined != PREDEFINED_TYPEERROR;
}

Atom *convert_predefined(Converter *converter, const Expression *expression) {
  Ir *ir = converter->ir;
  const Span span = expression->span;
  if (!is_predefined_function(expression)) {
    const bool is_error = expression->predefined == PREDEFINED_ERROR;
    builder_fault(&converter->builder, is_error ? OPERATION(ERROR) : OPERATION(TYPEERROR), NO_ATOMS,
                  span);
    return ir_singleton(ir, KIND_UNIT);
  }
  Atom *parameter = ir_variable(ir, NULL, span);
  Function *function = ir_function(ir, FUNCTION_LAMBDA, NULL, ATOMS(ir, parameter), span);
  Term **after = convert_enter(converter, function);
  apply_predefined(converter, expression, parameter, function->exit);
  converter->builder.hole = after;
  return function->variable;
}

static bool is_inert(const Converter *converter, const Expression *argument) {
  if (argument->kind == EXPRESSION_VARIABLE && !converter->is_lazy)
    return !converter->meanings[argument->variable.binder->index].reruns;
  return converter->is_lazy || argument->kind == EXPRESSION_INTEGER ||
         argument->kind == EXPRESSION_BOOLEAN || argument->kind == EXPRESSION_LAMBDA;
}

// Whether an application can add its argument to the call that its function part makes. A call
// blames one place and has no hint, so the two must agree on those, unless nothing can fail.
static bool extends_call(const Converter *converter, const Expression *application) {
  const Expression *inner = application->apply.function;
  return inner->kind == EXPRESSION_APPLY && !is_predefined_function(inner->apply.function) &&
         is_inert(converter, application->apply.argument) &&
         application->apply.subtraction == NULL &&
         (inner->span.start == application->span.start || converter->dialect == DIALECT_PURE);
}

// The callee and arguments of the call that an application ends in: at most `room` arguments.
static Atoms convert_spine(Converter *converter, const Expression *application, size_t room) {
  Atoms operands;
  if (room > 1 && extends_call(converter, application)) {
    operands = convert_spine(converter, application->apply.function, room - 1);
  } else {
    const char *hint = application->apply.subtraction;
    const Operation check =
        hint == NULL ? OPERATION(NEED_FUNCTION) : OPERATION(NEED_FUNCTION_HINTED, .text = hint);
    Atom *callee =
        convert_checked(converter, application->apply.function, check, application->span);
    operands = ATOMS(converter->ir, callee);
  }
  Atom *argument = convert_argument(converter, application->apply.argument);
  VECTOR_PUSH(converter->ir->arena, &operands, argument);
  return operands;
}

Atom *convert_application(Converter *converter, const Expression *expression, Label *label) {
  const Expression *function = expression->apply.function;
  if (is_predefined_function(function))
    return apply_predefined(converter, function,
                            convert_argument(converter, expression->apply.argument), label);
  return convert_call(converter, convert_spine(converter, expression, ARITY_LIMIT), label,
                      expression->span);
}
