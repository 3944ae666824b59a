// The names that are in scope during a walk over the tree, and how deep the walk is.
#ifndef SYNTAX_SCOPE_H
#define SYNTAX_SCOPE_H

#include "syntax/frontend.h"

typedef struct {
  Binder *binder, *hidden;
} Binding;

typedef struct {
  Arena *arena;
  Program *program;
  Diagnostics *diagnostics;
  Binders innermost;        // by the index of the name
  VECTOR(Binding) bindings; // outermost first; its count marks a point to return to
  size_t depth;
  bool too_deep;
} Scope;

// Starts with the binders that a prompt has, if `earlier` is not NULL.
Scope scope_create(Arena *arena, Program *program, const FrontendScope *earlier,
                   Diagnostics *diagnostics);

// Gives the binder its index, and lets it hide any other of its name.
void scope_bind(Scope *scope, Binder *binder);

// The same for the rest of the walk. No binder of that name may be in scope.
void scope_bind_outermost(Scope *scope, Binder *binder);

// Undoes every binding after the first `count`.
void scope_return(Scope *scope, size_t count);

// NULL if the name is unbound.
Binder *scope_find(const Scope *scope, const Name *name);

// Ties a variable to its binder and counts the use. False if it has none.
bool scope_use(const Scope *scope, Expression *variable);

// Goes one level down, to be undone by `scope_ascend`. False, past the limit, ends the walk.
bool scope_descend(Scope *scope, Span span);
void scope_ascend(Scope *scope);

#endif
