// The Boehm collector, set up for tagged values, and the slow paths of allocation.
#include "internal.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdlib.h>
#include <sys/mman.h>

enum {
  // A collection has a fixed cost, so never run one for less than this.
  LEAST_BYTES_BETWEEN_COLLECTIONS = 4 << 20,
  HUGE_PAGE_SIZE = 2 << 20,
};

LamRoots lam_roots;

// With LAMBDA_GC_STRESS=N, every Nth slow allocation collects first.
static struct { size_t period, count; } stress;

static void apply_stress(void) {
  if (stress.period != 0 && ++stress.count % stress.period == 0)
    GC_gcollect();
}

static void *require(void *memory) {
  if (memory == NULL)
    lam_fault_heap();
  return memory;
}

LamValue *lam_refill(size_t size_class) {
  apply_stress();
  void **list = (void **)&lam_roots.free[size_class];
  GC_generic_malloc_many(size_class * 2 * sizeof(LamValue), GC_I_NORMAL, list);
  return require(*list);
}

LamValue *lam_allocate_large(size_t words) {
  apply_stress();
  return require(GC_malloc(words * sizeof(LamValue)));
}

void *lam_allocate_bytes(size_t size) {
  apply_stress();
  return require(GC_malloc_atomic(size));
}

// Huge pages save most of the faults of a growing heap, and most TLB misses in marking. The range
// may have holes, which the kernel skips.
static void advise_huge_pages(GC_word size LAM_UNUSED) {
#ifdef MADV_HUGEPAGE
  const uintptr_t start = (uintptr_t)GC_least_plausible_heap_addr & -(uintptr_t)HUGE_PAGE_SIZE;
  madvise((void *)start, (uintptr_t)GC_greatest_plausible_heap_addr - start, MADV_HUGEPAGE);
#endif
}

static void choose_roots(void) {
  // This also drops the program's own globals, which hold only constants.
  GC_set_no_dls(1);
  if (lam_stack_base() != NULL)
    GC_set_stackbottom(NULL, &(struct GC_stack_base){.mem_base = lam_stack_base()});
  // With interior pointers every object grows by a byte, which doubles a pair.
  unsetenv("GC_ALL_INTERIOR_POINTERS");
  GC_set_all_interior_pointers(0);
}

static void choose_growth(void) {
  const size_t setting = lam_size_setting("LAMBDA_HEAP");
  const size_t cap = setting != 0 ? setting : lam_available_memory() / 2;
  GC_set_max_heap_size(cap);
  GC_set_max_retries(2); // at the cap, collect before giving up
  GC_set_free_space_divisor(1);
  GC_set_min_bytes_allocd(LEAST_BYTES_BETWEEN_COLLECTIONS);
  GC_set_on_heap_resize(advise_huge_pages);
}

void lam_start_heap(void) {
  if (GC_is_init_called())
    return;
  choose_roots();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_INIT();
  GC_add_roots(&lam_roots, &lam_roots + 1);
  for (size_t tag = LAM_TAG_PAIR; tag < LAM_TAG_CONSTANT; tag += 2)
    GC_register_displacement(tag);
  choose_growth();
  stress.period = lam_size_setting("LAMBDA_GC_STRESS");
}
