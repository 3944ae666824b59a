// Shallow binding: a table holds each name's innermost binder, and a stack what to put back.
#include "resolve/scope.h"

#include "parse/depth.h"

Binder **scope_place(FrontendScope *earlier, const Name *name) {
  while (earlier->innermost.count <= name->index)
    VECTOR_PUSH(earlier->names->arena, &earlier->innermost, NULL);
  return &earlier->innermost.items[name->index];
}

void scope_bind(Scope *scope, Binder *binder) {
  binder->index = scope->program->binder_count++;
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

bool scope_use(const Scope *scope, Expression *variable) {
  Binder *binder = scope_find(scope, variable->variable.name);
  variable->variable.binder = binder;
  if (binder != NULL)
    binder->use_count++;
  return binder != NULL;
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
