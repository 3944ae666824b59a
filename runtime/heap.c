// The slow paths of allocation without a nursery, and when to collect.
#include "internal.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <string.h>

enum { LEAST_ALLOWANCE = 4 << 20, CLEARED_STACK_SIZE = 32768, STRESSED_LIST_LENGTH = 8 };

// Collections are started from here, not by the collector, so that each can start on a clean stack.
static struct {
  size_t allocated, allowance;        // since the last collection, and until the next
  size_t stress_period, stress_count; // with LAMBDA_GC_STRESS=N, every Nth request collects first
} schedule;

// The collector scans its own frames too, and whatever an earlier call left in their unused words.
// One such word can keep all of a stream alive that has gone by since.
static __attribute__((noinline)) void clear_dead_stack(void) {
  char dead[CLEARED_STACK_SIZE];
  lam_wipe(dead, sizeof dead);
}

// The next allowance follows the work that this collection took: what is live, and the stack.
static size_t next_allowance(void) {
  const char *frame = __builtin_frame_address(0);
  const size_t stack = lam_stack_base() == NULL ? 0 : (size_t)((char *)lam_stack_base() - frame);
  return lam_allowance(GC_get_memory_use() + stack, LEAST_ALLOWANCE);
}

void lam_reclaim(void) {
  clear_dead_stack();
  GC_gcollect();
  schedule.allowance = next_allowance();
  schedule.allocated = 0;
}

void lam_start_new_blocks(void) {
  memset(lam_roots.free, 0, sizeof lam_roots.free);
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
  account_for(LAM_BLOCK_SIZE);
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

void lam_start_heap(void) {
  if (GC_is_init_called())
    return;
  lam_start_boehm(lam_stack_base());
  const size_t cap = lam_heap_cap();
  GC_set_max_heap_size(cap);
  GC_set_max_retries(2); // at the cap, collect before giving up
  // That is, it starts by itself only at the cap. Any more would widen the range of addresses that
  // it takes for plausible, and then large integers would black-list a heap that grows upwards.
  GC_set_min_bytes_allocd(cap < SIZE_MAX / 4 ? cap : SIZE_MAX / 4);
  schedule.allowance = LEAST_ALLOWANCE;
  schedule.stress_period = lam_size_setting("LAMBDA_GC_STRESS");
}
