// The Boehm collector, set up for tagged values, and the slow paths of allocation.
#include "internal.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

enum {
  // A collection has a fixed cost, so none runs for fewer bytes than this.
  LEAST_ALLOWANCE = 4 << 20,
  // Bytes to allocate for each that is live, up to a point; past it, as many as are live.
  GENEROSITY = 4,
  GENEROUS_ALLOWANCE = 128 << 20,
  BLOCK_SIZE = 4096, // about what one refill brings
  CLEARED_STACK_SIZE = 32768,
  STRESSED_LIST_LENGTH = 8,
  HUGE_PAGE_SIZE = 2 << 20,
};

LamRoots lam_roots;

// Collections are started from here, not by the collector, so that each can start on a clean stack.
static struct {
  size_t allocated, allowance;        // since the last collection, and until the next
  size_t stress_period, stress_count; // with LAMBDA_GC_STRESS=N, every Nth request collects first
} schedule = {.allowance = LEAST_ALLOWANCE};

// The collector scans its own frames too, and whatever an earlier call left in their unused words.
// One such word can keep all of a stream alive that has gone by since.
static __attribute__((noinline)) void clear_dead_stack(void) {
  char dead[CLEARED_STACK_SIZE];
  explicit_bzero(dead, sizeof dead);
}

// The next allowance follows the work that this collection took: what is live, and the stack.
static size_t next_allowance(void) {
  const char *frame = __builtin_frame_address(0);
  const size_t stack = lam_stack_base() == NULL ? 0 : (size_t)((char *)lam_stack_base() - frame);
  const size_t live = GC_get_memory_use() + stack;
  if (live > GENEROUS_ALLOWANCE / GENEROSITY)
    return live > GENEROUS_ALLOWANCE ? live : GENEROUS_ALLOWANCE;
  return GENEROSITY * live > LEAST_ALLOWANCE ? GENEROSITY * live : LEAST_ALLOWANCE;
}

void lam_reclaim(void) {
  clear_dead_stack();
  GC_gcollect();
  schedule.allowance = next_allowance();
  schedule.allocated = 0;
}

static void account_for(size_t bytes) {
  schedule.allocated += bytes;
  if (schedule.allocated > schedule.allowance ||
      (schedule.stress_period != 0 && ++schedule.stress_count % schedule.stress_period == 0))
    lam_reclaim();
}

static void *require(void *memory) {
  if (memory == NULL)
    lam_fault_heap();
  return memory;
}

// Under stress a list holds only a few objects, so that even a short program collects often.
static void shorten(void **list) {
  for (size_t length = 1; list != NULL && length < STRESSED_LIST_LENGTH; length++)
    list = *list;
  if (list != NULL)
    *list = NULL;
}

LamValue lam_refill(LamValue size_class, LAM_PAD1) {
  account_for(BLOCK_SIZE);
  void **list = (void **)&lam_roots.free[size_class];
  GC_generic_malloc_many((size_t)size_class * 2 * sizeof(LamValue), GC_I_NORMAL, list);
  if (schedule.stress_period != 0)
    shorten(*list);
  return (LamValue)require(*list);
}

LamValue *lam_allocate_large(size_t words) {
  account_for(words * sizeof(LamValue));
  return require(GC_malloc(words * sizeof(LamValue)));
}

void *lam_allocate_bytes(size_t size) {
  account_for(size);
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
  GC_set_max_retries(2);                 // at the cap, collect before giving up
  GC_set_min_bytes_allocd(SIZE_MAX / 4); // that is, only at the cap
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
  schedule.stress_period = lam_size_setting("LAMBDA_GC_STRESS");
}
