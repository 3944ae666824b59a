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

Type *signature_of_annotation(TypeStore *store, const Annotation *annotation) {
  Type *type = NULL;
  if (annotation->kind == ANNOTATION_FUNCTION)
    type = type_function(store, signature_of_annotation(store, annotation->parameter),
                         signature_of_annotation(store, annotation->result));
  else
    type = annotation->kind == ANNOTATION_INT ? type_int(store) : type_bool(store);
  type->origin = &annotation->span;
  return type;
}
