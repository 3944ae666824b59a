// Sets of kinds: what a value may be at run time. Checks and pattern tests ask about these, and
// the optimiser drops those whose answer a set gives away.
#ifndef CPS_KINDS_H
#define CPS_KINDS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef uint64_t Kinds;

enum {
  KIND_INTEGER = 1 << 0,
  KIND_FALSE = 1 << 1,
  KIND_TRUE = 1 << 2,
  KIND_NIL = 1 << 3,
  KIND_CONS = 1 << 4,
  KIND_FUNCTION = 1 << 5,
  KIND_REFERENCE = 1 << 6,
  KIND_THUNK = 1 << 7,
  KIND_STRING = 1 << 8,
  KIND_UNIT = 1 << 9, // the tuple of width 0; each bit after it is a tuple one wider
  NARROW_WIDTHS = 16,
  KIND_WIDE_TUPLE = KIND_UNIT << NARROW_WIDTHS, // any of the widths that have no bit of their own

  KINDS_BOOLEAN = KIND_FALSE | KIND_TRUE,
  KINDS_TUPLE = 2 * KIND_WIDE_TUPLE - KIND_UNIT,
};

// Each bit above those is a constructor's. All that find no other left share the last.
#define KIND_FIRST_DATA ((Kinds)KIND_WIDE_TUPLE << 1)
#define KIND_OTHER_DATA ((Kinds)1 << 63)
#define KINDS_ALL UINT64_MAX
#define KINDS_EVALUATED (KINDS_ALL - KIND_THUNK)

static inline Kinds kinds_of_tuple(size_t width) {
  return width < NARROW_WIDTHS ? (Kinds)KIND_UNIT << width : KIND_WIDE_TUPLE;
}

static inline bool kinds_within(Kinds kinds, Kinds bound) {
  return (kinds & ~bound) == 0;
}

#endif
