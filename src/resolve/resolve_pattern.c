// Binds the names of patterns. In an arm, the name of a constructor becomes that constructor.
#include "parse/character.h"
#include "parse/slip.h"
#include "resolve/resolve.h"
#include "support/suggestion.h"
#include "syntax/tree.h"

enum { MOST_OFFERED = 2000 }; // of the names in scope, for one that may be mistyped

void resolve_binder(Scope *scope, Binder *binder, size_t first) {
  const Binder *earlier = scope_find(scope, binder->name);
  if (earlier != NULL && earlier->index >= first) {
    scope_report(scope, SEVERITY_ERROR, binder->span, "%s is bound twice",
                 scope_quote(scope, binder->span));
    scope_report(scope, SEVERITY_NOTE, earlier->span, "it is also bound here");
  }
  scope_bind(scope, binder);
}

static const Constructor *constructor_named(const Scope *scope, const Name *name) {
  const Binder *binder = scope_find(scope, name);
  return binder != NULL ? binder->constructor : NULL;
}

static void offer_constructor(Suggestion *suggestion, const Binder *binder) {
  if (binder->constructor != NULL)
    suggestion_offer(suggestion, binder->name->text);
}

// NULL if none is near.
static const char *nearest_constructor(const Scope *scope, const Name *name) {
  Suggestion suggestion = {.typed = name->text};
  for (size_t i = 0; i < scope->bindings.count && i < MOST_OFFERED; i++)
    offer_constructor(&suggestion, scope->bindings.items[i].binder);
  for (size_t i = 0; i < scope->earlier->binders.count && i < MOST_OFFERED; i++)
    offer_constructor(&suggestion, scope->earlier->binders.items[i]);
  return suggestion.best;
}

static void check_arm_name(const Scope *scope, const Binder *binder) {
  const char first = *binder->name->text;
  const char *near = first >= 'A' && first <= 'Z' ? nearest_constructor(scope, binder->name) : NULL;
  if (source_spells(binder->span, "True") || source_spells(binder->span, "False")) {
    scope_report(scope, SEVERITY_WARNING, binder->span,
                 "this binds a new name and fits any value; the booleans in a pattern are "
                 "'true' and 'false'");
  } else if (near != NULL && binder->name->length > 1) {
    scope_report(scope, SEVERITY_WARNING, binder->span,
                 "this binds a new name and fits any value; did you mean the constructor %s?",
                 diagnostic_quote(scope->arena, near));
    diagnostic_offer_fix(scope->diagnostics, (Fix){binder->span, near});
  }
}

static void report_unknown(const Scope *scope, const Pattern *pattern) {
  const char *near = nearest_constructor(scope, pattern->name);
  scope_report(scope, SEVERITY_ERROR, pattern->span,
               "%s is no constructor, so nothing may follow it%s",
               diagnostic_quote(scope->arena, pattern->name->text),
               near == NULL ? ""
                            : arena_format(scope->arena, "; did you mean %s?",
                                           diagnostic_quote(scope->arena, near)));
  diagnostic_offer_fix(scope->diagnostics, (Fix){character_first_name(pattern->span), near});
}

static void resolve_constructor(const Scope *scope, Pattern *pattern) {
  const Constructor *constructor = pattern->constructor = constructor_named(scope, pattern->name);
  if (constructor == NULL) {
    report_unknown(scope, pattern);
    return;
  }
  const size_t count = constructor->fields.count;
  const bool is_tupled =
      pattern->parts.count == 1 && count > 1 && pattern->parts.items[0]->kind == PATTERN_TUPLE;
  if (pattern->parts.count != count)
    scope_report(
        scope, SEVERITY_ERROR, pattern->span, "%s has %zu field%s, but this gives it %zu%s",
        diagnostic_quote(scope->arena, pattern->name->text), count, count == 1 ? "" : "s",
        pattern->parts.count, is_tupled ? "; fields are parted by blanks, not commas" : "");
}

static bool always_fits(PatternKind kind) {
  return kind == PATTERN_NAME || kind == PATTERN_WILDCARD || kind == PATTERN_TUPLE;
}

static void bind_name(Scope *scope, Binder *binder, bool in_arm, size_t first) {
  if (in_arm)
    check_arm_name(scope, binder);
  else if (constructor_named(scope, binder->name) != NULL)
    scope_report(scope, SEVERITY_WARNING, binder->span,
                 "this binds a new name, which hides the constructor; only 'match' tests for one");
  if (binder->annotation != NULL)
    resolve_annotation(scope, binder->annotation, in_arm);
  resolve_binder(scope, binder, first);
}

static void bind_parts(Scope *scope, Pattern *pattern, bool in_arm, size_t first) {
  if (!scope_descend(scope, pattern->span))
    return;
  if (!in_arm && !always_fits(pattern->kind)) {
    scope_report(scope, SEVERITY_ERROR, pattern->span,
                 "only 'match' takes this pattern; here it must be a name, '_' or a tuple");
    in_arm = true; // once is enough
  }
  if (in_arm && pattern->kind == PATTERN_NAME && pattern->binder->annotation == NULL &&
      constructor_named(scope, pattern->binder->name) != NULL)
    *pattern = (Pattern){PATTERN_CONSTRUCTOR, pattern->span, .name = pattern->binder->name};
  if (pattern->kind == PATTERN_CONSTRUCTOR)
    resolve_constructor(scope, pattern);
  if (pattern->kind == PATTERN_NAME)
    bind_name(scope, pattern->binder, in_arm, first);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      bind_parts(scope, pattern->parts.items[i], in_arm, first);
  scope_ascend(scope);
}

void resolve_pattern(Scope *scope, Pattern *pattern, size_t first) {
  bind_parts(scope, pattern, false, first);
}

void resolve_arm_pattern(Scope *scope, Pattern *pattern) {
  bind_parts(scope, pattern, true, scope->program->binder_count);
}

bool resolve_refuse_clause(Scope *scope, const Definition *definition) {
  for (const Expression *rest = definition->value; rest->kind == EXPRESSION_LAMBDA;
       rest = rest->lambda.body) {
    const Pattern *parameter = rest->lambda.parameter;
    if (!always_fits(parameter->kind)) {
      scope_report(scope, SEVERITY_ERROR, parameter->span, SLIP_CLAUSES);
      scope_report(scope, SEVERITY_NOTE, definition->pattern->span,
                   "if this is a test and no definition, write '==' for its '='");
      return true;
    }
  }
  return false;
}
