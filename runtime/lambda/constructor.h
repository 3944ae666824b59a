// The values of `data` types. Each constructor of a program has a number, from 1.
//
// One with no fields is a constant that holds its number. Any other makes an object that is laid
// out as a tuple, with the number in the high half of its header.
#ifndef LAMBDA_CONSTRUCTOR_H
#define LAMBDA_CONSTRUCTOR_H

#include "data.h"

typedef struct {
  const char *name;
  uint32_t first; // the number of the first constructor of its type
} LamConstructor;

// By number. The host sets this before it prints or compares such a value.
extern const LamConstructor *lam_constructors;

enum { LAM_CONSTANT_SHIFT = 8 };

#define LAM_CONSTANT(number) ((LamValue)(number) << LAM_CONSTANT_SHIFT | LAM_TAG_CONSTANT)

// A value whose fields are still to be set.
#define lam_data(number, width) lam_headed(LAM_TAG_TUPLE, LAM_HEADER(number, width), width)
#define lam_data_fields(value) (LAM_WORDS(value, LAM_TAG_TUPLE) + 1)

// The number of the constructor that made a value which is known to have fields.
#define lam_maker(value) lam_header_kind(lam_header(value))

LAM_INLINE bool lam_is_data(LamValue value, uint32_t number, size_t width) {
  if (width == 0)
    return value == LAM_CONSTANT(number);
  return lam_has_tag(value, LAM_TAG_TUPLE) && lam_maker(value) == (int32_t)number;
}

// The number of the constructor that made the value. For any other value it is not positive.
LAM_INLINE int32_t lam_constructor(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_TUPLE))
    return lam_maker(value);
  return lam_has_tag(value, LAM_TAG_CONSTANT) ? (int32_t)(value >> LAM_CONSTANT_SHIFT) : 0;
}

// A cell, a tuple and a constructor's value are made of parts. Any other value has none.
LAM_INLINE size_t lam_part_count(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_TUPLE))
    return lam_header(value) < 0 ? 0 : lam_header_count(lam_header(value));
  return lam_is_cons(value) || lam_has_tag(value, LAM_TAG_PAIR) ? 2 : 0;
}

LAM_INLINE LamValue *lam_parts(LamValue value) {
  return (LamValue *)(value & ~(LamValue)LAM_TAG_MASK) + lam_has_tag(value, LAM_TAG_TUPLE);
}

#endif
