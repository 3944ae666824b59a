// For the files that are compiled once for each layer of lambda/layer.h. They are written for the
// nursery: each tells the collector of its roots, and one that allocates also makes room. Without
// a nursery those steps are nothing.
#ifndef LAMBDA_LAYERED_H
#define LAMBDA_LAYERED_H

#include "internal.h"

#include <string.h>

#ifdef LAM_NURSERY

#include "collector/collector.h"

#include <stdlib.h>

// What a function that has allocated returns in place of `result`.
LAM_INLINE LamValue lam_polled(LamValue result) {
  return lam_is_full() ? lam_with_room(result) : result;
}

// Places for values, zeroed, that are roots until they are closed.
LAM_INLINE LamValue *lam_open_places(size_t count) {
  LamValue *places = lam_kept;
  if (count > (size_t)(lam_collector.roots_end - places))
    lam_fault_stack();
  lam_kept += count;
  return memset(places, 0, count * sizeof *places);
}

#define LAM_PLACES(name, count) LamValue *const name = lam_open_places(count)
#define lam_close_places(places) (lam_kept = (places))

// Memory with no values in it, which lasts until the next collection unless it is a value.
// What would be slow to copy is old from the start, and so is what would eat far into the reserve.
LAM_INLINE void *lam_new_bytes(size_t size) {
  enum { LARGEST_YOUNG = 256 * 1024 };
  if (size > LARGEST_YOUNG || lam_next > lam_young.limit + LARGEST_YOUNG / sizeof(LamValue))
    return lam_old_allocate_bytes(size);
  return lam_new((size + sizeof(LamValue) - 1) / sizeof(LamValue));
}

// An array with no values in it, which lasts until it is freed. LAMBDA_HEAP caps its size.
LAM_INLINE void *lam_resize_array(void *items, size_t size LAM_UNUSED, size_t new_size) {
  void *moved = new_size > lam_collector.cap ? NULL : realloc(items, new_size);
  if (moved == NULL)
    lam_fault_heap();
  return moved;
}

#define lam_free_array(items) free(items)

// stored.c. The table is loaded before the program starts, and lasts until it ends.
void lam_load_store(LamStore source);
const char *lam_stored_name(LamValue function, size_t parameter);

LAM_INLINE void lam_start_layer(void) {
  lam_collector_start();
  lam_next = lam_young.next;
  lam_kept = lam_young.kept;
}

#else

#define LAM_KEEP1(height, statement, ...) statement
#define LAM_KEEP2 LAM_KEEP1
#define LAM_KEEP3 LAM_KEEP1
#define lam_polled(result) (result)
#define lam_is_full() false
#define lam_make_room() ((void)0)
#define lam_open_places(count) ((LamValue *)memset(lam_allocate((count) + 1), 0, sizeof(LamValue)))
#define LAM_PLACES(name, count) LamValue name[count] = {0}
#define lam_close_places(places) ((void)0)
#define lam_new_bytes(size) lam_allocate_bytes(size)
#define lam_free_array(items) ((void)0)
#define lam_start_layer() lam_start_heap()
#define lam_load_store(source) ((void)0)
#define lam_stored_name(function, parameter) NULL

// It is collected, because a host's handler of faults may jump past whoever would free it.
LAM_INLINE void *lam_resize_array(void *items, size_t size, size_t new_size) {
  void *moved = lam_allocate_bytes(new_size);
  return size == 0 ? moved : memcpy(moved, items, size);
}

#endif

// Runs `start`, applies its value to each argument in turn, and resumes heap frames to the end.
LamValue lam_drive(LamEntry *start, const LamArguments *arguments, LamSite site);

// The source name of the parameter that a pure function takes next.
const char *lam_parameter_name(LamValue function);

#endif
