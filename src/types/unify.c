// Compound types are joined once their parts agree, so shared parts are compared once. The occurs
// check is exact, and is made before a variable is bound, so a fault is reported where it arises.
//
//   'a -> int = bool -> 'b     binds 'a to bool, and 'b to int
//   'a = 'a -> 'b              fails the occurs check: no type can contain itself
#include "types/unify.h"

#include "types/record.h"
#include "types/show.h"

#include <string.h>

// The innermost two types that cannot be made equal.
typedef struct {
  Type *found, *needed;
} Clash;

// Whether `admit` has nothing to do in this type: it has no level to lower, and the variable cannot
// be in it. A variable is in no type of a lower level than its own; and if no search has reached
// it, in no type that has been searched. The second fact keeps `f (f (f ...))` linear as its type
// grows.
static bool can_skip(const Type *variable, const Type *type) {
  return type->searched &&
         (type->level < variable->level || (type->level == variable->level && !variable->searched));
}

// Readies a type to be the variable's value, by lowering its levels to the variable's.
// Fails if the variable occurs in it.
static bool admit(TypeStore *store, const Type *variable, Type *type) {
  type = type_find(type);
  if (type == variable)
    return false;
  if (type->walk == store->walk || can_skip(variable, type))
    return true;
  type->walk = store->walk;
  type->searched = true;
  if (type->kind == TYPE_VARIABLE) {
    if (type->level > variable->level)
      type->level = variable->level;
    return true;
  }
  type_spend(store, type->part_count);
  for (size_t i = 0; i < type->part_count; i++)
    if (!admit(store, variable, type->parts[i]))
      return false;
  type_settle(type);
  return true;
}

static bool bind(TypeStore *store, Type *variable, Type *type) {
  store->walk++;
  if (!admit(store, variable, type))
    return false;
  record_binding(store, variable, type);
  variable->link = type;
  return true;
}

static bool join(TypeStore *store, Type *found, Type *needed, Clash *clash) {
  found = type_find(found);
  needed = type_find(needed);
  if (found == needed)
    return true;
  *clash = (Clash){found, needed};
  if (needed->kind == TYPE_VARIABLE)
    return bind(store, needed, found);
  if (found->kind == TYPE_VARIABLE)
    return bind(store, found, needed);
  if (found->kind != needed->kind || found->part_count != needed->part_count ||
      found->data != needed->data)
    return false;
  type_spend(store, found->part_count);
  for (size_t i = 0; i < found->part_count; i++)
    if (!join(store, found->parts[i], needed->parts[i], clash))
      return false;
  if (found->part_count > 0) // an `int` or a `bool` stays apart, and so keeps its own origin
    needed->link = found;
  return true;
}

static bool are_namesakes(Clash clash) {
  return (clash.found->data != NULL || clash.needed->data != NULL) &&
         strcmp(show_name(clash.found), show_name(clash.needed)) == 0;
}

void unify(TypeStore *store, Span span, Type *found, Type *needed) {
  Clash clash = {found, needed};
  record_equation(store, span, found, needed);
  const bool has_solution = join(store, found, needed, &clash);
  record_solved(store, has_solution);
  if (has_solution)
    return;
  const bool circular = clash.found->kind == TYPE_VARIABLE || clash.needed->kind == TYPE_VARIABLE;
  TypeNamer namer = show_begin(store);
  const char *found_text = show_type(&namer, found, SHOW_LINE);
  const char *needed_text = show_type(&namer, needed, SHOW_LINE);
  diagnostic_report(store->diagnostics, SEVERITY_ERROR, span,
                    "this has type %s, but %s is needed%s", found_text, needed_text,
                    circular ? ", and no type can contain itself" : "");
  if (are_namesakes(clash))
    diagnostic_report(store->diagnostics, SEVERITY_NOTE,
                      (clash.found->data != NULL ? clash.found : clash.needed)->data->span,
                      "this type is not the other one of its name");
  show_origin(store, &namer, clash.found);
  show_origin(store, &namer, clash.needed);
  type_refuse(store);
}
