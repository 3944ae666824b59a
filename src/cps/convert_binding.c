// The forms that bind names: abstractions, definitions and `mu`.
#include "cps/converter.h"

void convert_bind(Converter *converter, const Binder *binder, Atom *atom) {
  if (atom->sort == ATOM_VARIABLE && atom->name == NULL) {
    atom->name = binder->name->text;
    atom->span = binder->span;
  }
  converter->meanings[binder->index] = (Meaning){.atom = atom};
}

void convert_bind_cell(Converter *converter, const Binder *binder, Atom *initial, Span span) {
  convert_bind(
      converter, binder,
      builder_let(&converter->builder, OPERATION(REFERENCE), ATOMS(converter->ir, initial), span));
}

Term **convert_enter(Converter *converter, Function *function) {
  builder_fix(&converter->builder, function);
  Term **after = converter->builder.hole;
  converter->builder.hole = &function->body;
  return after;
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
    convert_pattern(converter, expression->lambda.parameter, function->parameters.items[0]);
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

// `mu f. \x. e` is just a recursive function, so `f` can be another name for it. Returns the
// expression past each such `mu`, and binds their names to `atom` unless that is NULL.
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
  builder_add(&converter->builder, fix);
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
    convert_bind_cell(converter, expression->newvar.binder, initial, expression->span);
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
      convert_pattern(converter, pattern, value);
    }
  return expression->let.body;
}
