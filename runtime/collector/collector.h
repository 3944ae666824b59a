// The collector of programs that have a nursery.
//
// Objects are born in eden. A minor collection copies those that live to a survivor space, and
// those that were there already to the old generation: the Boehm collector's heap, where nothing
// moves. Neither collector reads the C stack.
//
//   | survivor 0 | eden ... reserve | guard | survivor 1 |
//
// Either survivor space makes one range with eden, so one comparison tells what must be copied.
#ifndef LAMBDA_COLLECTOR_H
#define LAMBDA_COLLECTOR_H

#include "internal.h"

// Word 0 of an object that has been copied; word 1 is the copy. It is no value, and no size.
#define LAM_MOVED (INTPTR_MIN + LAM_TAG_CONSTANT)

// What stress mode leaves in free memory: a function at an address that no machine has.
#define LAM_POISON ((LamValue)0x5ad0000000000000 + LAM_TAG_FUNCTION)

// Large integers and flat strings hold no values, so they are kept apart, from the end downwards.
typedef struct {
  LamValue *start, *next, *bytes, *end;
} LamSpace;

typedef struct {
  uintptr_t start, size;
} LamRange;

// A growing array of words, outside the heap.
typedef struct {
  LamValue *items;
  size_t count, capacity;
} LamList;

typedef struct {
  size_t cap; // LAMBDA_HEAP
  LamValue *roots_start, *roots_end;
  LamValue *eden, *reserve_end;
  LamSpace survivors, spare;
  LamList remembered; // addresses of all the words of old objects that hold young ones, and more
  LamList selectors;  // the old selectors, and the aliases that they have become; not roots
  size_t promoted;    // bytes, since the last full collection
  size_t stress;      // LAMBDA_GC_STRESS
} LamCollector;

extern LamCollector lam_collector;

LAM_INLINE LamValue *lam_object_of(LamValue pointer) {
  return (LamValue *)(pointer & ~(LamValue)LAM_TAG_MASK);
}

LAM_INLINE bool lam_points_into(LamValue value, LamRange range) {
  return !lam_is_small(value) && (uintptr_t)value - range.start < range.size;
}

LAM_INLINE bool lam_is_selector(const LamValue *thunk) {
  return thunk[0] > LAM_THUNK_RUNNING && ((const LamThunkCode *)thunk[0])->selects != 0;
}

// list.c. It takes no pointer, so that a list which is a local can stay in registers.
LamList lam_list_grown(LamList list);

LAM_INLINE void lam_list_push(LamList *list, LamValue item) {
  if (LAM_UNLIKELY(list->count == list->capacity))
    *list = lam_list_grown(*list);
  list->items[list->count++] = item;
}

// young.c. These take and leave the nursery's pointers in `lam_young`.
void lam_collector_start(void);
void lam_collect(void);

// copy.c: empties eden and `survivors`, into `spare` and the old generation.
void lam_copy_young(LamRange condemned);

// select.c: what a thunk stands for, as far as that shows without running any code. A selector in
// `changeable` that can select becomes an alias. The result has not been copied away.
LamValue lam_shortcut(LamValue thunk, LamRange changeable);

// old.c
void lam_old_start(void);
LamValue *lam_old_allocate(size_t words);
void *lam_old_allocate_bytes(size_t size);
void lam_old_collect_if_due(void);

#endif
