// liblambda: everything that a compiled program needs, and the values that the evaluators share
// with it. Fast paths are inline here; whatever is slow or rare is a call into the library.
#ifndef LAMBDA_H
#define LAMBDA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Emitted C names the interface that it was written for, and refuses to compile against another.
#define LAM_INTERFACE 1

#if UINTPTR_MAX != UINT64_MAX
#error "liblambda needs a 64-bit machine"
#endif

// ---- Tail calls ---------------------------------------------------------------------------------

// `LAM_TAIL f(...);` returns what `f` does, in constant space. Caller and callee must have the
// same number of parameters, at most six. GCC before 15 has no way to demand one tail call, so a
// file that makes them defines LAM_MAKES_TAIL_CALLS and has sibling calls forced on throughout.
#if defined(__has_attribute)
#if __has_attribute(musttail)
// The `if` keeps Clang from giving the attribute to a label that stands before it.
#define LAM_TAIL                                                                                   \
  if (0) {                                                                                         \
  } else                                                                                           \
    __attribute__((musttail)) return
#endif
#endif

#if !defined(LAM_TAIL) && defined(LAM_MAKES_TAIL_CALLS)
#if defined(__clang__) || !defined(__GNUC__)
#error "this C compiler cannot guarantee tail calls: use GCC, or Clang 13 or later"
#elif defined(__SANITIZE_THREAD__)
#error "GCC makes no tail calls under -fsanitize=thread"
#endif
#ifdef LAM_COMPACT
#pragma GCC optimize("O1", "optimize-sibling-calls")
#else
#pragma GCC optimize("O2", "optimize-sibling-calls")
#endif
#define LAM_TAIL return
#endif

// A program may recurse without end: that is a fault of its own, at run time.
#if defined(LAM_MAKES_TAIL_CALLS) && (defined(__clang__) || __GNUC__ >= 12)
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

#define LAM_INLINE static inline __attribute__((always_inline, unused))
#define LAM_LOCAL static __attribute__((unused))

// A very large program defines LAM_COMPACT. Then whatever has a branch in it is a call, not inline,
// which makes the program somewhat slower and the C compiler many times faster.
#ifdef LAM_COMPACT
#define LAM_BRANCHING LAM_LOCAL __attribute__((noinline))
#else
#define LAM_BRANCHING LAM_INLINE
#endif

#define LAM_COLD __attribute__((cold))
#define LAM_UNUSED __attribute__((unused))
#define LAM_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define LAM_UNLIKELY(condition) __builtin_expect(!!(condition), 0)

// Parameters that only fill a prototype up to the width of those that it tail-calls.
#define LAM_PAD1 LamValue lam_pad1 LAM_UNUSED
#define LAM_PAD2 LAM_PAD1, LamValue lam_pad2 LAM_UNUSED
#define LAM_PAD3 LAM_PAD2, LamValue lam_pad3 LAM_UNUSED
#define LAM_PAD4 LAM_PAD3, LamValue lam_pad4 LAM_UNUSED
#define LAM_PAD5 LAM_PAD4, LamValue lam_pad5 LAM_UNUSED

// ---- Values -------------------------------------------------------------------------------------

// One word. An even word is a small integer, doubled. An odd word has a tag in its low four bits
// and, unless it is a constant, the address of a 16-byte aligned object in the rest.
typedef intptr_t LamValue;

typedef enum {
  LAM_TAG_PAIR = 1,      // first, second
  LAM_TAG_CONS = 3,      // head, tail
  LAM_TAG_FUNCTION = 5,  // LamCode, captured values...
  LAM_TAG_TUPLE = 7,     // width as a small integer (not 0 or 2), components...
  LAM_TAG_REFERENCE = 9, // contents
  LAM_TAG_LARGE = 11,    // signed count of limbs, limbs...; never a value that fits a small one
  LAM_TAG_THUNK = 13,    // LamEntry, captured values...; once forced: 0, the value
  LAM_TAG_CONSTANT = 15,
} LamTag;

#define LAM_FALSE ((LamValue)0x0f)
#define LAM_TRUE ((LamValue)0x1f)
#define LAM_UNIT ((LamValue)0x2f)
#define LAM_NIL ((LamValue)0x3f)
#define LAM_INT(number) ((LamValue)(number)*2)
#define LAM_SMALL_MAX (INTPTR_MAX / 2)
#define LAM_SMALL_MIN (INTPTR_MIN / 2)

#define LAM_TAGGED(object, tag) ((LamValue)(object) + (tag))
#define LAM_WORDS(value, tag) ((LamValue *)((value) - (tag)))
#define LAM_STATIC LAM_LOCAL _Alignas(16) const LamValue

LAM_INLINE bool lam_has_tag(LamValue value, LamTag tag) {
  return (((uint32_t)value - (uint32_t)tag) & 15) == 0;
}

LAM_INLINE bool lam_is_small(LamValue value) {
  return (value & 1) == 0;
}

LAM_INLINE bool lam_is_integer(LamValue value) {
  return LAM_LIKELY(lam_is_small(value)) || lam_has_tag(value, LAM_TAG_LARGE);
}

LAM_INLINE bool lam_is_boolean(LamValue value) {
  return (value | (LAM_TRUE ^ LAM_FALSE)) == LAM_TRUE;
}

LAM_INLINE bool lam_is_cons(LamValue value) {
  return lam_has_tag(value, LAM_TAG_CONS);
}

LAM_INLINE bool lam_same(LamValue left, LamValue right) {
  return left == right;
}

LAM_INLINE LamValue lam_boolean(bool truth) {
  return truth ? LAM_TRUE : LAM_FALSE;
}

// ---- Slow paths ---------------------------------------------------------------------------------

#ifdef __AVX512F__
#define LAM_AVX512_REGISTERS                                                                       \
  , "xmm16", "xmm17", "xmm18", "xmm19", "xmm20", "xmm21", "xmm22", "xmm23", "xmm24", "xmm25",      \
      "xmm26", "xmm27", "xmm28", "xmm29", "xmm30", "xmm31", "k1", "k2", "k3", "k4", "k5", "k6",    \
      "k7"
#else
#define LAM_AVX512_REGISTERS
#endif

// Calls a function of two words from a path that is seldom taken. An ordinary call would make the
// C compiler save registers on the common path too, which can double the cost of a short function.
// On x86-64 this call leaves every register but the result's as it was. It is hidden from the C
// compiler, so that must keep nothing below the stack pointer: LAM_NO_RED_ZONE says that it has
// been given -mno-red-zone. Stepping over the zone instead would show the collector stale words.
LAM_INLINE LamValue lam_seldom(LamValue (*function)(LamValue, LamValue), LamValue first,
                               LamValue second) {
#if defined(LAM_NO_RED_ZONE) && !defined(LAM_COMPACT)
  LamValue result;
  __asm__ volatile("call lam_call_preserving"
                   : "=a"(result)
                   : "a"(function), "D"(first), "S"(second)
                   : "memory", "cc", "xmm0", "xmm1", "xmm2", "xmm3", "xmm4", "xmm5", "xmm6", "xmm7",
                     "xmm8", "xmm9", "xmm10", "xmm11", "xmm12", "xmm13", "xmm14",
                     "xmm15" LAM_AVX512_REGISTERS);
  return result;
#else
  return function(first, second);
#endif
}

// ---- Faults -------------------------------------------------------------------------------------

typedef enum {
  LAM_STATUS_VALUE,
  LAM_STATUS_REFUSED,
  LAM_STATUS_USAGE,
  LAM_STATUS_ERROR,
  LAM_STATUS_TYPEERROR,
  LAM_STATUS_EXHAUSTED,
} LamStatus;

// A place in the source. It is also a small integer, so it can go wherever a value can.
typedef LamValue LamSite;
#define LAM_AT(line, column) LAM_INT((LamValue)(line) << 31 | (column))
#define LAM_NOWHERE LAM_AT(0, 0)

typedef enum {
  LAM_NEED_INTEGER,
  LAM_NEED_BOOLEAN,
  LAM_NEED_FUNCTION,
  LAM_NEED_REFERENCE,
} LamNeed;

// Each flushes the output, writes its message, and ends the program with its status.
LAM_COLD _Noreturn void lam_fault_kind(LamNeed need, LamValue got, LamSite site);
LAM_COLD _Noreturn void lam_fault_subtraction(LamValue got, const char *subtraction, LamSite site);
LAM_COLD _Noreturn void lam_fault_width(LamValue got, size_t width, LamSite site);
LAM_COLD _Noreturn void lam_fault_component(LamValue got, size_t index, LamSite site);
LAM_COLD _Noreturn void lam_fault_zero_divisor(LamSite site);
LAM_COLD _Noreturn void lam_fault_no_arm(LamValue subject, LamSite site);
LAM_COLD _Noreturn void lam_fault_error(LamSite site);
LAM_COLD _Noreturn void lam_fault_typeerror(LamSite site);
LAM_COLD _Noreturn void lam_fault_fail(LamSite site);
LAM_COLD _Noreturn void lam_fault_needs_itself(LamSite site);
LAM_COLD _Noreturn void lam_fault_heap(void);
LAM_COLD _Noreturn void lam_fault_stack(void);
LAM_COLD _Noreturn void lam_fault(LamStatus status, LamSite site, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// How faults are reported. A host, such as an evaluator, may change any of it at any time.
typedef struct {
  const char *path;
  // If set, it stands in for writing the message and exiting, and must not return. `severity` is
  // "error" or "typeerror". An empty message is not to be shown: the reader closed the pipe.
  void (*handler)(void *context, LamStatus status, LamSite site, const char *severity,
                  const char *message);
  void *context;
} LamReporting;

extern LamReporting lam_reporting;

// ---- Memory -------------------------------------------------------------------------------------

enum { LAM_SIZE_CLASSES = 16, LAM_SLOT_COUNT = 64, LAM_RESULT_COUNT = 4 };

// All the roots of the collector, but for the stack.
typedef struct {
  LamValue *free[LAM_SIZE_CLASSES + 1]; // by size in pairs of words; linked through word 0
  LamValue *frame;                      // the top heap frame
  LamValue slots[LAM_SLOT_COUNT];       // arguments past the sixth
  LamValue
      results[LAM_RESULT_COUNT]; // a value that is thrown, then the rest of a tuple returned apart
} LamRoots;

extern LamRoots lam_roots;

// Fills a free list, and returns it.
LamValue lam_refill(LamValue size_class, LAM_PAD1);
LamValue *lam_allocate_large(size_t words);

// A collected object, zeroed but for word 0, which the caller must set. A pointer to its start
// keeps it alive, tagged or not; a pointer into it does so only from the stack.
LAM_INLINE LamValue *lam_allocate(size_t words) {
  const size_t size_class = (words + 1) / 2;
  if (size_class > LAM_SIZE_CLASSES)
    return lam_allocate_large(words);
  LamValue *object = lam_roots.free[size_class];
  if (LAM_UNLIKELY(object == NULL))
    object = (LamValue *)lam_seldom(lam_refill, (LamValue)size_class, 0);
  lam_roots.free[size_class] = (LamValue *)object[0];
  return object;
}

// Gives back an object that nothing else refers to.
LAM_INLINE void lam_release(LamValue *object, size_t words) {
  const size_t size_class = (words + 1) / 2;
  if (size_class > LAM_SIZE_CLASSES)
    return;
  __builtin_memset(object + 1, 0, (words - 1) * sizeof *object);
  object[0] = (LamValue)lam_roots.free[size_class];
  lam_roots.free[size_class] = object;
}

// A variable waits in a holder during a call, where otherwise it might stay in a register that the
// collector sees long after it has died.
#define LAM_HOLDER(index) volatile LamValue lam_held##index = 0
#define LAM_HOLD(index, variable) (lam_held##index = (variable))
#define LAM_UNHOLD(index, variable) ((variable) = lam_held##index, lam_held##index = 0)

// Reads a place and empties it, so that the place does not keep the value alive.
LAM_INLINE LamValue lam_take(LamValue *place) {
  const LamValue value = *place;
  *place = 0;
  return value;
}

// ---- Tuples, lists and references ---------------------------------------------------------------

LAM_BRANCHING LamValue lam_cell(LamTag tag, LamValue first, LamValue second) {
  LamValue *cell = lam_allocate(2);
  cell[0] = first;
  cell[1] = second;
  return LAM_TAGGED(cell, tag);
}

#define lam_pair(first, second) lam_cell(LAM_TAG_PAIR, first, second)
#define lam_cons(head, tail) lam_cell(LAM_TAG_CONS, head, tail)
#define lam_head(list) LAM_WORDS(list, LAM_TAG_CONS)[0]
#define lam_tail(list) LAM_WORDS(list, LAM_TAG_CONS)[1]
#define lam_set_tail(list, tail) (lam_tail(list) = (tail))

// A new list with the elements of a proper list, last first.
LamValue lam_reverse(LamValue list);

// A tuple whose components are still to be set.
LAM_BRANCHING LamValue lam_tuple(size_t width) {
  if (width == 0)
    return LAM_UNIT;
  if (width == 2)
    return lam_pair(0, 0);
  LamValue *tuple = lam_allocate(width + 1);
  tuple[0] = LAM_INT(width);
  return LAM_TAGGED(tuple, LAM_TAG_TUPLE);
}

// The components of a tuple of this width, from 0.
LAM_INLINE LamValue *lam_fields(LamValue tuple, size_t width) {
  return width == 2 ? LAM_WORDS(tuple, LAM_TAG_PAIR) : LAM_WORDS(tuple, LAM_TAG_TUPLE) + 1;
}

// The width of a tuple, and 0 for any other value.
LAM_INLINE size_t lam_width(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_PAIR))
    return 2;
  return lam_has_tag(value, LAM_TAG_TUPLE) ? (size_t)LAM_WORDS(value, LAM_TAG_TUPLE)[0] / 2 : 0;
}

LAM_INLINE bool lam_is_tuple(LamValue value, size_t width) {
  if (width == 0)
    return value == LAM_UNIT;
  if (width == 2)
    return lam_has_tag(value, LAM_TAG_PAIR);
  return lam_has_tag(value, LAM_TAG_TUPLE) && LAM_WORDS(value, LAM_TAG_TUPLE)[0] == LAM_INT(width);
}

// A component of a tuple of any sufficient width.
LAM_BRANCHING LamValue lam_component(LamValue tuple, size_t index) {
  return lam_fields(tuple, index < 2 && lam_has_tag(tuple, LAM_TAG_PAIR) ? 2 : 1)[index];
}

// Follows `hops` links, each the first component of a tuple, and takes a component there.
LamValue lam_outer(LamValue environment, size_t hops, size_t index);

#define lam_reference(contents) lam_cell(LAM_TAG_REFERENCE, contents, 0)
#define lam_contents(reference) LAM_WORDS(reference, LAM_TAG_REFERENCE)[0]
#define lam_assign(reference, contents) (lam_contents(reference) = (contents))

// ---- Checks: each returns only if the value is as needed ----------------------------------------

LAM_BRANCHING void lam_need_integer(LamValue value, LamSite site) {
  if (!lam_is_integer(value))
    lam_fault_kind(LAM_NEED_INTEGER, value, site);
}

LAM_BRANCHING void lam_need_boolean(LamValue value, LamSite site) {
  if (!lam_is_boolean(value))
    lam_fault_kind(LAM_NEED_BOOLEAN, value, site);
}

LAM_BRANCHING void lam_need_function(LamValue value, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_FUNCTION))
    lam_fault_kind(LAM_NEED_FUNCTION, value, site);
}

// For `n -1`, which applies `n` but may have been meant as `subtraction`.
LAM_BRANCHING void lam_need_function_hinted(LamValue value, const char *subtraction, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_FUNCTION))
    lam_fault_subtraction(value, subtraction, site);
}

LAM_BRANCHING void lam_need_reference(LamValue value, LamSite site) {
  if (!lam_has_tag(value, LAM_TAG_REFERENCE))
    lam_fault_kind(LAM_NEED_REFERENCE, value, site);
}

LAM_BRANCHING void lam_need_tuple(LamValue value, size_t width, LamSite site) {
  if (!lam_is_tuple(value, width))
    lam_fault_width(value, width, site);
}

LAM_BRANCHING void lam_need_component(LamValue value, size_t index, LamSite site) {
  if (lam_width(value) <= index)
    lam_fault_component(value, index, site);
}

LAM_BRANCHING void lam_need_divisor(LamValue value, LamSite site) {
  if (value == LAM_INT(0))
    lam_fault_zero_divisor(site);
}

// ---- Integers -----------------------------------------------------------------------------------

// The integer that `text` spells in decimal, with an optional sign; false if it spells none.
bool lam_integer_parse(const char *text, LamValue *integer);

// An integer in decimal, in collected memory.
const char *lam_integer_text(LamValue integer);

// For any integers, and never inline. A divisor is not zero. A comparison gives a word that is
// negative, zero or positive.
LamValue lam_integer_add(LamValue left, LamValue right);
LamValue lam_integer_subtract(LamValue left, LamValue right);
LamValue lam_integer_multiply(LamValue left, LamValue right);
LamValue lam_integer_divide(LamValue left, LamValue right);
LamValue lam_integer_remainder(LamValue left, LamValue right);
LamValue lam_integer_compare(LamValue left, LamValue right);

#define lam_large_add(left, right) lam_seldom(lam_integer_add, left, right)
#define lam_large_subtract(left, right) lam_seldom(lam_integer_subtract, left, right)
#define lam_large_multiply(left, right) lam_seldom(lam_integer_multiply, left, right)
#define lam_large_divide(left, right) lam_seldom(lam_integer_divide, left, right)
#define lam_large_remainder(left, right) lam_seldom(lam_integer_remainder, left, right)
#define lam_large_compare(left, right) lam_seldom(lam_integer_compare, left, right)
#define lam_large_equal(left, right) (lam_large_compare(left, right) == 0)
#define lam_large_less(left, right) (lam_large_compare(left, right) < 0)

// For small integers. Each sets `result`, and is true if that is not the answer.
#define lam_add_overflows(left, right, result) __builtin_add_overflow(left, right, result)
#define lam_subtract_overflows(left, right, result) __builtin_sub_overflow(left, right, result)
#define lam_multiply_overflows(left, right, result)                                                \
  (__builtin_constant_p(left) ? __builtin_mul_overflow((left) >> 1, right, result)                 \
                              : __builtin_mul_overflow(left, (right) >> 1, result))
#define lam_divide_overflows(left, right, result)                                                  \
  __builtin_mul_overflow((left) / (right), 2, result)
#define lam_remainder_overflows(left, right, result) (*(result) = (left) % (right), false)

#define LAM_RETURN_IF_SMALL(operation, left, right)                                                \
  do {                                                                                             \
    LamValue result;                                                                               \
    if (LAM_LIKELY(lam_is_small((left) | (right)) &&                                               \
                   !lam_##operation##_overflows(left, right, &result)))                            \
      return result;                                                                               \
  } while (0)

// For any integers, with the small case inline.
#define LAM_ARITHMETIC(operation)                                                                  \
  LAM_BRANCHING LamValue lam_##operation(LamValue left, LamValue right) {                          \
    LAM_RETURN_IF_SMALL(operation, left, right);                                                   \
    return lam_large_##operation(left, right);                                                     \
  }

LAM_ARITHMETIC(add)
LAM_ARITHMETIC(subtract)
LAM_ARITHMETIC(multiply)
LAM_ARITHMETIC(divide)
LAM_ARITHMETIC(remainder)

LAM_BRANCHING bool lam_equal(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left & right)))
    return left == right;
  return lam_large_equal(left, right);
}

LAM_BRANCHING bool lam_less(LamValue left, LamValue right) {
  if (LAM_LIKELY(lam_is_small(left | right)))
    return left < right;
  return lam_large_less(left, right);
}

// ---- Functions ----------------------------------------------------------------------------------

enum { LAM_MAX_ARITY = 4 };

// The code of any closure, thunk or frame. A closure's takes the closure, four arguments (zero
// where there are fewer) and the call's site.
typedef LamValue LamEntry(LamValue, LamValue, LamValue, LamValue, LamValue, LamValue);

// What the closures of one function share. A call with n arguments goes to `entries[n - 1]`, so
// it never tests the arity: that entry is the function itself, or else it curries.
typedef struct {
  LamEntry *entries[LAM_MAX_ARITY];
  unsigned arity;
  unsigned ignored;         // bit i: parameter i is unused, so a partial application drops it
  const char *const *names; // of the parameters, in `pure`
  LamEntry *resume;         // of a heap frame
} LamCode;

LamEntry lam_curry1, lam_curry2, lam_curry3, lam_curry4;

#define LAM_ENTRIES1(entry) entry, lam_curry2, lam_curry3, lam_curry4
#define LAM_ENTRIES2(entry) lam_curry1, entry, lam_curry3, lam_curry4
#define LAM_ENTRIES3(entry) lam_curry1, lam_curry2, entry, lam_curry4
#define LAM_ENTRIES4(entry) lam_curry1, lam_curry2, lam_curry3, entry
#define LAM_NAMES(...) ((const char *const[]){__VA_ARGS__})
#define LAM_CODE(entry, arity, ignored, names)                                                     \
  { {LAM_ENTRIES##arity(entry)}, arity, ignored, names, NULL }

#define lam_code(function) ((const LamCode *)LAM_WORDS(function, LAM_TAG_FUNCTION)[0])
#define lam_captured(function) (LAM_WORDS(function, LAM_TAG_FUNCTION) + 1)

// A closure whose `count` captured values are still to be set.
LAM_BRANCHING LamValue lam_closure(const LamCode *code, size_t count) {
  LamValue *closure = lam_allocate(count + 1);
  closure[0] = (LamValue)code;
  return LAM_TAGGED(closure, LAM_TAG_FUNCTION);
}

#define lam_release_closure(function, count)                                                       \
  lam_release(LAM_WORDS(function, LAM_TAG_FUNCTION), (count) + 1)

// `f` is a function. The site is blamed if it gives a non-function while arguments are left.
#define lam_call1(f, a) lam_code(f)->entries[0](f, a, 0, 0, 0, 0)
#define lam_call2(f, a, b, site) lam_code(f)->entries[1](f, a, b, 0, 0, site)
#define lam_call3(f, a, b, c, site) lam_code(f)->entries[2](f, a, b, c, 0, site)
#define lam_call4(f, a, b, c, d, site) lam_code(f)->entries[3](f, a, b, c, d, site)

// ---- Heap frames --------------------------------------------------------------------------------

// A call that may reach `callcc` pushes a frame (code, link, live values) and then is a tail call.
// So the C stack is empty at `callcc`, and a C return lands in a loop that resumes the top frame.
enum { LAM_FRAME_HEADER = 2, LAM_FRAME_CAPTURED = 1 };

// A frame is also a closure: called as a function, it is the continuation that starts there.
LamEntry lam_throw;
#define LAM_FRAME_CODE(resume)                                                                     \
  { {LAM_ENTRIES1(lam_throw)}, 1, 0, NULL, resume }

// Pushes a frame, and returns where its `count` values go.
LAM_BRANCHING LamValue *lam_push(const LamCode *code, size_t count) {
  LamValue *frame = lam_allocate(LAM_FRAME_HEADER + count);
  frame[0] = (LamValue)code;
  frame[1] = (LamValue)lam_roots.frame;
  lam_roots.frame = frame;
  return frame + LAM_FRAME_HEADER;
}

#define lam_saved(frame) ((LamValue *)(frame) + LAM_FRAME_HEADER)

// Pops the top frame. It is reused, unless a continuation holds it: that one holds the next too.
LAM_BRANCHING void lam_pop(LamValue top, size_t count) {
  LamValue *frame = (LamValue *)top;
  const LamValue link = frame[1];
  lam_roots.frame = (LamValue *)(link & ~(LamValue)LAM_FRAME_CAPTURED);
  if (link & LAM_FRAME_CAPTURED)
    lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  else
    lam_release(frame, LAM_FRAME_HEADER + count);
}

// The current continuation, as a function.
LAM_INLINE LamValue lam_capture(void) {
  lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  return LAM_TAGGED(lam_roots.frame, LAM_TAG_FUNCTION);
}

// ---- Thunks -------------------------------------------------------------------------------------

#define lam_delayed(thunk) (LAM_WORDS(thunk, LAM_TAG_THUNK) + 1)

// A thunk whose `count` captured values are still to be set. Its code takes the thunk, empties it
// with `lam_take`, calls `lam_enter`, and returns a value that is no thunk.
LAM_BRANCHING LamValue lam_thunk(LamEntry *code, size_t count) {
  LamValue *thunk = lam_allocate(count + 1);
  thunk[0] = (LamValue)code;
  return LAM_TAGGED(thunk, LAM_TAG_THUNK);
}

LamEntry lam_reentered;

// From now until it has a value, forcing the thunk is a fault at `site`.
LAM_INLINE void lam_enter(LamValue thunk, LamSite site) {
  LAM_WORDS(thunk, LAM_TAG_THUNK)[0] = (LamValue)lam_reentered;
  LAM_WORDS(thunk, LAM_TAG_THUNK)[1] = site;
}

// The value of a thunk that has been forced; anything else as it is.
LAM_BRANCHING LamValue lam_peek(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_THUNK) && LAM_WORDS(value, LAM_TAG_THUNK)[0] == 0)
    return LAM_WORDS(value, LAM_TAG_THUNK)[1];
  return value;
}

LAM_BRANCHING LamValue lam_force(LamValue value) {
  if (!lam_has_tag(value, LAM_TAG_THUNK))
    return value;
  LamValue *thunk = LAM_WORDS(value, LAM_TAG_THUNK);
  if (thunk[0] != 0) {
    thunk[1] = ((LamEntry *)thunk[0])(value, 0, 0, 0, 0, 0);
    thunk[0] = 0;
  }
  return thunk[1];
}

// ---- Pure terms ---------------------------------------------------------------------------------

// Every value of `pure` is a function. These two take arguments that may be thunks.
LamValue lam_free_name(const char *name);
LamValue lam_numeral(LamValue natural);

typedef enum { LAM_FORM_CHURCH = 1, LAM_FORM_ETA = 2 } LamFormFlag;

// Takes the term from `place`, and prints its normal form on a line. `flags` are LamFormFlags.
void lam_print_normal_form(LamValue *place, unsigned flags);

// ---- Input and output ---------------------------------------------------------------------------

// Standard output, buffered. A failure to write is a fault.
void lam_write(const char *bytes, size_t length);
void lam_write_text(const char *text);
void lam_flush(void);

// The next byte of standard input, or -1 at its end. Output is flushed before any wait.
int lam_read_byte(void);
LamValue lam_read(LamSite site);

// Writes a function in the place of `<function>`.
typedef void LamFunctionWriter(void *context, LamValue function);

// Takes a value from `place` and writes it, forcing thunks as it goes. `writer` may be NULL.
void lam_write_value(LamValue *place, LamFunctionWriter *writer, void *context);

// Writes a value and a line end.
void lam_print(LamValue value);

// Writes `name = integer` and a line end.
void lam_print_variable(const char *name, LamValue integer);

// ---- Programs -----------------------------------------------------------------------------------

typedef enum {
  LAM_PROGRAM_VALUE,   // gives a value, which is applied to the arguments and printed
  LAM_PROGRAM_TERMS,   // gives a list of pure terms, each of which is applied and normalised
  LAM_PROGRAM_COMMAND, // takes its variables from the arguments, and prints for itself
} LamProgramKind;

typedef struct {
  LamProgramKind kind;
  const char *path;
  LamEntry *start;
  LamSite site;                 // blamed if the value cannot take an argument
  unsigned form_flags;          // for terms
  const char *const *variables; // for a command: its free variables, sorted
  size_t variable_count;
  bool has_output; // for a command: the state is shown only on request
} LamProgram;

// The command line of a program, read.
typedef struct {
  LamValue *values; // collected. For a command, one for each variable; else one for each argument.
  size_t count;
  bool shows_state;
} LamArguments;

// Reads the words after the program's name. A bad one is a fault with LAM_STATUS_USAGE.
LamArguments lam_read_arguments(const LamProgram *program, size_t count, char *const *words);

// For a compiled command: what variable `index` starts as, and what it has become at the end.
LamValue lam_initial_value(size_t index);
void lam_final_value(LamValue integer, size_t index);

// Runs `body` on a stack as large as LAMBDA_STACK or memory allows, and exits with its status
// after flushing the output. Overflowing that stack is `lam_fault_stack`.
_Noreturn void lam_run_on_stack(int (*body)(void *context), void *context);

// How many of the smallest frames that stack would hold, as a small integer.
extern LamValue lam_depth_limit;

// Starts the collector, under the cap of LAMBDA_HEAP. Call it before making any value.
void lam_start_heap(void);

// Collects now. After `lam_fault_heap` the collector gives up at once, until this has freed room.
void lam_reclaim(void);

_Noreturn void lam_main(const LamProgram *program, int argument_count, char **arguments);

#endif
