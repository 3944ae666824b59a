// What a prompt keeps from one input to the next: its names, and the files that it has imported.
#include "resolve/frontend.h"
#include "resolve/scope.h"
#include "resolve/search.h"

void frontend_define(FrontendScope *scope, Binder *binder) {
  Binder **place = scope_place(scope, binder->name);
  if (*place != binder)
    VECTOR_PUSH(scope->names->arena, &scope->binders, binder);
  *place = binder;
}

Binder *frontend_find(FrontendScope *scope, const Name *name) {
  return *scope_place(scope, name);
}

static bool has_changed(const Module *module) {
  struct stat status;
  if (stat(module->source->path, &status) != 0)
    return true;
  const Module now = search_describe(&status);
  return now.identity[1] != module->identity[1] || now.changed_at != module->changed_at;
}

void frontend_forget_changed(FrontendScope *scope) {
  Modules *modules = &scope->modules;
  size_t first = 0;
  while (first < modules->count && !has_changed(modules->items[first]))
    first++;
  size_t count = first;
  for (size_t i = first; i < modules->count; i++)
    if (modules->items[i]->source->is_library && !has_changed(modules->items[i]))
      modules->items[count++] = modules->items[i];
  modules->count = count;
}
