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
  LAM_TAG_TUPLE = 7,     // header, parts...: a tuple (not of 0 or 2), data or a string
  LAM_TAG_REFERENCE = 9, // contents
  LAM_TAG_LARGE = 11,    // signed count of limbs, limbs...; never a value that fits a small one
  LAM_TAG_THUNK = 13,    // LamThunkCode, captured values...; or a LamThunkState and a word
  LAM_TAG_CONSTANT = 15,
} LamTag;

enum { LAM_TAG_MASK = 15 };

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
  return (((uint32_t)value - (uint32_t)tag) & LAM_TAG_MASK) == 0;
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

#endif
