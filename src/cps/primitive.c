// Answers about primitives, read off their table.
#include "cps/primitive.h"

const PrimitiveInfo *primitive_info(Primitive primitive) {
  static const PrimitiveInfo table[] = {
#define X(identifier, spelling, purpose, given, ...)                                               \
  {.name = spelling, .role = ROLE_##purpose, .kinds = given, .code = __VA_ARGS__},
      PRIMITIVES(X)
#undef X
  };
  return &table[primitive];
}

Acceptance primitive_acceptance(Operation operation) {
  const Kinds listed = primitive_info(operation.primitive)->kinds;
  const Kinds narrow = KIND_WIDE_TUPLE - 1;
  switch (operation.primitive) {
  case PRIMITIVE_IS_TUPLE:
  case PRIMITIVE_NEED_TUPLE:
    return (Acceptance){kinds_of_tuple(operation.width), kinds_of_tuple(operation.width) & narrow};
  case PRIMITIVE_NEED_COMPONENT: {
    const Kinds wide_enough = KINDS_TUPLE & ~(kinds_of_tuple(operation.index + 1) - 1);
    return (Acceptance){wide_enough, operation.index < NARROW_WIDTHS ? wide_enough : 0};
  }
  case PRIMITIVE_IS_DATA:
    return (Acceptance){operation.variant->kind, operation.variant->kind & ~KIND_OTHER_DATA};
  case PRIMITIVE_IS_SMALL:
  case PRIMITIVE_NEED_DIVISOR:
    return (Acceptance){listed, 0};
  default:
    return listed == 0 ? (Acceptance){KINDS_ALL, 0} : (Acceptance){listed, listed};
  }
}

Kinds primitive_result(Operation operation) {
  const PrimitiveInfo *info = primitive_info(operation.primitive);
  if (operation.primitive == PRIMITIVE_TUPLE)
    return kinds_of_tuple(operation.width);
  if (operation.primitive == PRIMITIVE_DATA)
    return operation.variant->kind;
  if (info->role == ROLE_TEST)
    return KINDS_BOOLEAN;
  return info->role == ROLE_CHECK ? 0 : info->kinds;
}

bool primitive_has_header(Operation maker) {
  return maker.primitive == PRIMITIVE_DATA ||
         (maker.primitive == PRIMITIVE_TUPLE && maker.width != 2);
}

bool primitive_is_test(Primitive primitive) {
  return primitive_info(primitive)->role == ROLE_TEST;
}

bool primitive_takes_integers(Primitive primitive) {
  return primitive_info(primitive)->small_code != NULL;
}

bool primitive_is_arithmetic(Primitive primitive) {
  return primitive_info(primitive)->role == ROLE_PURE && primitive_takes_integers(primitive);
}

bool primitive_is_pure(Primitive primitive) {
  const Role role = primitive_info(primitive)->role;
  return role == ROLE_PURE || role == ROLE_TEST;
}

bool primitive_is_movable(Primitive primitive) {
  return primitive_is_pure(primitive) && primitive != PRIMITIVE_REFERENCE &&
         primitive != PRIMITIVE_CONTENTS && primitive != PRIMITIVE_CAPTURE;
}
