// Allocation straight from the Boehm collector's heap. Nothing moves, and the C stack is a root.
#ifndef LAMBDA_HEAP_H
#define LAMBDA_HEAP_H

#include "memory.h"

// Starts the collector, under the cap of LAMBDA_HEAP. Call it before making any value.
void lam_start_heap(void);

// Collects now. After `lam_fault_heap` the collector gives up at once, until this has freed room.
void lam_reclaim(void);

// Leaves the blocks that are in use, so that no later object lies beside an earlier one. A C
// compiler may put a `bool` in the low byte of a dead pointer, which then keeps a neighbour alive.
void lam_start_new_blocks(void);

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
    object = (LamValue *)lam_refill((LamValue)size_class, 0);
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

#define lam_new(words) lam_allocate(words)
#define lam_store(place, value) (*(place) = (value))

#endif
