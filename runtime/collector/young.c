// The young generation's memory, and what surrounds a minor collection: how large eden is to be,
// and stress mode.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "collector/collector.h"

#include <stdlib.h>
#include <sys/mman.h>

enum {
  KIB = 1024,
  // Eden starts small, and grows with what survives it, so that copying stays a small part of the
  // work. Past this size it would gain little, and leave the processor's caches.
  EDEN_SIZE = 1024 * KIB,
  EDEN_PER_SURVIVOR = 64,
  LARGEST_USUAL_EDEN = 8 * EDEN_SIZE,
  SURVIVOR_SIZE = 2048 * KIB,
  CAP_SHARE = 8, // eden is at most this part of the heap's cap, but for what the roots need
  // The part of memory that is mapped for eden and its reserve. The reserve is at least half of
  // that, which is more than any code allocates without asking for room.
  EDEN_SHARE = 16,
  LEAST_MAPPED_EDEN = 2 * LARGEST_USUAL_EDEN,
  // Each collection reads all the roots, so eden is this many times their size.
  EDEN_PER_ROOT = 4,
  // Under stress, eden grows by a byte every so many collections, so that long runs still end.
  STRESS_PATIENCE = 16,
};

LamYoung lam_young;
LamCollector lam_collector;
size_t lam_collections;

static struct {
  LamValue *start; // of the part of eden that is in use
  size_t least;    // in bytes, as LAMBDA_NURSERY asks
} eden;

static size_t greatest(size_t first, size_t second) {
  return first > second ? first : second;
}

static size_t bytes_between(const LamValue *start, const LamValue *end) {
  return (size_t)(end - start) * sizeof *start;
}

static size_t eden_size(void) {
  const LamSpace *space = &lam_collector.survivors;
  const size_t survived = SURVIVOR_SIZE - bytes_between(space->next, space->bytes);
  const size_t usual =
      lam_collector.stress == 0
          ? lam_least(greatest(EDEN_SIZE, EDEN_PER_SURVIVOR * survived), LARGEST_USUAL_EDEN)
          : lam_collector.stress + lam_collections / STRESS_PATIENCE;
  const size_t roots = bytes_between(lam_collector.roots_start, lam_young.kept);
  return lam_least(greatest(lam_least(greatest(usual, eden.least), lam_collector.cap / CAP_SHARE),
                            EDEN_PER_ROOT * roots),
                   bytes_between(lam_collector.eden, lam_collector.reserve_end) / 2);
}

// Under stress each eden starts where the last ended, so that a stale pointer finds poison.
static void open_eden(void) {
  const bool moves_on =
      lam_collector.stress != 0 && bytes_between(lam_collector.eden, lam_young.next) < EDEN_SIZE;
  eden.start = lam_young.next = moves_on ? lam_young.next : lam_collector.eden;
  lam_young.limit = eden.start + eden_size() / sizeof(LamValue);
}

static LamSpace empty_space(LamValue *start) {
  LamValue *end = start + SURVIVOR_SIZE / sizeof *start;
  return (LamSpace){start, start, end, end};
}

static void map_young(void) {
  const size_t wanted = lam_available_memory() / EDEN_SHARE;
  const LamRegion region =
      lam_map_guarded((LamRegion){.before = SURVIVOR_SIZE + greatest(wanted, LEAST_MAPPED_EDEN),
                                  .after = SURVIVOR_SIZE},
                      lam_fault_heap);
  lam_collector.survivors = empty_space((LamValue *)(region.guard - region.before));
  lam_collector.spare = empty_space((LamValue *)(region.guard + LAM_GUARD_SIZE));
  lam_young.next = lam_collector.eden = lam_collector.survivors.end;
  lam_collector.reserve_end = (LamValue *)region.guard;
  lam_young.start = (uintptr_t)lam_collector.survivors.start;
  lam_young.size = bytes_between(lam_collector.survivors.start, lam_collector.spare.end);
}

static void map_roots(void) {
  const LamRegion region = lam_map_guarded((LamRegion){.before = lam_stack_cap()}, lam_fault_stack);
  lam_young.kept = lam_collector.roots_start = (LamValue *)(region.guard - region.before);
  lam_collector.roots_end = (LamValue *)region.guard;
}

// The old generation cannot be collected when it fails to grow, in the middle of a minor
// collection. So the cap leaves a margin, for libraries and for the Boehm collector's own tables.
static size_t reachable_cap(void) {
  return lam_least(lam_heap_cap(), lam_address_limit() / 4 * 3);
}

void lam_collector_start(void) {
  lam_collector.stress = lam_size_setting("LAMBDA_GC_STRESS");
  eden.least = lam_size_setting("LAMBDA_NURSERY");
  map_young();
  map_roots();
  lam_collector.cap = reachable_cap();
  lam_old_start();
  open_eden();
}

static LamRange condemned_range(void) {
  const LamSpace *survivors = &lam_collector.survivors;
  const bool is_below = survivors->start < lam_collector.eden;
  const LamValue *start = is_below ? survivors->start : lam_collector.eden;
  return (LamRange){(uintptr_t)start,
                    bytes_between(start, is_below ? lam_collector.reserve_end : survivors->end)};
}

static void poison(LamValue *start, const LamValue *end) {
  while (start < end)
    *start++ = LAM_POISON;
}

// Gives the system back what eden has taken for a deep recursion.
static void shrink_reserve(const LamValue *used_end) {
  const size_t kept = 2 * (eden_size() / EDEN_SIZE * EDEN_SIZE + LARGEST_USUAL_EDEN);
  const size_t used = bytes_between(lam_collector.eden, used_end);
  if (used > kept)
    madvise((char *)lam_collector.eden + kept, used - kept, MADV_DONTNEED);
}

void lam_collect(void) {
  const LamSpace emptied = lam_collector.survivors;
  lam_copy_young(condemned_range());
  lam_collector.survivors = lam_collector.spare;
  lam_collector.spare = empty_space(emptied.start);
  if (lam_collector.stress != 0) {
    poison(eden.start, lam_young.next);
    poison(emptied.start, emptied.next);
    poison(emptied.bytes, emptied.end);
  }
  shrink_reserve(lam_young.next);
  lam_collections++;
  open_eden();
  lam_old_collect_if_due();
}
