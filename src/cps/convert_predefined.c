// The predefined names and the constructors. One that is given all its arguments becomes its
// primitive, and any other use is a curried function that ends in that.
#include "cps/converter.h"
#include "syntax/tree.h"

const Variant *convert_variant(Converter *converter, const Constructor *constructor) {
  Ir *ir = converter->ir;
  Variant *variant = table_at(&converter->variants, constructor->number);
  if (variant->constructor != NULL)
    return variant;
  const Kinds last =
      ir->variants.count == 0 ? KIND_FIRST_DATA / 2 : VECTOR_LAST(&ir->variants)->kind;
  const Binder *binder = constructor->binder;
  *variant = (Variant){constructor, last == KIND_OTHER_DATA ? last : 2 * last,
                       ir_variable(ir, binder->name->text, binder->span)};
  if (constructor->fields.count > 0)
    ir->boxed_kinds |= variant->kind & ~KIND_OTHER_DATA;
  VECTOR_PUSH(ir->arena, &ir->variants, variant);
  return variant;
}

// `callcc f` calls a function that passes its own exit to `f`, in a tail call.
static Atom *apply_callcc(Converter *converter, Atom *receiver, Label *label,
                          const Expression *name) {
  Ir *ir = converter->ir;
  const Span span = name->span;
  builder_let(&converter->builder, OPERATION(NEED_FUNCTION), ATOMS(ir, receiver), span);
  Function *function =
      ir_function(ir, FUNCTION_LAMBDA, "callcc", ATOMS(ir, ir_variable(ir, NULL, span)), span);
  Term **after = convert_enter(converter, function);
  Atom *continuation = builder_let(&converter->builder, OPERATION(CAPTURE), NO_ATOMS, span);
  convert_call(converter, ATOMS(ir, receiver, continuation), function->exit, span);
  converter->builder.hole = after;
  return convert_noted_call(converter, name,
                            ATOMS(ir, function->variable, ir_singleton(ir, KIND_UNIT)), label);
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

// What a predefined function needs of its argument, if anything, and what it then does.
typedef struct {
  Primitive primitive;
  bool is_checked;
  Primitive check;
} Rule;

static const Rule rules[] = {
    [PREDEFINED_REF] = {.primitive = PRIMITIVE_REFERENCE},
    [PREDEFINED_VAL] = {PRIMITIVE_CONTENTS, true, PRIMITIVE_NEED_REFERENCE},
    [PREDEFINED_NOT] = {PRIMITIVE_NOT, true, PRIMITIVE_NEED_BOOLEAN},
    [PREDEFINED_PRINT] = {.primitive = PRIMITIVE_PRINT},
    [PREDEFINED_READ] = {.primitive = PRIMITIVE_READ},
    [PREDEFINED_EXPLODE] = {PRIMITIVE_EXPLODE, true, PRIMITIVE_NEED_STRING},
    [PREDEFINED_IMPLODE] = {.primitive = PRIMITIVE_IMPLODE},
    [PREDEFINED_SHOW] = {.primitive = PRIMITIVE_SHOW},
    [PREDEFINED_EQUAL] = {.primitive = PRIMITIVE_EQUAL_VALUES},
    [PREDEFINED_COMPARE] = {.primitive = PRIMITIVE_COMPARE_VALUES},
    [PREDEFINED_STOP] = {PRIMITIVE_STOP, true, PRIMITIVE_NEED_STRING},
    [PREDEFINED_WRITE] = {PRIMITIVE_WRITE, true, PRIMITIVE_NEED_STRING},
    [PREDEFINED_READLINE] = {.primitive = PRIMITIVE_READ_LINE},
    [PREDEFINED_ERROR] = {.primitive = PRIMITIVE_ERROR},
    [PREDEFINED_TYPEERROR] = {.primitive = PRIMITIVE_TYPEERROR},
};

static Atom *apply_rule(Converter *converter, Predefined which, Atoms arguments, Span span) {
  Ir *ir = converter->ir;
  const Rule rule = rules[which];
  const Operation operation = {.primitive = rule.primitive};
  if (which == PREDEFINED_READ || which == PREDEFINED_READLINE)
    arguments = NO_ATOMS;
  VECTOR_EACH (i, &arguments)
    arguments.items[i] = convert_force(converter, arguments.items[i], span);
  if (rule.is_checked && arguments.count > 0)
    builder_let(&converter->builder, (Operation){.primitive = rule.check},
                ATOMS(ir, arguments.items[0]), span);
  Atom *result = NULL;
  if (primitive_info(rule.primitive)->role == ROLE_FAULT)
    builder_fault(&converter->builder, operation, arguments, span);
  else
    result = builder_let(&converter->builder, operation, arguments, span);
  return result != NULL ? result : ir_singleton(ir, KIND_UNIT);
}

static Atom *construct(Converter *converter, const Expression *name, Atoms fields, Span span) {
  const Variant *variant = convert_variant(converter, name->constructor);
  if (fields.count == 0)
    return ir_constant(converter->ir, variant);
  return builder_let(&converter->builder,
                     OPERATION(DATA, .width = fields.count, .variant = variant), fields, span);
}

// `whole` is the place of the application. A fault is blamed on the name.
static Atom *apply(Converter *converter, const Expression *name, Atoms arguments, Label *label,
                   Span whole) {
  const Span span = name->span;
  if (name->kind == EXPRESSION_CONSTRUCTOR)
    return convert_deliver(converter, construct(converter, name, arguments, whole), label, whole);
  Atom *first = arguments.count > 0 ? arguments.items[0] : NULL;
  if (name->predefined == PREDEFINED_CALLCC)
    return apply_callcc(converter, first, label, name);
  Atom *value = name->predefined == PREDEFINED_REC
                    ? apply_rec(converter, first, span)
                    : apply_rule(converter, name->predefined, arguments, span);
  return convert_deliver(converter, value, label, span);
}

static Atom *curry(Converter *converter, const Expression *name, Atoms given, Label *label) {
  Ir *ir = converter->ir;
  if (given.count == tree_arity(name))
    return apply(converter, name, given, label, name->span);
  VECTOR_PUSH(ir->arena, &given, ir_variable(ir, NULL, name->span));
  Function *function =
      ir_function(ir, FUNCTION_LAMBDA, NULL, ATOMS(ir, VECTOR_LAST(&given)), name->span);
  Term **after = convert_enter(converter, function);
  curry(converter, name, given, function->exit);
  converter->builder.hole = after;
  return convert_deliver(converter, function->variable, label, name->span);
}

Atom *convert_predefined(Converter *converter, const Expression *name) {
  return curry(converter, name, NO_ATOMS, NULL);
}

const Expression *convert_saturated_head(const Converter *converter, const Expression *expression) {
  size_t count;
  const Expression *head = tree_head(expression, converter->widest, &count);
  return count > 0 && count == tree_arity(head) ? head : NULL;
}

static Atoms arguments_of(Converter *converter, const Expression *application) {
  if (application->kind != EXPRESSION_APPLY)
    return NO_ATOMS;
  Atoms arguments = arguments_of(converter, application->apply.function);
  Atom *last = convert_argument(converter, application->apply.argument);
  VECTOR_PUSH(converter->ir->arena, &arguments, last);
  return arguments;
}

Atom *convert_saturated(Converter *converter, const Expression *application, Label *label) {
  return apply(converter, convert_saturated_head(converter, application),
               arguments_of(converter, application), label, application->span);
}
