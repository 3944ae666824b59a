// The one table of primitives: how each is printed, what passes may assume of it, and its C.
#ifndef CPS_PRIMITIVE_H
#define CPS_PRIMITIVE_H

#include "cps/kinds.h"

typedef enum {
  ROLE_PURE,   // gives a value; may be dropped if that is unused, but not always moved
  ROLE_TEST,   // the same, giving a boolean; may also be the condition of an `if`
  ROLE_CHECK,  // faults unless its operand is as needed
  ROLE_EFFECT, // must run, and in order
  ROLE_FAULT,  // never returns
} Role;

// Columns: identifier, printed name, role, kinds given (or, by a test or check of one operand,
// accepted), C, and C for small integers if the operands are integers.
// In the C, $0 and $1 are operands, $w and $i the width and index, $t the text, $s the site and
// $r the result. $g is `large_` where a small version has the fast path already, and else nothing.
// An empty template is one that the code generator spells out itself.
// clang-format off
#define PRIMITIVES(X)                                                                              \
  X(ADD, "add", PURE, KIND_INTEGER, "lam_$gadd($0, $1)", "lam_add_overflows($0, $1, &$r)")         \
  X(SUBTRACT, "subtract", PURE, KIND_INTEGER, "lam_$gsubtract($0, $1)",                            \
    "lam_subtract_overflows($0, $1, &$r)")                                                         \
  X(MULTIPLY, "multiply", PURE, KIND_INTEGER, "lam_$gmultiply($0, $1)",                            \
    "lam_multiply_overflows($0, $1, &$r)")                                                         \
  X(DIVIDE, "divide", PURE, KIND_INTEGER, "lam_$gdivide($0, $1)",                                  \
    "lam_divide_overflows($0, $1, &$r)")                                                           \
  X(REMAINDER, "remainder", PURE, KIND_INTEGER, "lam_$gremainder($0, $1)",                         \
    "lam_remainder_overflows($0, $1, &$r)")                                                        \
  X(NOT, "not", PURE, KINDS_BOOLEAN, "lam_boolean($0 == LAM_FALSE)", NULL)                         \
  X(AND, "and", PURE, KINDS_BOOLEAN, "$0 & $1", NULL)                                              \
  X(OR, "or", PURE, KINDS_BOOLEAN, "$0 | $1", NULL)                                                \
  X(TUPLE, "tuple", PURE, 0, "", NULL)                                                             \
  X(FIELD, "field", PURE, KINDS_ALL, "lam_fields($0, $w)[$i]", NULL)                               \
  X(COMPONENT, "component", PURE, KINDS_ALL, "lam_component($0, $i)", NULL)                        \
  X(CONS, "cons", PURE, KIND_CONS, "lam_cons($0, $1)", NULL)                                       \
  X(HEAD, "head", PURE, KINDS_ALL, "lam_head($0)", NULL)                                           \
  X(TAIL, "tail", PURE, KINDS_ALL, "lam_tail($0)", NULL)                                           \
  X(REVERSE, "reverse", PURE, KIND_CONS, "lam_reverse($0)", NULL)                                  \
  X(REFERENCE, "reference", PURE, KIND_REFERENCE, "lam_reference($0)", NULL)                       \
  X(CONTENTS, "contents", PURE, KINDS_ALL, "lam_contents($0)", NULL)                               \
  X(CAPTURE, "capture", PURE, KIND_FUNCTION, "lam_capture()", NULL)                                \
  X(PEEK, "peek", PURE, KINDS_ALL, "lam_peek($0)", NULL)                                           \
  X(FREE_NAME, "free_name", PURE, KIND_FUNCTION, "lam_free_name($t)", NULL)                        \
  X(NUMERAL, "numeral", PURE, KIND_FUNCTION, "lam_numeral($0)", NULL)                              \
  X(INITIAL, "initial", PURE, KIND_INTEGER, "lam_initial_value($i)", NULL)                         \
  X(DEPTH_LIMIT, "depth_limit", PURE, KIND_INTEGER, "lam_depth_limit", NULL)                       \
  X(SITE, "site", PURE, KIND_INTEGER, "$s", NULL)                                                  \
  X(OUTER, "outer", PURE, KINDS_ALL, "lam_outer($0, $w, $i)", NULL)                                \
                                                                                                   \
  X(EQUAL, "equal", TEST, 0, "lam_$gequal($0, $1)", "$0 == $1")                                    \
  X(NOT_EQUAL, "not_equal", TEST, 0, "!lam_$gequal($0, $1)", "$0 != $1")                           \
  X(LESS, "less", TEST, 0, "lam_$gless($0, $1)", "$0 < $1")                                        \
  X(LESS_EQUAL, "less_equal", TEST, 0, "!lam_$gless($1, $0)", "$0 <= $1")                          \
  X(GREATER, "greater", TEST, 0, "lam_$gless($1, $0)", "$0 > $1")                                  \
  X(GREATER_EQUAL, "greater_equal", TEST, 0, "!lam_$gless($0, $1)", "$0 >= $1")                    \
  X(SAME, "same", TEST, 0, "lam_same($0, $1)", NULL)                                               \
  X(IS_SMALL, "is_small", TEST, KIND_INTEGER, "lam_is_small($0)", NULL)                            \
  X(IS_INTEGER, "is_integer", TEST, KIND_INTEGER, "lam_is_integer($0)", NULL)                      \
  X(IS_TRUE, "is_true", TEST, KIND_TRUE, "$0 == LAM_TRUE", NULL)                                   \
  X(IS_FALSE, "is_false", TEST, KIND_FALSE, "$0 == LAM_FALSE", NULL)                               \
  X(IS_NIL, "is_nil", TEST, KIND_NIL, "$0 == LAM_NIL", NULL)                                       \
  X(IS_CONS, "is_cons", TEST, KIND_CONS, "lam_is_cons($0)", NULL)                                  \
  X(IS_TUPLE, "is_tuple", TEST, 0, "lam_is_tuple($0, $w)", NULL)                                   \
                                                                                                   \
  X(NEED_INTEGER, "need_integer", CHECK, KIND_INTEGER, "lam_need_integer($0, $s)", "")             \
  X(NEED_BOOLEAN, "need_boolean", CHECK, KINDS_BOOLEAN, "lam_need_boolean($0, $s)", NULL)          \
  X(NEED_FUNCTION, "need_function", CHECK, KIND_FUNCTION, "lam_need_function($0, $s)", NULL)       \
  X(NEED_FUNCTION_HINTED, "need_function", CHECK, KIND_FUNCTION,                                   \
    "lam_need_function_hinted($0, $t, $s)", NULL)                                                  \
  X(NEED_REFERENCE, "need_reference", CHECK, KIND_REFERENCE, "lam_need_reference($0, $s)", NULL)   \
  X(NEED_TUPLE, "need_tuple", CHECK, 0, "lam_need_tuple($0, $w, $s)", NULL)                        \
  X(NEED_COMPONENT, "need_component", CHECK, 0, "lam_need_component($0, $i, $s)", NULL)            \
  X(NEED_DIVISOR, "need_divisor", CHECK, KIND_INTEGER, "lam_need_divisor($0, $s)", NULL)           \
                                                                                                   \
  X(FORCE, "force", EFFECT, KINDS_EVALUATED, "lam_force($0)", NULL)                                \
  X(READ, "read", EFFECT, KIND_INTEGER, "lam_read($s)", NULL)                                      \
  X(PRINT, "print", EFFECT, 0, "lam_print($0)", NULL)                                              \
  X(ASSIGN, "assign", EFFECT, 0, "lam_assign($0, $1)", NULL)                                       \
  X(SET_TAIL, "set_tail", EFFECT, 0, "lam_set_tail($0, $1)", NULL)                                 \
  X(STASH, "stash", EFFECT, 0, "lam_roots.results[$i] = $0", NULL)                                 \
  X(UNSTASH, "unstash", EFFECT, KINDS_ALL, "lam_take(&lam_roots.results[$i])", NULL)               \
  X(FINAL, "final", EFFECT, 0, "lam_final_value($0, $i)", NULL)                                    \
  X(PUSH, "push", EFFECT, 0, "", NULL)                                                             \
                                                                                                   \
  X(ERROR, "error", FAULT, 0, "lam_fault_error($s)", NULL)                                         \
  X(TYPEERROR, "typeerror", FAULT, 0, "lam_fault_typeerror($s)", NULL)                             \
  X(NO_ARM, "no_arm", FAULT, 0, "lam_fault_no_arm($0, $s)", NULL)                                  \
  X(FAIL, "fail", FAULT, 0, "lam_fault_fail($0)", NULL)                                            \
  X(OUT_OF_STACK, "out_of_stack", FAULT, 0, "lam_fault_stack()", NULL)
// clang-format on

typedef enum {
#define X(identifier, ...) PRIMITIVE_##identifier,
  PRIMITIVES(X)
#undef X
} Primitive;

typedef struct {
  const char *name;
  Role role;
  Kinds kinds;
  const char *code, *small_code;
} PrimitiveInfo;

// A primitive with its fixed parameters.
typedef struct {
  Primitive primitive;
  size_t width, index;
  const char *text;
  bool is_unfinished; // a cons whose tail will be set, so that it is never constant data
} Operation;

// What a test or a check says about the kind of its one operand.
typedef struct {
  Kinds possible; // any other kind fails
  Kinds certain;  // these pass
} Acceptance;

const PrimitiveInfo *primitive_info(Primitive primitive);
Acceptance primitive_acceptance(Operation operation);

// The kinds of the result; none if there is no result.
Kinds primitive_result(Operation operation);

// Whether it only gives a value, and so may be dropped if that is unused.
bool primitive_is_pure(Primitive primitive);

// Whether it also gives the same whenever it runs, and however often.
bool primitive_is_movable(Primitive primitive);

// Whether it takes two integers and gives one.
bool primitive_is_arithmetic(Primitive primitive);

#endif
