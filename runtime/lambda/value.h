// Values: one word each, with a tag.
#ifndef LAMBDA_VALUE_H
#define LAMBDA_VALUE_H

#include "compiler.h"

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

#endif
