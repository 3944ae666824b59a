// The types that are given and not inferred: of predefined names, operators and annotations.
// Each call makes a new instance, whose origin is the store's place or the annotation.
#ifndef TYPES_SIGNATURE_H
#define TYPES_SIGNATURE_H

#include "syntax/ast.h"
#include "types/type.h"

// An operator with one operand has no `right`.
typedef struct {
  Type *left, *right, *result;
} OperatorSignature;

Type *signature_of_predefined(TypeStore *store, Predefined predefined);
OperatorSignature signature_of_operator(TypeStore *store, Operator operation);
Type *signature_of_annotation(TypeStore *store, const Annotation *annotation);

#endif
