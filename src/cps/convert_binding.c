// The forms that bind names: abstractions, definitions and `mu`, with their tuple patterns.
#include "cps/converter.h"

void convert_bind(Converter *converter, const Binder *binder, Atom *atom) {
  if (atom->sort == ATOM_VARIABLE && atom->name == NULL) {
    atom->name = binder->name->text;
    atom->span = binder->span;
  }
  converter->meanings[binder->index] = (Meaning){.atom = atom};
}

Term **convert_enter(Converter *converter, Function *function) {
  builder_fix(&converter->builder, function);
  Term **after = converter->builder.hole;
  converter->builder.hole = &function->body;
  return after;
}

// The names of a pattern, and the part of the value that each stands for.
typedef struct {
  Binders binders;
  Atoms parts;
} Leaves;

static void take_apart(Converter *converter, const Pattern *pattern, Atom *atom, Leaves *leaves) {
  Ir *ir = converter->ir;
  if (pattern->kind == PATTERN_NAME) {
    VECTOR_PUSH(ir->arena, &leaves->binders, pattern->binder);
    VECTOR_PUSH(ir->arena, &leaves->parts, atom);
  } else if (pattern->kind == PATTERN_TUPLE) {
    const size_t width = pattern->parts.count;
    Atom *tuple = convert_force(converter, atom, pattern->span);
    builder_let(&converter->builder, OPERATION(NEED_TUPLE, .width = width), ATOMS(ir, tuple),
                pattern->span);
    VECTOR_EACH (i, &pattern->parts) {
      const Pattern *part = pattern->parts.items[i];
      Atom *field = builder_let(&converter->builder, OPERATION(FIELD, .width = width, .index = i),
                                ATOMS(ir, tuple), part->span);
      take_apart(converter, part, field, leaves);
    }
  }
}

// A thunk for one component of a tuple that may not have been evaluated.
static Atom *delay_selection(Converter *converter, Atom *atom, Operation field, Span whole,
                             Span part) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  Function *selector = ir_function(ir, FUNCTION_THUNK, NULL, NO_ATOMS, part);
  Term **after = convert_enter(converter, selector);
  Atom *tuple = convert_force(converter, atom, whole);
  builder_let(builder, OPERATION(NEED_TUPLE, .width = field.width), ATOMS(ir, tuple), whole);
  Atom *component = builder_let(builder, field, ATOMS(ir, tuple), part);
  convert_deliver(converter, convert_force(converter, component, part), selector->exit, part);
  builder->hole = after;
  return selector->variable;
}

static bool is_flat(const Pattern *tuple) {
  VECTOR_EACH (i, &tuple->parts)
    if (tuple->parts.items[i]->kind == PATTERN_TUPLE)
      return false;
  return true;
}

static void select_names(Converter *converter, const Pattern *flat, Atom *atom, Leaves *leaves) {
  VECTOR_EACH (i, &flat->parts) {
    const Pattern *part = flat->parts.items[i];
    const Operation field = OPERATION(FIELD, .width = flat->parts.count, .index = i);
    if (part->kind == PATTERN_NAME)
      take_apart(converter, part, delay_selection(converter, atom, field, flat->span, part->span),
                 leaves);
  }
}

// The first use of any name matches all of a nested pattern. So one thunk does that and gives a
// tuple of the leaves, from which each name selects.
static void select_leaves(Converter *converter, const Pattern *pattern, Atom *atom,
                          Leaves *leaves) {
  Ir *ir = converter->ir;
  Function *matched = ir_function(ir, FUNCTION_THUNK, "matched", NO_ATOMS, pattern->span);
  Term **after = convert_enter(converter, matched);
  take_apart(converter, pattern, atom, leaves);
  const size_t width = leaves->parts.count;
  Atom *all =
      builder_tuple(&converter->builder, ir_atoms(ir, width, leaves->parts.items), pattern->span);
  convert_deliver(converter, all, matched->exit, pattern->span);
  converter->builder.hole = after;
  VECTOR_EACH (i, &leaves->parts)
    leaves->parts.items[i] =
        delay_selection(converter, matched->variable, OPERATION(FIELD, .width = width, .index = i),
                        pattern->span, leaves->binders.items[i]->span);
}

static void bind_pattern(Converter *converter, const Pattern *pattern, Atom *atom) {
  Leaves leaves = {0};
  if (!converter->is_lazy || pattern->kind != PATTERN_TUPLE)
    take_apart(converter, pattern, atom, &leaves);
  else if (is_flat(pattern))
    select_names(converter, pattern, atom, &leaves);
  else
    select_leaves(converter, pattern, atom, &leaves);
  VECTOR_EACH (i, &leaves.binders)
    convert_bind(converter, leaves.binders.items[i], leaves.parts.items[i]);
}

// A function for an abstraction, and a thunk for anything else. Its body is still to come.
static Function *declare(Converter *converter, const Expression *expression) {
  Ir *ir = converter->ir;
  if (expression->kind != EXPRESSION_LAMBDA)
    return ir_function(ir, FUNCTION_THUNK, NULL, NO_ATOMS, expression->span);
  Atom *parameter = ir_variable(ir, NULL, expression->lambda.parameter->span);
  return ir_function(ir, FUNCTION_LAMBDA, NULL, ATOMS(ir, parameter), expression->span);
}

static void define(Converter *converter, Function *function, const Expression *expression) {
  Term **after = converter->builder.hole;
  converter->builder.hole = &function->body;
  if (function->sort == FUNCTION_LAMBDA) {
    bind_pattern(converter, expression->lambda.parameter, function->parameters.items[0]);
    expression = expression->lambda.body;
  }
  convert_into(converter, expression, function->exit);
  converter->builder.hole = after;
}

Atom *convert_closure(Converter *converter, const Expression *expression) {
  Function *function = declare(converter, expression);
  builder_fix(&converter->builder, function);
  define(converter, function, expression);
  return function->variable;
}

// `mu f. \x. e` is just a recursive function, so `f` can be another name for it.
static const Expression *past_mu(Converter *converter, const Expression *expression, Atom *atom) {
  const Expression *inner = expression;
  while (inner->kind == EXPRESSION_MU)
    inner = inner->mu.body;
  if (inner->kind != EXPRESSION_LAMBDA && !converter->is_lazy)
    return expression;
  for (; atom != NULL && expression != inner; expression = expression->mu.body) {
    convert_bind(converter, expression->mu.binder, atom);
    converter->meanings[expression->mu.binder->index].is_unfinished = true;
  }
  return inner;
}

// An eager `mu x. e`, where `e` is no abstraction, is a function that each use of `x` calls.
static Atom *convert_rerun(Converter *converter, const Expression *mu, Label *label) {
  Ir *ir = converter->ir;
  Function *function =
      ir_function(ir, FUNCTION_LAMBDA, NULL, ATOMS(ir, ir_variable(ir, NULL, mu->span)), mu->span);
  const Expression *body = mu;
  for (; body->kind == EXPRESSION_MU; body = body->mu.body) {
    convert_bind(converter, body->mu.binder, function->variable);
    converter->meanings[body->mu.binder->index].reruns = true;
  }
  Term **after = convert_enter(converter, function);
  convert_into(converter, body, function->exit);
  converter->builder.hole = after;
  return convert_call(converter, ATOMS(ir, function->variable, ir_singleton(ir, KIND_UNIT)), label,
                      mu->span);
}

Atom *convert_mu(Converter *converter, const Expression *expression, Label *label) {
  if (past_mu(converter, expression, NULL) == expression)
    return convert_rerun(converter, expression, label);
  Function *function = declare(converter, past_mu(converter, expression, NULL));
  builder_fix(&converter->builder, function);
  define(converter, function, past_mu(converter, expression, function->variable));
  Atom *value = convert_force(converter, function->variable, expression->span);
  return convert_deliver(converter, value, label, expression->span);
}

static Meaning *meaning_of(const Converter *converter, const Definition *definition) {
  return &converter->meanings[definition->pattern->binder->index];
}

static void convert_letrec(Converter *converter, Definitions definitions, Span span) {
  Term *fix = ir_term(converter->ir, (Term){.kind = TERM_FIX, .span = span});
  VECTOR_EACH (i, &definitions) {
    Function *function = declare(converter, past_mu(converter, definitions.items[i].value, NULL));
    convert_bind(converter, definitions.items[i].pattern->binder, function->variable);
    meaning_of(converter, &definitions.items[i])->is_unfinished = true;
    VECTOR_PUSH(converter->ir->arena, &fix->functions, function);
  }
  *converter->builder.hole = fix;
  converter->builder.hole = &fix->next;
  VECTOR_EACH (i, &definitions) {
    Function *function = fix->functions.items[i];
    define(converter, function, past_mu(converter, definitions.items[i].value, function->variable));
  }
  VECTOR_EACH (i, &definitions)
    meaning_of(converter, &definitions.items[i])->is_unfinished = false;
}

const Expression *convert_definitions(Converter *converter, const Expression *expression) {
  if (expression->kind == EXPRESSION_NEWVAR) {
    Atom *initial = convert_value(converter, expression->newvar.initial);
    convert_bind(converter, expression->newvar.binder,
                 builder_let(&converter->builder, OPERATION(REFERENCE),
                             ATOMS(converter->ir, initial), expression->span));
    return expression->newvar.body;
  }
  const Definitions definitions = expression->let.definitions;
  if (expression->kind == EXPRESSION_LETREC)
    convert_letrec(converter, definitions, expression->span);
  else
    VECTOR_EACH (i, &definitions) {
      const Pattern *pattern = definitions.items[i].pattern;
      Atom *value = convert_argument(converter, definitions.items[i].value);
      if (pattern->kind == PATTERN_NAME)
        value = convert_shown(converter, pattern->binder, value, pattern->span);
      bind_pattern(converter, pattern, value);
    }
  return expression->let.body;
}
