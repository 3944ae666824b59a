// Tuples, lists and references.
#ifndef LAMBDA_DATA_H
#define LAMBDA_DATA_H

#include "memory.h"

LAM_INLINE LamValue lam_cell(LamTag tag, LamValue first, LamValue second) {
  LamValue *cell = lam_new(2);
  cell[0] = first;
  cell[1] = second;
  return LAM_TAGGED(cell, tag);
}

// An object with a header, whose `count` other words are still to be set.
LAM_INLINE LamValue lam_headed(LamTag tag, LamValue header, size_t count) {
  LamValue *object = lam_new(count + 1);
  object[0] = header;
  return LAM_TAGGED(object, tag);
}

// The low half of a tuple's header counts the words after it, as a small integer. The high half is
// 0; other values with that tag have their kind there.
#define LAM_HEADER(kind, count) ((LamValue)(kind) * ((LamValue)1 << 32) + LAM_INT(count))
#define lam_header(value) LAM_WORDS(value, LAM_TAG_TUPLE)[0]
#define lam_header_kind(header) ((int32_t)((header) >> 32))
#define lam_header_count(header) ((size_t)(uint32_t)(header) / 2)

#define lam_pair(first, second) lam_cell(LAM_TAG_PAIR, first, second)
#define lam_cons(head, tail) lam_cell(LAM_TAG_CONS, head, tail)
#define lam_head(list) LAM_WORDS(list, LAM_TAG_CONS)[0]
#define lam_tail(list) LAM_WORDS(list, LAM_TAG_CONS)[1]

// Sets a word of a new cell or tuple, which was made before that part was known.
#define lam_fill_hole(object, word, value)                                                         \
  lam_store((LamValue *)((object) & ~(LamValue)LAM_TAG_MASK) + (word) / 2, value)

// A new list with the elements of a proper list, last first.
LamValue lam_reverse(LamValue list);

// A tuple whose components are still to be set.
LAM_INLINE LamValue lam_tuple(size_t width) {
  if (width == 0)
    return LAM_UNIT;
  return width == 2 ? lam_pair(0, 0) : lam_headed(LAM_TAG_TUPLE, LAM_INT(width), width);
}

// The components of a tuple of this width, from 0.
LAM_INLINE LamValue *lam_fields(LamValue tuple, size_t width) {
  return width == 2 ? LAM_WORDS(tuple, LAM_TAG_PAIR) : LAM_WORDS(tuple, LAM_TAG_TUPLE) + 1;
}

// The width of a tuple, and 0 for any other value.
LAM_INLINE size_t lam_width(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_PAIR))
    return 2;
  const bool is_tuple =
      lam_has_tag(value, LAM_TAG_TUPLE) && lam_header_kind(lam_header(value)) == 0;
  return is_tuple ? lam_header_count(lam_header(value)) : 0;
}

LAM_INLINE bool lam_is_tuple(LamValue value, size_t width) {
  if (width == 0)
    return value == LAM_UNIT;
  if (width == 2)
    return lam_has_tag(value, LAM_TAG_PAIR);
  return lam_has_tag(value, LAM_TAG_TUPLE) && lam_header(value) == LAM_INT(width);
}

// A component of a tuple of any sufficient width.
LAM_INLINE LamValue lam_component(LamValue tuple, size_t index) {
  return lam_fields(tuple, index < 2 && lam_has_tag(tuple, LAM_TAG_PAIR) ? 2 : 1)[index];
}

// Follows `hops` links, each the first component of a tuple, and takes a component there.
LamValue lam_outer(LamValue environment, size_t hops, size_t index);

#define lam_reference(contents) lam_cell(LAM_TAG_REFERENCE, contents, 0)
#define lam_contents(reference) LAM_WORDS(reference, LAM_TAG_REFERENCE)[0]
#define lam_assign(reference, contents) lam_store(&lam_contents(reference), contents)

#endif
