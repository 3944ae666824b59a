// The typing rules of patterns. A name that a pattern binds has one type, until a definition
// generalises it.
#include "types/infer.h"

#include "types/signature.h"
#include "types/unify.h"

Type *infer_binder(Typing *typing, const Binder *binder) {
  Type *type = NULL;
  if (binder->annotation != NULL) {
    type = signature_of_annotation(&typing->store, binder->annotation, &typing->variables);
  } else {
    type = type_variable(&typing->store);
    type->origin = &binder->span;
  }
  typing->assumptions[binder->index].type = type;
  infer_note_pointed(typing, binder->span, type);
  return type;
}

static void check(Typing *typing, const Pattern *pattern, Type *needed) {
  unify(&typing->store, pattern->span, infer_pattern(typing, pattern), needed);
}

static Type *infer_tuple(Typing *typing, const Patterns *parts) {
  Type *tuple = type_open(&typing->store, TYPE_TUPLE, parts->count);
  VECTOR_EACH (i, parts)
    tuple->parts[i] = infer_pattern(typing, parts->items[i]);
  return type_settle(tuple);
}

static Type *infer_cons(Typing *typing, const Patterns *parts) {
  Type *list = type_list(&typing->store, infer_pattern(typing, parts->items[0]));
  check(typing, parts->items[1], list);
  return list;
}

static Type *infer_list(Typing *typing, const Patterns *parts) {
  Type *list = type_list(&typing->store, type_variable(&typing->store));
  VECTOR_EACH (i, parts)
    check(typing, parts->items[i], list->parts[0]);
  return list;
}

static Type *infer_construction(Typing *typing, const Pattern *pattern) {
  Type *type = signature_of_constructor(&typing->store, pattern->constructor);
  VECTOR_EACH (i, &pattern->parts) {
    check(typing, pattern->parts.items[i], type->parts[0]);
    type = type->parts[1];
  }
  return type;
}

static Type *apply_rule(Typing *typing, const Pattern *pattern) {
  switch (pattern->kind) {
  case PATTERN_NAME:
    return infer_binder(typing, pattern->binder);
  case PATTERN_TUPLE:
    return infer_tuple(typing, &pattern->parts);
  case PATTERN_INTEGER:
    return type_int(&typing->store);
  case PATTERN_BOOLEAN:
    return type_bool(&typing->store);
  case PATTERN_CONS:
    return infer_cons(typing, &pattern->parts);
  case PATTERN_LIST:
    return infer_list(typing, &pattern->parts);
  case PATTERN_STRING:
    return type_string(&typing->store);
  case PATTERN_CONSTRUCTOR:
    return infer_construction(typing, pattern);
  case PATTERN_WILDCARD:
    break;
  }
  return type_variable(&typing->store);
}

Type *infer_pattern(Typing *typing, const Pattern *pattern) {
  const Span *outer = typing->store.place;
  typing->store.place = &pattern->span;
  Type *type = apply_rule(typing, pattern);
  infer_note_pointed(typing, pattern->span, type);
  typing->store.place = outer;
  return type;
}
