// The Boehm collector, set up for tagged values, and the policies that both layers share.
#include "internal.h"

#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <stdlib.h>
#include <sys/mman.h>

enum {
  // Bytes to allocate for each that is live, up to a point; past it, as many as are live.
  GENEROSITY = 4,
  GENEROUS_ALLOWANCE = 128 << 20,
};

LamRoots lam_roots;

size_t lam_allowance(size_t live, size_t least) {
  if (live > GENEROUS_ALLOWANCE / GENEROSITY)
    return live > GENEROUS_ALLOWANCE ? live : GENEROUS_ALLOWANCE;
  return GENEROSITY * live > least ? GENEROSITY * live : least;
}

// Huge pages save most of the faults of a growing heap, and most TLB misses in marking. The range
// may have holes, which the kernel skips.
static void advise_huge_pages(GC_word size LAM_UNUSED) {
#ifdef MADV_HUGEPAGE
  const uintptr_t start = (uintptr_t)GC_least_plausible_heap_addr & -(uintptr_t)LAM_HUGE_PAGE_SIZE;
  madvise((void *)start, (uintptr_t)GC_greatest_plausible_heap_addr - start, MADV_HUGEPAGE);
#endif
}

void lam_start_boehm(void *stack_base) {
  // This also drops the program's own globals, which hold only constants.
  GC_set_no_dls(1);
  // Version 8.0 has no function for this, and later ones still heed the variable.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
  GC_stackbottom = stack_base;
#pragma GCC diagnostic pop
  // With interior pointers every object grows by a byte, which doubles a pair.
  unsetenv("GC_ALL_INTERIOR_POINTERS");
  GC_set_all_interior_pointers(0);
  // Version 8.0 would start a thread for each processor. Those take address space, and gdb's `step`
  // loses its way among them.
  setenv("GC_MARKERS", "1", false);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_INIT();
  GC_add_roots(&lam_roots, &lam_roots + 1);
  for (size_t tag = LAM_TAG_PAIR; tag < LAM_TAG_CONSTANT; tag += 2)
    GC_register_displacement(tag);
  GC_set_on_heap_resize(advise_huge_pages);
}
