// Making types, finding their representatives, and the limit on work.
#include "types/type.h"

// Making a type costs several visits, so the limit bounds memory too.
enum {
  WORK_PER_TYPE = 8,
  WORK_AT_LEAST = 2000000 * WORK_PER_TYPE,
  WORK_PER_SOURCE_BYTE = 4 * WORK_PER_TYPE,
};

TypeStore type_store(Arena *arena, const Program *program, Diagnostics *diagnostics) {
  size_t size = program->source->length;
  VECTOR_EACH (i, &program->modules)
    size += program->modules.items[i]->source->length;
  return (TypeStore){.arena = arena,
                     .level = LEVEL_OUTERMOST,
                     .work_left = WORK_AT_LEAST + size * WORK_PER_SOURCE_BYTE,
                     .diagnostics = diagnostics};
}

void type_refuse(TypeStore *store) {
  longjmp(store->refusal, 1);
}

void type_spend(TypeStore *store, size_t work) {
  if (work > store->work_left) {
    diagnostic_report(store->diagnostics, SEVERITY_ERROR, *store->place,
                      "the types grow too large here: inference has reached its limit on work");
    type_refuse(store);
  }
  store->work_left -= work;
}

Type *type_open(TypeStore *store, TypeKind kind, size_t part_count) {
  type_spend(store, WORK_PER_TYPE + part_count);
  Type *type = arena_allocate(store->arena, 1, sizeof(Type) + part_count * sizeof(Type *));
  type->kind = kind;
  type->level = kind == TYPE_VARIABLE ? store->level : LEVEL_GROUND;
  type->part_count = (uint32_t)part_count;
  type->origin = store->place;
  return type;
}

Type *type_settle(Type *type) {
  type->level = LEVEL_GROUND;
  for (size_t i = 0; i < type->part_count; i++) {
    const Level level = type_find(type->parts[i])->level;
    if (level > type->level)
      type->level = level;
  }
  return type;
}

Type *type_variable(TypeStore *store) {
  return type_open(store, TYPE_VARIABLE, 0);
}

Type *type_int(TypeStore *store) {
  return type_open(store, TYPE_INT, 0);
}

Type *type_bool(TypeStore *store) {
  return type_open(store, TYPE_BOOL, 0);
}

Type *type_string(TypeStore *store) {
  return type_open(store, TYPE_STRING, 0);
}

Type *type_unit(TypeStore *store) {
  return type_open(store, TYPE_TUPLE, 0);
}

Type *type_function(TypeStore *store, Type *parameter, Type *result) {
  Type *type = type_open(store, TYPE_FUNCTION, 2);
  type->parts[0] = parameter;
  type->parts[1] = result;
  return type_settle(type);
}

static Type *container(TypeStore *store, TypeKind kind, Type *part) {
  Type *type = type_open(store, kind, 1);
  type->parts[0] = part;
  return type_settle(type);
}

Type *type_list(TypeStore *store, Type *element) {
  return container(store, TYPE_LIST, element);
}

Type *type_reference(TypeStore *store, Type *content) {
  return container(store, TYPE_REFERENCE, content);
}

Type *type_find(Type *type) {
  for (; type->link != NULL; type = type->link)
    if (type->link->link != NULL)
      type->link = type->link->link; // halves the path
  return type;
}
