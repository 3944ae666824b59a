// Scope in `eager` and `normal`, with the rules on `letrec` and on effects.
#include "parse/parse.h"
#include "resolve/coverage.h"
#include "resolve/doubts.h"
#include "resolve/letrec.h"
#include "resolve/predefined.h"
#include "resolve/resolve.h"
#include "resolve/unbound.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

static void resolve_variable(Scope *scope, Expression *variable) {
  Program *program = scope->program;
  if (scope_use(scope, variable)) {
    const Constructor *constructor = variable->variable.binder->constructor;
    if (constructor != NULL)
      *variable = (Expression){EXPRESSION_CONSTRUCTOR, variable->span, .constructor = constructor};
    return;
  }
  if (!predefined_replace(program->dialect, variable)) {
    scope->has_free = scope->options->allows_free && scope->source == program->source;
    if (!scope->has_free)
      unbound_report(scope, variable);
  }
  if (variable->kind != EXPRESSION_PREDEFINED)
    return;
  const Predefined predefined = variable->predefined;
  program->uses_effects |= predefined == PREDEFINED_REF || predefined == PREDEFINED_CALLCC;
  if (program->dialect == DIALECT_NORMAL && predefined_is_effect(predefined))
    parse_refuse_effect(scope->diagnostics, variable->span, spelling_of_predefined(predefined));
}

static void bind_alone(Scope *scope, Binder *binder) {
  resolve_pattern(scope, &(Pattern){PATTERN_NAME, binder->span, .binder = binder},
                  scope->program->binder_count);
}

static void resolve_value(Scope *scope, const Expression *let, const Definition *definition) {
  const Binder *outer = scope_enter_definition(scope, let, definition);
  resolve_functional(scope, definition->value);
  scope->within = outer;
}

static void resolve_mu(Scope *scope, const Expression *mu) {
  const Binder *outer = scope->within;
  bind_alone(scope, mu->mu.binder);
  scope->within = mu->mu.binder;
  resolve_functional(scope, mu->mu.body);
  scope->within = outer;
}

static void resolve_let(Scope *scope, Expression *let) {
  const Definitions *definitions = &let->let.definitions;
  unbound_enter_let(scope, let);
  VECTOR_EACH (i, definitions)
    resolve_value(scope, let, &definitions->items[i]);
  unbound_leave_let(scope);
  VECTOR_EACH (i, definitions)
    resolve_pattern(scope, definitions->items[i].pattern, scope->program->binder_count);
}

static void check_function(const Scope *scope, const Definition *definition) {
  if (definition->pattern->kind != PATTERN_NAME)
    scope_report(scope, SEVERITY_ERROR, definition->pattern->span,
                 "'letrec' defines functions, so this must be a name");
  else if (definition->value->kind != EXPRESSION_LAMBDA)
    scope_report(scope, SEVERITY_ERROR, definition->value->span,
                 "'letrec' defines only functions, as 'f x = e' or 'f = \\x. e'; other values "
                 "need 'let', 'mu' or the normal dialect");
}

static void resolve_letrec(Scope *scope, Expression *letrec) {
  const Definitions *definitions = &letrec->let.definitions;
  const size_t first = scope->program->binder_count;
  if (scope->program->dialect == DIALECT_NORMAL)
    letrec_name_definitions(scope->arena, scope->program->names, letrec);
  VECTOR_EACH (i, definitions)
    resolve_pattern(scope, definitions->items[i].pattern, first);
  VECTOR_EACH (i, definitions) {
    if (scope->program->dialect == DIALECT_EAGER)
      check_function(scope, &definitions->items[i]);
    resolve_value(scope, letrec, &definitions->items[i]);
  }
}

static void resolve_match(Scope *scope, const Expression *match) {
  const size_t outer = scope->bindings.count;
  resolve_functional(scope, match->match.subject);
  const Expression *outer_match = scope->match;
  scope->match = match;
  VECTOR_EACH (i, &match->match.arms) {
    resolve_arm_pattern(scope, match->match.arms.items[i].pattern);
    resolve_functional(scope, match->match.arms.items[i].body);
    scope_return(scope, outer);
  }
  scope->match = outer_match;
  if (scope->diagnostics->error_count == 0 && !scope->too_deep &&
      doubts_check_arms(scope, match, outer_match) &&
      scope->program->constructors.count + scope->earlier->constructor_count > 0)
    coverage_check(scope, match);
}

// Keeps what a fault in this call will say.
static void note_application(const Scope *scope, Expression *apply) {
  const Expression *function = apply->apply.function;
  if (function->kind == EXPRESSION_VARIABLE && function->variable.binder != NULL)
    function->variable.binder->call_count++;
  apply->apply.within = scope->within;
  apply->apply.joins_lines =
      !doubts_check_argument(scope, apply) || source_starts_line(apply->apply.argument->span, "(");
}

// Resolves all but the body of a form that has one, and returns that with its names bound.
static Expression *resolve_head(Scope *scope, Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    resolve_variable(scope, expression);
    return NULL;
  case EXPRESSION_LAMBDA:
    resolve_pattern(scope, expression->lambda.parameter, scope->program->binder_count);
    return expression->lambda.body;
  case EXPRESSION_MU:
    resolve_mu(scope, expression);
    return NULL;
  case EXPRESSION_LET:
    resolve_let(scope, expression);
    return expression->let.body;
  case EXPRESSION_LETREC:
    resolve_letrec(scope, expression);
    return expression->let.body;
  case EXPRESSION_NEWVAR:
    scope->program->uses_effects = true;
    resolve_functional(scope, expression->newvar.initial);
    bind_alone(scope, expression->newvar.binder);
    return expression->newvar.body;
  case EXPRESSION_MATCH:
    resolve_match(scope, expression);
    return NULL;
  default:
    for (size_t i = 0; i < tree_child_count(expression); i++)
      resolve_functional(scope, tree_child(expression, i));
    if (expression->kind == EXPRESSION_APPLY)
      note_application(scope, expression);
    if (expression->kind == EXPRESSION_LIST)
      doubts_check_list(scope, expression);
    return NULL;
  }
}

void resolve_functional(Scope *scope, Expression *expression) {
  if (!scope_descend(scope, expression->span))
    return;
  const size_t outer = scope->bindings.count;
  Expression *body = resolve_head(scope, expression);
  if (body != NULL)
    resolve_functional(scope, body);
  if (!tree_is_open(expression))
    scope_return(scope, outer);
  scope_ascend(scope);
}
