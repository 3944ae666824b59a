// Both walks stop wherever a level shows that nothing below concerns them, and take a shared part
// once, so their cost is that of the generic part of the graph.
#include "types/scheme.h"

void scheme_generalise(TypeStore *store, Type *type) {
  type = type_find(type);
  if (type->level <= store->level || type->level == LEVEL_GENERIC)
    return;
  if (type->kind == TYPE_VARIABLE) {
    type->level = LEVEL_GENERIC;
    return;
  }
  type_spend(store, type->part_count);
  for (size_t i = 0; i < type->part_count; i++)
    scheme_generalise(store, type->parts[i]);
  type_settle(type);
}

static Type *copy_generic(TypeStore *store, Type *type) {
  type = type_find(type);
  if (type->level != LEVEL_GENERIC)
    return type;
  if (type->walk == store->walk)
    return type->copy;
  Type *copy = type_open(store, type->kind, type->part_count);
  copy->data = type->data;
  copy->origin = type->origin;
  type->walk = store->walk;
  type->copy = copy;
  if (type->kind == TYPE_VARIABLE)
    return copy;
  for (size_t i = 0; i < type->part_count; i++)
    copy->parts[i] = copy_generic(store, type->parts[i]);
  return type_settle(copy);
}

Type *scheme_instantiate(TypeStore *store, Type *scheme) {
  store->walk++;
  return copy_generic(store, scheme);
}
