// Scope in `eager` and `normal`, with the rules on patterns, on `letrec` and on effects.
#include "parse/parse.h"
#include "resolve/letrec.h"
#include "resolve/predefined.h"
#include "resolve/resolve.h"
#include "resolve/unbound.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

typedef struct {
  Scope *scope;
  Unbound unbound;
} Resolver;

static void resolve(Resolver *resolver, Expression *expression);

static void resolve_variable(Resolver *resolver, Expression *variable) {
  Scope *scope = resolver->scope;
  Program *program = scope->program;
  if (scope_use(scope, variable))
    return;
  if (!predefined_replace(program->dialect, variable))
    unbound_report(&resolver->unbound, scope, variable);
  if (variable->kind != EXPRESSION_PREDEFINED)
    return;
  const Predefined predefined = variable->predefined;
  program->uses_effects |= predefined == PREDEFINED_REF || predefined == PREDEFINED_CALLCC;
  if (program->dialect == DIALECT_NORMAL && predefined_is_effect(predefined))
    parse_refuse_effect(scope->diagnostics, variable->span, spelling_of_predefined(predefined));
}

static void check_type_depth(Scope *scope, const Annotation *type) {
  if (type == NULL || !scope_descend(scope, type->span))
    return;
  check_type_depth(scope, type->parameter);
  check_type_depth(scope, type->result);
  scope_ascend(scope);
}

// Binders from the index `first` on belong together, and their names must differ.
static void bind_name(Scope *scope, Binder *binder, size_t first) {
  const Binder *earlier = scope_find(scope, binder->name);
  if (earlier != NULL && earlier->index >= first) {
    diagnostic_report(scope->diagnostics, SEVERITY_ERROR, binder->span, "%s is bound twice",
                      diagnostic_quote(scope->arena, diagnostic_text(scope->arena, binder->span)));
    diagnostic_report(scope->diagnostics, SEVERITY_NOTE, earlier->span, "it is also bound here");
  }
  check_type_depth(scope, binder->annotation);
  scope_bind(scope, binder);
}

static void check_arm_name(const Scope *scope, Span name) {
  if (source_spells(name, "True") || source_spells(name, "False"))
    diagnostic_report(scope->diagnostics, SEVERITY_WARNING, name,
                      "this binds a new name and fits any value; the booleans in a pattern are "
                      "'true' and 'false'");
}

static void bind_parts(Scope *scope, const Pattern *pattern, bool in_match, size_t first) {
  const PatternKind kind = pattern->kind;
  if (!scope_descend(scope, pattern->span))
    return;
  if (!in_match && kind != PATTERN_NAME && kind != PATTERN_WILDCARD && kind != PATTERN_TUPLE) {
    diagnostic_report(scope->diagnostics, SEVERITY_ERROR, pattern->span,
                      "only 'match' takes this pattern; here it must be a name, '_' or a tuple");
    in_match = true; // once is enough
  }
  if (kind == PATTERN_NAME && in_match)
    check_arm_name(scope, pattern->span);
  if (kind == PATTERN_NAME)
    bind_name(scope, pattern->binder, first);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      bind_parts(scope, pattern->parts.items[i], in_match, first);
  scope_ascend(scope);
}

static void bind_pattern(Scope *scope, const Pattern *pattern, bool in_match) {
  bind_parts(scope, pattern, in_match, scope->program->binder_count);
}

static void resolve_let(Resolver *resolver, Expression *let) {
  const Definitions *definitions = &let->let.definitions;
  unbound_enter_let(&resolver->unbound, resolver->scope, let);
  VECTOR_EACH (i, definitions)
    resolve(resolver, definitions->items[i].value);
  unbound_leave_let(&resolver->unbound);
  VECTOR_EACH (i, definitions)
    bind_pattern(resolver->scope, definitions->items[i].pattern, false);
}

static void check_function(const Scope *scope, const Definition *definition) {
  if (definition->pattern->kind != PATTERN_NAME)
    diagnostic_report(scope->diagnostics, SEVERITY_ERROR, definition->pattern->span,
                      "'letrec' defines functions, so this must be a name");
  else if (definition->value->kind != EXPRESSION_LAMBDA)
    diagnostic_report(scope->diagnostics, SEVERITY_ERROR, definition->value->span,
                      "'letrec' defines only functions, as 'f x = e' or 'f = \\x. e'; other values "
                      "need 'let', 'mu' or the normal dialect");
}

static void resolve_letrec(Resolver *resolver, Expression *letrec) {
  Scope *scope = resolver->scope;
  const Definitions *definitions = &letrec->let.definitions;
  const size_t first = scope->program->binder_count;
  if (scope->program->dialect == DIALECT_NORMAL)
    letrec_name_definitions(scope->arena, scope->program->names, letrec);
  VECTOR_EACH (i, definitions)
    bind_parts(scope, definitions->items[i].pattern, false, first);
  VECTOR_EACH (i, definitions) {
    if (scope->program->dialect == DIALECT_EAGER)
      check_function(scope, &definitions->items[i]);
    resolve(resolver, definitions->items[i].value);
  }
}

static void resolve_match(Resolver *resolver, const Expression *match) {
  const size_t outer = resolver->scope->bindings.count;
  resolve(resolver, match->match.subject);
  VECTOR_EACH (i, &match->match.arms) {
    bind_pattern(resolver->scope, match->match.arms.items[i].pattern, true);
    resolve(resolver, match->match.arms.items[i].body);
    scope_return(resolver->scope, outer);
  }
}

// Resolves all but the body of a form that has one, and returns that with its names bound.
static Expression *resolve_head(Resolver *resolver, Expression *expression) {
  Scope *scope = resolver->scope;
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    resolve_variable(resolver, expression);
    return NULL;
  case EXPRESSION_LAMBDA:
    bind_pattern(scope, expression->lambda.parameter, false);
    return expression->lambda.body;
  case EXPRESSION_MU:
    bind_name(scope, expression->mu.binder, scope->program->binder_count);
    return expression->mu.body;
  case EXPRESSION_LET:
    resolve_let(resolver, expression);
    return expression->let.body;
  case EXPRESSION_LETREC:
    resolve_letrec(resolver, expression);
    return expression->let.body;
  case EXPRESSION_NEWVAR:
    scope->program->uses_effects = true;
    resolve(resolver, expression->newvar.initial);
    bind_name(scope, expression->newvar.binder, scope->program->binder_count);
    return expression->newvar.body;
  case EXPRESSION_MATCH:
    resolve_match(resolver, expression);
    return NULL;
  default:
    for (size_t i = 0; i < tree_child_count(expression); i++)
      resolve(resolver, tree_child(expression, i));
    return NULL;
  }
}

static void resolve(Resolver *resolver, Expression *expression) {
  Scope *scope = resolver->scope;
  if (!scope_descend(scope, expression->span))
    return;
  const size_t outer = scope->bindings.count;
  Expression *body = resolve_head(resolver, expression);
  if (body != NULL)
    resolve(resolver, body);
  scope_return(scope, outer);
  scope_ascend(scope);
}

void resolve_functional(Scope *scope) {
  Resolver resolver = {.scope = scope};
  resolve(&resolver, scope->program->terms.items[0]);
}
