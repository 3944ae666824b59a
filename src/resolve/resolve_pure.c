// Scope in `pure`, where no name is an error. A definition that names itself becomes a `letrec`,
// and a free name of digits a numeral.
#include "parse/literal.h"
#include "resolve/letters.h"
#include "resolve/resolve.h"
#include "syntax/tree.h"

#include <string.h>

static void resolve_name(Scope *scope, Expression *term) {
  const Name *name = term->variable.name;
  if (scope_use(scope, term))
    return;
  if (strspn(name->text, "0123456789") == name->length) {
    term->kind = EXPRESSION_INTEGER;
    term->integer = literal_decimal(scope->arena, term->span, false);
  } else if (!scope->letters.are_names) {
    letters_note_free(scope, term->span);
  }
}

static void resolve_lambda(Scope *scope, Expression *term) {
  Binder *binder = term->lambda.parameter->binder;
  const size_t free_count = scope->letters.free_count;
  scope_bind(scope, binder);
  resolve_pure(scope, term->lambda.body);
  if (binder->use_count == 0)
    letters_note_unused(scope, binder, free_count);
}

static void resolve_let(Scope *scope, Expression *term) {
  const Definition *definition = &term->let.definitions.items[0];
  scope_bind(scope, definition->pattern->binder);
  const Binder *outer = scope_enter_definition(scope, term, definition);
  resolve_pure(scope, definition->value);
  scope->within = outer;
  if (definition->pattern->binder->use_count > 0)
    term->kind = EXPRESSION_LETREC;
  resolve_pure(scope, term->let.body);
}

void resolve_pure(Scope *scope, Expression *term) {
  if (!scope_descend(scope, term->span))
    return;
  const size_t outer = scope->bindings.count;
  if (scope->letters.are_names)
    letters_part(scope, term);
  if (term->kind == EXPRESSION_VARIABLE) {
    resolve_name(scope, term);
  } else if (term->kind == EXPRESSION_LET) {
    resolve_let(scope, term);
  } else if (term->kind == EXPRESSION_LAMBDA) {
    resolve_lambda(scope, term);
  } else {
    for (size_t i = 0; i < tree_child_count(term); i++)
      resolve_pure(scope, tree_child(term, i));
    if (term->kind == EXPRESSION_APPLY)
      term->apply.within = scope->within;
  }
  if (!tree_is_open(term))
    scope_return(scope, outer);
  scope_ascend(scope);
}
