// The types that are given and not inferred: of predefined names, operators, constructors and
// annotations. Each call makes a new instance, whose origin is the store's place or the annotation.
#ifndef TYPES_SIGNATURE_H
#define TYPES_SIGNATURE_H

#include "support/map.h"
#include "types/type.h"

// An operator with one operand has no `right`.
typedef struct {
  Type *left, *right, *result;
} OperatorSignature;

Type *signature_of_predefined(TypeStore *store, Predefined predefined);
OperatorSignature signature_of_operator(TypeStore *store, Operator operation);
Type *signature_of_constructor(TypeStore *store, const Constructor *constructor);

// `variables` has, by name, the type variables that have been met in its scope.
Type *signature_of_annotation(TypeStore *store, const Annotation *annotation, Map *variables);

#endif
