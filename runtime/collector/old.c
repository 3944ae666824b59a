// The old generation: promotion into the Boehm collector's heap, and full collections. That
// collector never starts by itself here. It runs just after a minor collection, when the roots are
// exact, and the heap's cap is tested against what it leaves.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "collector/collector.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>
#include <string.h>

enum {
  // This is small because a dead old thunk that has been forced keeps promoting all of a stream
  // that follows it, until a full collection finds that it is dead.
  LEAST_ALLOWANCE = 256 * 1024,
  LEAST_FREE_SHARE = 16, // with less than this part of the cap free, collecting would never end
  STRESS_PERIOD = 64,    // minor collections between full ones, and one more for each block in use
};

static struct {
  size_t allowance, live; // bytes: to promote before the next full collection, and after the last
  size_t minor_count;     // since the last
} old;

static LamValue *require(void *memory, size_t size) {
  if (memory == NULL)
    lam_fault_heap();
  lam_collector.promoted += size;
  return memory;
}

// For when the free list of that size is empty, or there is none.
LamValue *lam_old_allocate(size_t words) {
  const size_t size = words * sizeof(LamValue);
  if (words / 2 > LAM_SIZE_CLASSES)
    return require(GC_malloc(size), size);
  void *list;
  GC_generic_malloc_many(size, GC_I_NORMAL, &list);
  LamValue *object = require(list, LAM_BLOCK_SIZE);
  lam_roots.free[words / 2] = (LamValue *)object[0];
  return object;
}

void *lam_old_allocate_bytes(size_t size) {
  void *memory = require(size > lam_collector.cap ? NULL : GC_malloc_atomic(size), size);
  if (lam_collector.promoted > old.allowance) // the next request for room is to collect
    lam_young.limit = (LamValue *)lam_young.start;
  return memory;
}

static void push_roots(void) {
  GC_push_all(lam_collector.roots_start, lam_young.kept);
  GC_push_all(lam_collector.survivors.start, lam_collector.survivors.next);
  GC_push_all(&lam_young.frame, &lam_young.frame + 1);
}

// The Boehm collector insists on reading its own stack and registers. So it gets a stack that is
// zeroed, and registers that are.
static void call_cleanly(void (*function)(void)) {
  memset(lam_stack_base(), 0, LAM_SPARE_STACK_SIZE);
  lam_call_on(lam_stack_base(), LAM_SPARE_STACK_SIZE, function);
}

static void collect(void) {
  GC_enable();
  GC_gcollect();
  GC_disable();
}

// Lets each old selector select. Those that have their values need no more care.
static void shortcut_selectors(void) {
  LamList *selectors = &lam_collector.selectors;
  size_t count = 0;
  for (size_t i = 0; i < selectors->count; i++)
    if (lam_has_tag(lam_shortcut(selectors->items[i], (LamRange){0, UINTPTR_MAX}), LAM_TAG_THUNK))
      selectors->items[count++] = selectors->items[i];
  selectors->count = count;
}

// Drops the addresses that are in objects which the last collection found dead.
static void drop_dead(LamList *addresses) {
  size_t count = 0;
  for (size_t i = 0; i < addresses->count; i++) {
    const void *object = GC_base((void *)addresses->items[i]);
    if (object != NULL && GC_is_marked(object))
      addresses->items[count++] = addresses->items[i];
  }
  addresses->count = count;
}

static void set_allowance(void) {
  const size_t cap = lam_collector.cap;
  if (old.live > cap - cap / LEAST_FREE_SHARE)
    lam_fault_heap();
  const size_t roots = (size_t)(lam_young.kept - lam_collector.roots_start) * sizeof(LamValue);
  const size_t wanted = lam_allowance(old.live + roots, LEAST_ALLOWANCE);
  old.allowance = lam_least(wanted, (cap - old.live) / 2);
  lam_collector.promoted = old.minor_count = 0;
}

static bool is_due(void) {
  return lam_collector.promoted > old.allowance ||
         (lam_collector.stress != 0 && old.minor_count > STRESS_PERIOD + old.live / LAM_BLOCK_SIZE);
}

void lam_old_collect_if_due(void) {
  old.minor_count++;
  if (!is_due())
    return;
  shortcut_selectors();
  call_cleanly(collect);
  drop_dead(&lam_collector.remembered);
  drop_dead(&lam_collector.selectors);
  old.live = GC_get_memory_use();
  set_allowance();
}

static void start_boehm(void) {
  lam_start_boehm((char *)lam_stack_base() + LAM_SPARE_STACK_SIZE);
}

void lam_old_start(void) {
  lam_call_on(lam_stack_base(), LAM_SPARE_STACK_SIZE, start_boehm);
  GC_disable();
  GC_set_push_other_roots(push_roots);
  set_allowance();
}
