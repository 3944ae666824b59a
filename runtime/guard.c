// Memory that is mapped but not committed, so that it costs only what is touched, with a guard
// that turns running out of it into an ordinary fault.
//
// Under `ulimit -v` even that is too dear: what one region never uses, another would lack. There a
// region is only a range of addresses, and each piece is mapped when it is first touched.
#include "internal.h"

#include <signal.h>
#include <sys/mman.h>

enum {
  MOST_REGIONS = 4, // a program has the C stack, the stack of roots and the nursery
  SPACING = 6,      // of their ranges, in limits
  SIGNAL_STACK_SIZE = 128 * 1024,
  PIECE_SIZE = LAM_GUARD_SIZE,
  MAPPING = MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE,
};

// Without this flag an address is a hint, which is taken if it is free.
#ifndef MAP_FIXED_NOREPLACE
#define MAP_FIXED_NOREPLACE 0
#endif

#define LARGEST_TIGHT_LIMIT ((size_t)64 << 30)

typedef struct {
  LamRegion region;
  void (*fault)(void);
} Guarded;

static struct {
  Guarded items[MOST_REGIONS];
  size_t count;
} regions;

static bool map_piece(uintptr_t address) {
  void *piece = (void *)(address / PIECE_SIZE * PIECE_SIZE);
  return mmap(piece, PIECE_SIZE, PROT_READ | PROT_WRITE, MAPPING | MAP_FIXED_NOREPLACE, -1, 0) ==
         piece;
}

static void on_bad_access(int number, siginfo_t *access, void *context LAM_UNUSED) {
  const uintptr_t address = (uintptr_t)access->si_addr;
  for (const Guarded *guarded = regions.items; guarded < regions.items + regions.count; guarded++) {
    const LamRegion *region = &guarded->region;
    const uintptr_t guard = (uintptr_t)region->guard;
    if (address < guard - region->before || address >= guard + LAM_GUARD_SIZE + region->after)
      continue;
    if (address - guard >= LAM_GUARD_SIZE && map_piece(address))
      return;
    guarded->fault();
  }
  // A real crash must stay one.
  signal(number, SIG_DFL);
  raise(number);
}

static void watch_guards(void) {
  static char signal_stack[SIGNAL_STACK_SIZE];
  sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
  // SA_NODEFER, because a host's fault handler may jump out and run on.
  const struct sigaction action = {.sa_sigaction = on_bad_access,
                                   .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

static size_t in_whole_guards(size_t size) {
  return (size + LAM_GUARD_SIZE - 1) / LAM_GUARD_SIZE * LAM_GUARD_SIZE;
}

// Deep recursion is otherwise mostly page faults. Shallow programs stay small, because the huge
// pages are only those near the guard, which is the end that is reached last.
static void advise_huge_pages(LamRegion region LAM_UNUSED) {
#ifdef MADV_HUGEPAGE
  if (region.before > LAM_HUGE_PAGE_SIZE)
    madvise(region.guard - region.before + LAM_HUGE_PAGE_SIZE, region.before - LAM_HUGE_PAGE_SIZE,
            MADV_HUGEPAGE);
  if (region.after > LAM_HUGE_PAGE_SIZE)
    madvise(region.guard + LAM_GUARD_SIZE, region.after - LAM_HUGE_PAGE_SIZE, MADV_HUGEPAGE);
#endif
}

static bool try_mapping(LamRegion *region) {
  region->before = in_whole_guards(region->before);
  region->after = in_whole_guards(region->after);
  char *start = mmap(NULL, region->before + LAM_GUARD_SIZE + region->after, PROT_READ | PROT_WRITE,
                     MAPPING, -1, 0);
  if (start == MAP_FAILED)
    return false;
  region->guard = start + region->before;
  return mprotect(region->guard, LAM_GUARD_SIZE, PROT_NONE) == 0;
}

static _Noreturn void refuse(void) {
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "out of memory: there is no room for a stack");
}

static LamRegion map_whole(LamRegion region) {
  size_t *larger = region.before > region.after ? &region.before : &region.after;
  for (; !try_mapping(&region); *larger /= 2)
    if (*larger <= 2 * (size_t)LAM_HUGE_PAGE_SIZE)
      refuse();
  advise_huge_pages(region);
  return region;
}

// Where the system would map memory now, or 0.
static uintptr_t usual_address(void) {
  void *page = mmap(NULL, 1, PROT_NONE, MAPPING, -1, 0);
  return page == MAP_FAILED || munmap(page, 1) != 0 ? 0 : (uintptr_t)page;
}

// The system maps everything else side by side, and so within `limit` of `usual`. The regions go
// below that, each with room for `limit` on either side of its guard.
static LamRegion choose_addresses(LamRegion region, size_t limit, uintptr_t usual) {
  const size_t spacing = SPACING * in_whole_guards(limit);
  return (LamRegion){(char *)(usual / PIECE_SIZE * PIECE_SIZE - (regions.count + 1) * spacing),
                     in_whole_guards(lam_least(region.before, limit)),
                     in_whole_guards(lam_least(region.after, limit))};
}

LamRegion lam_map_guarded(LamRegion region, void (*fault)(void)) {
  const size_t limit = lam_address_limit();
  const uintptr_t usual = limit <= LARGEST_TIGHT_LIMIT ? usual_address() : 0;
  if (regions.count == MOST_REGIONS)
    refuse();
  const bool has_range = usual / SPACING / (MOST_REGIONS + 2) > limit;
  region = has_range ? choose_addresses(region, limit, usual) : map_whole(region);
  if (regions.count == 0)
    watch_guards();
  regions.items[regions.count++] = (Guarded){region, fault};
  return region;
}
