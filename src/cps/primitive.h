// The one table of primitives: how each is printed, what passes may assume of it, and its C.
#ifndef CPS_PRIMITIVE_H
#define CPS_PRIMITIVE_H

#include "cps/kinds.h"
#include "syntax/ast.h"

typedef enum {
  ROLE_PURE,   // gives a value; may be dropped if that is unused, but not always moved
  ROLE_TEST,   // the same, giving a boolean; may also be the condition of an `if`
  ROLE_CHECK,  // faults unless its operand is as needed
  ROLE_EFFECT, // must run, and in order
  ROLE_FAULT,  // never returns
} Role;

// What a primitive does to the nursery.
typedef enum {
  MEMORY_UNTOUCHED,
  MEMORY_ALLOCATES, // its caller asks for room: before it, or else after it in the tried form
  MEMORY_COLLECTS,  // it may move objects, and makes room for what it allocates
} Memory;

// Columns: identifier, printed name, role, kinds given (or, by a test or check of one operand,
// accepted), and C; then any other fields of PrimitiveInfo.
// In the C, $0 to $2 are operands and $| the union of all, $w and $i the width and index, $t the
// text, $k the constructor, $s the site, $r the result, and $c the code of the function whose
// object is made.
// An empty template is one that lowering turns into others. Those of the last group are its own.
// clang-format off
#define ARITHMETIC(X, identifier, name)                                                            \
  X(identifier, #name, PURE, KIND_INTEGER, "lam_" #name "($0, $1)", ALLOCATES,                     \
    .small_code = "lam_" #name "_overflows($0, $1, &$r)",                                          \
    .slow_test = "LAM_IS_SLOW(" #name ", $0, $1, &$r)",                                            \
    .slow_code = "lam_with_room(lam_integer_" #name "($0, $1))")
#define ALLOCATES .memory = MEMORY_ALLOCATES
#define COLLECTS .memory = MEMORY_COLLECTS
#define MAY_FAULT .may_fault = true
#define STRUCTURAL(X, identifier, name, kinds)                                                     \
  X(identifier, #name "_values", EFFECT, kinds, "lam_" #name "_values($0, $1, $s)", COLLECTS,      \
    MAY_FAULT, .slow_test = "lam_" #name "_is_slow($0, $1, &$r)",                                  \
    .slow_code = "lam_" #name "_values($0, $1, $s)")
#define PRIMITIVES(X)                                                                              \
  ARITHMETIC(X, ADD, add)                                                                          \
  ARITHMETIC(X, SUBTRACT, subtract)                                                                \
  ARITHMETIC(X, MULTIPLY, multiply)                                                                \
  ARITHMETIC(X, DIVIDE, divide)                                                                    \
  ARITHMETIC(X, REMAINDER, remainder)                                                              \
  ARITHMETIC(X, ORDER, order)                                                                      \
  X(NOT, "not", PURE, KINDS_BOOLEAN, "lam_boolean($0 == LAM_FALSE)")                               \
  X(AND, "and", PURE, KINDS_BOOLEAN, "$0 & $1")                                                    \
  X(OR, "or", PURE, KINDS_BOOLEAN, "$0 | $1")                                                      \
  X(TUPLE, "tuple", PURE, 0, "")                                                                   \
  X(FIELD, "field", PURE, KINDS_ALL, "lam_fields($0, $w)[$i]")                                     \
  X(COMPONENT, "component", PURE, KINDS_ALL, "lam_component($0, $i)")                              \
  X(DATA, "data", PURE, 0, "")                                                                     \
  X(DATA_FIELD, "data_field", PURE, KINDS_ALL, "lam_data_fields($0)[$i]")                          \
  X(JOIN, "join", PURE, KIND_STRING, "lam_join($0, $1)", ALLOCATES)                                \
  X(CONS, "cons", PURE, KIND_CONS, "lam_cons($0, $1)", ALLOCATES)                                  \
  X(HEAD, "head", PURE, KINDS_ALL, "lam_head($0)")                                                 \
  X(TAIL, "tail", PURE, KINDS_ALL, "lam_tail($0)")                                                 \
  X(REVERSE, "reverse", PURE, KIND_CONS, "lam_reverse($0)", COLLECTS)                              \
  X(REFERENCE, "reference", PURE, KIND_REFERENCE, "lam_reference($0)", ALLOCATES)                  \
  X(CONTENTS, "contents", PURE, KINDS_ALL, "lam_contents($0)")                                     \
  X(CAPTURE, "capture", PURE, KIND_FUNCTION, "lam_capture()")                                      \
  X(PEEK, "peek", PURE, KINDS_ALL, "lam_peek($0)")                                                 \
  X(FREE_NAME, "free_name", PURE, KIND_FUNCTION, "lam_free_name($t)", ALLOCATES)                   \
  X(NUMERAL, "numeral", PURE, KIND_FUNCTION, "lam_numeral($0)", ALLOCATES)                         \
  X(STORED, "stored", PURE, KIND_FUNCTION, "lam_stored_term($i)")                                  \
  X(INITIAL, "initial", PURE, KIND_INTEGER, "lam_initial_value($i)")                               \
  X(ARGUMENT, "argument", PURE, KIND_INTEGER | KINDS_BOOLEAN | KIND_UNIT, "lam_argument($0)")      \
  X(DEPTH_LIMIT, "depth_limit", PURE, KIND_INTEGER, "lam_depth_limit")                             \
  X(SITE, "site", PURE, KIND_INTEGER, "$s")                                                        \
  X(OUTER, "outer", PURE, KINDS_ALL, "lam_outer($0, $w, $i)")                                      \
                                                                                                   \
  X(EQUAL, "equal", TEST, 0, "lam_equal($0, $1)", .small_code = "$0 == $1")                        \
  X(NOT_EQUAL, "not_equal", TEST, 0, "lam_not_equal($0, $1)", .small_code = "$0 != $1")            \
  X(LESS, "less", TEST, 0, "lam_less($0, $1)", .small_code = "$0 < $1")                            \
  X(LESS_EQUAL, "less_equal", TEST, 0, "lam_less_equal($0, $1)", .small_code = "$0 <= $1")         \
  X(GREATER, "greater", TEST, 0, "lam_greater($0, $1)", .small_code = "$0 > $1")                   \
  X(GREATER_EQUAL, "greater_equal", TEST, 0, "lam_greater_equal($0, $1)", .small_code = "$0 >= $1")\
  X(SAME, "same", TEST, 0, "lam_same($0, $1)")                                                     \
  X(IS_SMALL, "is_small", TEST, KIND_INTEGER, "lam_is_small($0)")                                  \
  X(IS_INTEGER, "is_integer", TEST, KIND_INTEGER, "lam_is_integer($0)")                            \
  X(IS_TRUE, "is_true", TEST, KIND_TRUE, "$0 == LAM_TRUE")                                         \
  X(IS_FALSE, "is_false", TEST, KIND_FALSE, "$0 == LAM_FALSE")                                     \
  X(IS_NIL, "is_nil", TEST, KIND_NIL, "$0 == LAM_NIL")                                             \
  X(IS_CONS, "is_cons", TEST, KIND_CONS, "lam_is_cons($0)")                                        \
  X(IS_UNWINDING, "is_unwinding", TEST, 0, "$0 == LAM_UNWINDING")                                  \
  X(IS_STACK_EMPTY, "is_stack_empty", TEST, 0, "lam_is_stack_empty()")                             \
  X(IS_TUPLE, "is_tuple", TEST, 0, "lam_is_tuple($0, $w)")                                         \
  X(IS_DATA, "is_data", TEST, 0, "lam_is_data($0, $k, $w)")                                        \
  X(IS_TEXT, "is_text", TEST, 0, "lam_is_text($0, $1)")                                            \
                                                                                                   \
  X(NEED_INTEGER, "need_integer", CHECK, KIND_INTEGER, "lam_need_integer($0, $s)",                 \
    .small_code = "")                                                                              \
  X(NEED_COMPARED, "need_integer", CHECK, KIND_INTEGER, "lam_need_compared($0, $s)",               \
    .small_code = "")                                                                              \
  X(NEED_STRING, "need_string", CHECK, KIND_STRING, "lam_need_string($0, $s)")                     \
  X(NEED_BOOLEAN, "need_boolean", CHECK, KINDS_BOOLEAN, "lam_need_boolean($0, $s)")                \
  X(NEED_FUNCTION, "need_function", CHECK, KIND_FUNCTION, "lam_need_function($0, $s)")             \
  X(NEED_FUNCTION_HINTED, "need_function", CHECK, KIND_FUNCTION,                                   \
    "lam_need_function_hinted($0, $t, $s)")                                                        \
  X(NEED_REFERENCE, "need_reference", CHECK, KIND_REFERENCE, "lam_need_reference($0, $s)")         \
  X(NEED_TUPLE, "need_tuple", CHECK, 0, "lam_need_tuple($0, $w, $s)")                              \
  X(NEED_COMPONENT, "need_component", CHECK, 0, "lam_need_component($0, $i, $s)")                  \
  X(NEED_DIVISOR, "need_divisor", CHECK, KIND_INTEGER, "lam_need_divisor($0, $s)")                 \
                                                                                                   \
  X(FORCE, "force", EFFECT, KINDS_EVALUATED, "lam_force($0)", COLLECTS,                            \
    .slow_test = "lam_is_pending($0, &$r)", .slow_code = "lam_run_thunk($0)")                      \
  X(READ, "read", EFFECT, KIND_INTEGER, "lam_read($s)", COLLECTS, MAY_FAULT)                       \
  X(PRINT, "print", EFFECT, 0, "lam_print($0)", COLLECTS)                                          \
  X(PRINT_RESULT, "print_result", EFFECT, 0, "lam_print_result($0)", COLLECTS, MAY_FAULT)          \
  X(READ_LINE, "read_line", EFFECT, KIND_STRING, "lam_read_line()", COLLECTS)                      \
  X(WRITE, "write", EFFECT, 0, "lam_write_string($0)", COLLECTS)                                   \
  X(SHOW, "show", EFFECT, KIND_STRING, "lam_show($0)", COLLECTS, MAY_FAULT)                        \
  X(EXPLODE, "explode", EFFECT, KIND_CONS | KIND_NIL, "lam_explode($0)", COLLECTS)                 \
  X(IMPLODE, "implode", EFFECT, KIND_STRING, "lam_implode($0, $s)", COLLECTS, MAY_FAULT)           \
  STRUCTURAL(X, EQUAL_VALUES, equal, KINDS_BOOLEAN)                                                \
  STRUCTURAL(X, COMPARE_VALUES, compare, KIND_INTEGER)                                             \
  X(NOTE_CALL, "note_call", EFFECT, 0, "lam_note_call($i, $s)")                                    \
  X(WAIT, "wait", EFFECT, KIND_INTEGER, "lam_wait($i)")                                            \
  X(RESUME, "resume", EFFECT, 0, "lam_resume($0)")                                                 \
  X(NOTE_TAIL_CALL, "note_tail_call", EFFECT, 0, "lam_note_tail_call($i)")                         \
  X(COPY, "copy", EFFECT, KINDS_ALL, "$0")                                                         \
  X(ASSIGN, "assign", EFFECT, 0, "lam_assign($0, $1)")                                             \
  X(TAKE_CONTENTS, "take", EFFECT, KINDS_ALL, "lam_take(&lam_contents($0))")                       \
  X(FILL_HOLE, "fill_hole", EFFECT, 0, "lam_fill_hole($0, $1, $2)")                                \
  X(STASH, "stash", EFFECT, 0, "lam_roots.results[$i] = $0")                                       \
  X(UNSTASH, "unstash", EFFECT, KINDS_ALL, "lam_take(&lam_roots.results[$i])")                     \
  X(FINAL, "final", EFFECT, 0, "lam_final_value($0, $i)", COLLECTS)                                \
  X(UNWIND, "unwind", EFFECT, KIND_UNIT, "lam_unwind()")                                           \
  X(PUSH, "push", EFFECT, 0, "")                                                                   \
                                                                                                   \
  X(ERROR, "error", FAULT, 0, "lam_fault_error($s)")                                               \
  X(TYPEERROR, "typeerror", FAULT, 0, "lam_fault_typeerror($s)")                                   \
  X(NO_ARM, "no_arm", FAULT, 0, "lam_fault_no_arm($0, $s)")                                        \
  X(STOP, "stop", FAULT, 0, "lam_stop($0, $s)")                                                    \
  X(FAIL, "fail", FAULT, 0, "lam_fault_fail($0)")                                                  \
  X(OUT_OF_STACK, "out_of_stack", FAULT, 0, "lam_fault_stack()")                                   \
                                                                                                   \
  X(MAKE_ROOM, "make_room", EFFECT, 0, "lam_make_room()", COLLECTS,                                \
    .slow_test = "lam_is_full()", .slow_code = "lam_make_room()")                                  \
  X(WITH_ROOM, "with_room", EFFECT, KINDS_ALL, "lam_with_room($0)", COLLECTS)                      \
  X(PAIR, "pair", PURE, 0, "lam_pair($0, $1)", ALLOCATES)                                          \
  X(BLANK_TUPLE, "tuple", PURE, 0, "lam_tuple($w)", ALLOCATES)                                     \
  X(BLANK_DATA, "data", PURE, 0, "lam_data($k, $w)", ALLOCATES)                                    \
  X(HAS_FIELDS, "has_fields", TEST, 0, "lam_has_tag($0, LAM_TAG_TUPLE)")                           \
  X(IS_MADE_BY, "is_made_by", TEST, 0, "lam_maker($0) == $k")                                      \
  X(CLOSURE, "closure", PURE, KIND_FUNCTION, "lam_closure(&$c, $w)", ALLOCATES)                    \
  X(THUNK, "thunk", PURE, KIND_THUNK, "lam_thunk(&$c, $w)", ALLOCATES)                             \
  X(FRAME, "frame", EFFECT, KIND_FUNCTION, "lam_new_frame(&$c, $w)", ALLOCATES)                    \
  X(CAPTURED, "captured", PURE, KINDS_ALL, "lam_captured($0)[$i]")                                 \
  X(DELAYED, "delayed", PURE, KINDS_ALL, "lam_delayed($0)[$i]")                                    \
  X(SAVED, "saved", PURE, KINDS_ALL, "lam_saved($0)[$i]")                                          \
  X(TAKE_DELAYED, "take", EFFECT, KINDS_ALL, "lam_take(&lam_delayed($0)[$i])")                     \
  X(ENTER, "enter", EFFECT, 0, "lam_enter($0, $s)")                                                \
  X(POP, "pop", EFFECT, 0, "lam_pop($0, $w)")                                                      \
  X(PASS, "pass", EFFECT, 0, "lam_roots.slots[$i] = $0")                                           \
  X(RECEIVE, "receive", EFFECT, KINDS_ALL, "lam_take(&lam_roots.slots[$i])")                       \
  X(ARE_SMALL, "are_small", TEST, 0, "lam_is_small($|)")                                           \
  X(ROOTS_TOP, "roots_top", EFFECT, KIND_INTEGER, "(LamValue)lam_kept")                            \
  X(ROOTS_ABOVE, "roots_above", TEST, 0, "(LamValue)lam_kept > $0")                                \
  X(RAISE_ROOTS, "raise_roots", EFFECT, 0, "lam_kept += $w")                                       \
  X(LOWER_ROOTS, "lower_roots", EFFECT, 0, "lam_kept -= $w")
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
  const char *code;
  Memory memory;
  const char *small_code; // for small integers, if the operands are integers
  const char *slow_test;  // does the common case inline, and is true if that was not it
  const char *slow_code;  // what is then done; it may collect
  bool may_fault;         // though it is no check: also by forcing the parts of a value
} PrimitiveInfo;

typedef struct Atom Atom;

// A constructor that the program uses.
typedef struct {
  const Constructor *constructor;
  Kinds kind;
  const Atom *name; // spells it in a listing
} Variant;

// A primitive with its fixed parameters.
typedef struct {
  Primitive primitive;
  size_t width, index;
  const char *text;
  const Variant *variant;
  size_t hole; // of a record or a cons: the place, from 1, of a part that will be set later; or 0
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

// Whether the record or the cons that it makes starts with a header.
bool primitive_has_header(Operation maker);

bool primitive_is_test(Primitive primitive);

// Whether it only gives a value, and so may be dropped if that is unused.
bool primitive_is_pure(Primitive primitive);

// Whether it also gives the same whenever it runs, and however often.
bool primitive_is_movable(Primitive primitive);

// Whether it works on integers or checks for one, and so has a form for small ones.
bool primitive_takes_integers(Primitive primitive);

// Whether it takes two integers and gives one.
bool primitive_is_arithmetic(Primitive primitive);

#endif
