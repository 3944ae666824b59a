// Allocation straight from the Boehm collector's heap.
#ifndef LAMBDA_HEAP_H
#define LAMBDA_HEAP_H

#include "value.h"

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

#endif
