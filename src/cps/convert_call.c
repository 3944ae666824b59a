// Applications. `f a b` becomes one call where evaluating `b` does nothing that could be seen.
//
//   f a b    =>    f(a, b) -> return
//
//   f a (print b)    =>    f(a) -> k
//                          cont k(t):
//                          print(b)
//                          t(()) -> return
#include "cps/converter.h"
#include "syntax/tree.h"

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

static bool is_inert(const Converter *converter, const Expression *argument) {
  if (argument->kind == EXPRESSION_VARIABLE && !converter->is_lazy)
    return !converter->meanings[argument->variable.binder->index].reruns;
  return converter->is_lazy || argument->kind == EXPRESSION_INTEGER ||
         argument->kind == EXPRESSION_BOOLEAN || argument->kind == EXPRESSION_LAMBDA ||
         argument->kind == EXPRESSION_STRING || argument->kind == EXPRESSION_CONSTRUCTOR;
}

// Whether an application can add its argument to the call that its function part makes. A call
// blames one place and has no hint, so the two must agree on those, unless nothing can fail.
static bool extends_call(const Converter *converter, const Expression *application) {
  const Expression *inner = application->apply.function;
  return inner->kind == EXPRESSION_APPLY && convert_saturated_head(converter, inner) == NULL &&
         is_inert(converter, application->apply.argument) && tree_call_hint(application) == NULL &&
         (inner->span.start == application->span.start || converter->dialect == DIALECT_PURE);
}

// The callee and arguments of the call that an application ends in: at most `room` arguments.
static Atoms convert_spine(Converter *converter, const Expression *application, size_t room) {
  Atoms operands;
  if (room > 1 && extends_call(converter, application)) {
    operands = convert_spine(converter, application->apply.function, room - 1);
  } else {
    const char *hint = tree_call_hint(application);
    const Operation check =
        hint == NULL ? OPERATION(NEED_FUNCTION) : OPERATION(NEED_FUNCTION_HINTED, .text = hint);
    converter->callee = application->apply.function;
    Atom *callee =
        convert_checked(converter, application->apply.function, check, application->span);
    operands = ATOMS(converter->ir, callee);
  }
  Atom *argument = convert_argument(converter, application->apply.argument);
  VECTOR_PUSH(converter->ir->arena, &operands, argument);
  return operands;
}

Atom *convert_application(Converter *converter, const Expression *expression, Label *label) {
  if (convert_saturated_head(converter, expression) != NULL)
    return convert_saturated(converter, expression, label);
  const unsigned library = expression == converter->callee ? 0 : tree_library_number(expression);
  const Atoms operands = convert_spine(converter, expression, ARITY_LIMIT);
  if (library != 0)
    builder_let(&converter->builder, OPERATION(NOTE_CALL, .index = library), NO_ATOMS,
                expression->span);
  return convert_noted_call(converter, expression, operands, label);
}
