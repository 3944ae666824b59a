// Allocation in the nursery, and the stack of roots.
//
// Allocating only moves a pointer, and never collects: there is a large reserve past the limit.
// But code must ask `lam_is_full` now and then, and make room if so. That moves every young object,
// and so may any call. Across either, each value that may be a pointer waits on the stack of roots.
#ifndef LAMBDA_NURSERY_H
#define LAMBDA_NURSERY_H

#include "value.h"

typedef struct {
  LamValue *next, *limit; // where the next object goes, and from where on the nursery is full
  LamValue *kept;         // the top of the stack of roots, which grows upwards
  LamValue *bottom;       // where that is while the C stack is empty
  LamValue frame;         // the top heap frame
  uintptr_t start, size;  // the addresses of all young objects
} LamYoung;

extern LamYoung lam_young;

#ifndef LAM_PINNED
#define lam_next lam_young.next
#define lam_kept lam_young.kept
#endif

// An object whose words must all be set before the next collection.
LAM_INLINE LamValue *lam_new(size_t words) {
  LamValue *object = lam_next;
  lam_next = object + (words + 1) / 2 * 2;
  return object;
}

#define lam_is_full() LAM_UNLIKELY(lam_next > lam_young.limit)

// Collects, if the nursery is full.
void lam_make_room(void);

// The same, and returns where the value then is.
LamValue lam_with_room(LamValue value);

// Runs a statement that may collect. The first `height` places of `lam_kept` hold values, which
// follow their objects.
#define LAM_KEEP(height, statement)                                                                \
  do {                                                                                             \
    lam_kept += (height);                                                                          \
    statement;                                                                                     \
    lam_kept -= (height);                                                                          \
  } while (0)

// The same for an expression, whose value it has.
#define LAM_KEEPING(height, expression) lam_lowered(height, (lam_kept += (height), expression))

LAM_INLINE LamValue lam_lowered(size_t height, LamValue value) {
  lam_kept -= height;
  return value;
}

// Runs a statement, and the variables that are listed follow their objects too.
#define LAM_SPILL(height, variable, statement)                                                     \
  do {                                                                                             \
    lam_kept[height] = (variable);                                                                 \
    statement;                                                                                     \
    (variable) = lam_kept[height];                                                                 \
  } while (0)
#define LAM_KEEP1(n, action, x) LAM_SPILL(n, x, LAM_KEEP((n) + 1, action))
#define LAM_KEEP2(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP1((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP3(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP2((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP4(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP3((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP5(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP4((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP6(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP5((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP7(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP6((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP8(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP7((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP9(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP8((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP10(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP9((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP11(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP10((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP12(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP11((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP13(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP12((n) + 1, action, __VA_ARGS__))
#define LAM_KEEP14(n, action, x, ...) LAM_SPILL(n, x, LAM_KEEP13((n) + 1, action, __VA_ARGS__))

LAM_INLINE bool lam_is_young_address(intptr_t address) {
  return (uintptr_t)address - lam_young.start < lam_young.size;
}

LAM_INLINE bool lam_is_young(LamValue value) {
  return !lam_is_small(value) && lam_is_young_address(value);
}

LAM_COLD void lam_remember(LamValue *place);

// Changes a word of an object that may be old. The collector does not search old objects for
// young ones, so it is told of the place, unless that holds a young one and so is known already.
LAM_INLINE void lam_store(LamValue *place, LamValue value) {
  const LamValue before = *place;
  *place = value;
  if (LAM_UNLIKELY(!lam_is_young_address((intptr_t)place)) && lam_is_young(value) &&
      !lam_is_young(before))
    lam_remember(place);
}

#endif
