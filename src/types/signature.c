// The tables of docs/types.md, as code.
#include "types/signature.h"

Type *signature_of_predefined(TypeStore *store, Predefined predefined) {
  Type *a = type_variable(store);
  switch (predefined) {
  case PREDEFINED_CALLCC: {
    Type *continuation = type_function(store, a, type_variable(store));
    return type_function(store, type_function(store, continuation, a), a);
  }
  case PREDEFINED_REF:
    return type_function(store, a, type_reference(store, a));
  case PREDEFINED_VAL:
    return type_function(store, type_reference(store, a), a);
  case PREDEFINED_NOT:
    return type_function(store, type_bool(store), type_bool(store));
  case PREDEFINED_PRINT:
    return type_function(store, a, type_unit(store));
  case PREDEFINED_READ:
    return type_function(store, type_unit(store), type_int(store));
  case PREDEFINED_REC:
    return type_function(store, type_function(store, a, a), a);
  case PREDEFINED_EXPLODE:
    return type_function(store, type_string(store), type_list(store, type_int(store)));
  case PREDEFINED_IMPLODE:
    return type_function(store, type_list(store, type_int(store)), type_string(store));
  case PREDEFINED_SHOW:
    return type_function(store, a, type_string(store));
  case PREDEFINED_EQUAL:
    return type_function(store, a, type_function(store, a, type_bool(store)));
  case PREDEFINED_COMPARE:
    return type_function(store, a, type_function(store, a, type_int(store)));
  case PREDEFINED_STOP:
    return type_function(store, type_string(store), a);
  case PREDEFINED_WRITE:
    return type_function(store, type_string(store), type_unit(store));
  case PREDEFINED_READLINE:
    return type_function(store, type_unit(store), type_string(store));
  case PREDEFINED_ERROR:
  case PREDEFINED_TYPEERROR:
    break;
  }
  return a;
}

static OperatorSignature binary(Type *operand, Type *result) {
  return (OperatorSignature){operand, operand, result};
}

static OperatorSignature unary(Type *operand) {
  return (OperatorSignature){operand, NULL, operand};
}

OperatorSignature signature_of_operator(TypeStore *store, Operator operation) {
  switch (operation) {
  case OPERATOR_ADD:
  case OPERATOR_SUBTRACT:
  case OPERATOR_MULTIPLY:
  case OPERATOR_DIVIDE:
  case OPERATOR_REMAINDER:
    return binary(type_int(store), type_int(store));
  case OPERATOR_EQUAL:
  case OPERATOR_NOT_EQUAL:
  case OPERATOR_LESS:
  case OPERATOR_LESS_EQUAL:
  case OPERATOR_GREATER:
  case OPERATOR_GREATER_EQUAL:
    return binary(type_int(store), type_bool(store));
  case OPERATOR_SAME_REFERENCE:
    return binary(type_reference(store, type_variable(store)), type_bool(store));
  case OPERATOR_AND:
  case OPERATOR_OR:
  case OPERATOR_IMPLIES:
  case OPERATOR_IFF:
  case OPERATOR_AND_THEN:
  case OPERATOR_OR_ELSE:
    return binary(type_bool(store), type_bool(store));
  case OPERATOR_CONS: {
    Type *list = type_list(store, type_variable(store));
    return (OperatorSignature){list->parts[0], list, list};
  }
  case OPERATOR_JOIN:
    return binary(type_string(store), type_string(store));
  case OPERATOR_ASSIGN: {
    Type *content = type_variable(store);
    return (OperatorSignature){type_reference(store, content), content, content};
  }
  case OPERATOR_SEQUENCE: {
    Type *result = type_variable(store);
    return (OperatorSignature){type_variable(store), result, result};
  }
  case OPERATOR_NEGATE:
    return unary(type_int(store));
  case OPERATOR_NOT:
    break;
  }
  return unary(type_bool(store));
}

static Type *variable_of(TypeStore *store, const Annotation *annotation, Map *variables) {
  const Name *name = annotation->name;
  void **variable = map_place(store->arena, variables, name->text, name->length);
  if (*variable == NULL)
    *variable = type_variable(store);
  return *variable;
}

static Type *compose(TypeStore *store, TypeKind kind, const Annotations *parts, Map *variables) {
  Type *type = type_open(store, kind, parts->count);
  VECTOR_EACH (i, parts)
    type->parts[i] = signature_of_annotation(store, parts->items[i], variables);
  return type_settle(type);
}

Type *signature_of_annotation(TypeStore *store, const Annotation *annotation, Map *variables) {
  static const TypeKind kinds[] = {
      [ANNOTATION_FUNCTION] = TYPE_FUNCTION, [ANNOTATION_TUPLE] = TYPE_TUPLE,
      [ANNOTATION_LIST] = TYPE_LIST,         [ANNOTATION_DATA] = TYPE_DATA,
      [ANNOTATION_INT] = TYPE_INT,           [ANNOTATION_BOOL] = TYPE_BOOL,
      [ANNOTATION_STRING] = TYPE_STRING,     [ANNOTATION_REFERENCE] = TYPE_REFERENCE,
  };
  if (annotation->kind == ANNOTATION_VARIABLE)
    return variable_of(store, annotation, variables);
  Type *type = compose(store, kinds[annotation->kind], &annotation->parts, variables);
  type->data = annotation->data;
  type->origin = &annotation->span;
  return type;
}

Type *signature_of_constructor(TypeStore *store, const Constructor *constructor) {
  Map variables = {0};
  Type *type = compose(store, TYPE_DATA, &constructor->type->parameters, &variables);
  type->data = constructor->type;
  for (size_t i = constructor->fields.count; i-- > 0;)
    type = type_function(
        store, signature_of_annotation(store, constructor->fields.items[i], &variables), type);
  return type;
}
