// Shallow binding: a table holds each name's innermost binder, and a stack what to put back.
#include "syntax/scope.h"

#include "syntax/depth.h"

static Binder **innermost_place(Scope *scope, const Name *name) {
  while (scope->innermost.count <= name->index)
    VECTOR_PUSH(scope->arena, &scope->innermost, NULL);
  return &scope->innermost.items[name->index];
}

static void enter(Scope *scope, Binder *binder) {
  Binder **place = innermost_place(scope, binder->name);
  VECTOR_PUSH(scope->arena, &scope->bindings, (Binding){binder, *place});
  *place = binder;
}

Scope scope_create(Arena *arena, Program *program, const FrontendScope *earlier,
                   Diagnostics *diagnostics) {
  Scope scope = {.arena = arena, .program = program, .diagnostics = diagnostics};
  if (earlier != NULL) {
    program->binder_count = earlier->binder_count;
    VECTOR_EACH (i, &earlier->binders)
      enter(&scope, earlier->binders.items[i]);
  }
  return scope;
}

void scope_bind(Scope *scope, Binder *binder) {
  binder->index = scope->program->binder_count++;
  enter(scope, binder);
}

void scope_bind_outermost(Scope *scope, Binder *binder) {
  scope_bind(scope, binder);
  scope->bindings.count--;
}

void scope_return(Scope *scope, size_t count) {
  while (scope->bindings.count > count) {
    const Binding binding = VECTOR_POP(&scope->bindings);
    *innermost_place(scope, binding.binder->name) = binding.hidden;
  }
}

Binder *scope_find(const Scope *scope, const Name *name) {
  return name->index < scope->innermost.count ? scope->innermost.items[name->index] : NULL;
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
