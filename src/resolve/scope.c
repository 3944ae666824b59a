// Shallow binding: a table holds each name's innermost binder, so a look-up takes constant time. A
// stack holds the binder that each one hides, to be put back when its scope ends.
#include "resolve/scope.h"

#include "parse/depth.h"
#include "syntax/tree.h"

#include <string.h>

Binder **scope_place(FrontendScope *earlier, const Name *name) {
  if (earlier->innermost.arena == NULL)
    earlier->innermost = TABLE_OF(Binder *, earlier->names->arena);
  return table_at(&earlier->innermost, name->index);
}

void scope_bind(Scope *scope, Binder *binder) {
  binder->index = scope->program->binder_count++;
  scope_reveal(scope, binder);
}

void scope_reveal(Scope *scope, Binder *binder) {
  Binder **place = scope_place(scope->earlier, binder->name);
  VECTOR_PUSH(scope->arena, &scope->bindings, (Binding){binder, *place});
  *place = binder;
}

void scope_bind_outermost(Scope *scope, Binder *binder) {
  scope_bind(scope, binder);
  scope->bindings.count--;
}

void scope_unbind_outermost(Scope *scope, const Binder *binder) {
  *scope_place(scope->earlier, binder->name) = NULL;
}

void scope_return(Scope *scope, size_t count) {
  while (scope->bindings.count > count) {
    const Binding binding = VECTOR_POP(&scope->bindings);
    *scope_place(scope->earlier, binding.binder->name) = binding.hidden;
  }
}

Binder *scope_find(const Scope *scope, const Name *name) {
  return *scope_place(scope->earlier, name);
}

const Name *scope_type_name(const Scope *scope, const Name *name) {
  const char *text = arena_format(scope->arena, "data %s", name->text);
  return name_intern(scope->program->names, text, strlen(text));
}

void scope_report(const Scope *scope, Severity severity, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(scope->diagnostics, severity, span, format, arguments);
  va_end(arguments);
}

const char *scope_quote(const Scope *scope, Span span) {
  return diagnostic_quote(scope->arena, diagnostic_text(scope->arena, span));
}

static void note_cursor(Scope *scope) {
  scope->met_cursor = true;
  VECTOR_EACH (i, &scope->bindings)
    VECTOR_PUSH(scope->arena, &scope->at_cursor, scope->bindings.items[i].binder);
}

bool scope_use(Scope *scope, Expression *variable) {
  if (!scope->met_cursor && source_encloses(scope->options->cursor, variable->span))
    note_cursor(scope);
  Binder *binder = scope_find(scope, variable->variable.name);
  variable->variable.binder = binder;
  if (binder != NULL)
    binder->use_count++;
  return binder != NULL;
}

const Binder *scope_enter_definition(Scope *scope, const Expression *let,
                                     const Definition *definition) {
  const Binder *outer = scope->within;
  if (definition->pattern->kind == PATTERN_NAME &&
      (tree_is_function(definition) || tree_is_open(let) || let->kind == EXPRESSION_LETREC))
    scope->within = definition->pattern->binder;
  return outer;
}

bool scope_descend(Scope *scope, Span span) {
  if (scope->depth == FRONTEND_DEPTH_LIMIT && !scope->too_deep) {
    depth_refuse(scope->diagnostics, span);
    scope->too_deep = true;
  }
  if (scope->too_deep)
    return false;
  scope->depth++;
  return true;
}

void scope_ascend(Scope *scope) {
  scope->depth--;
}
