// Memory that is mapped but not committed, so that it costs only what is touched, with a guard
// that turns running out of it into an ordinary fault.
#include "internal.h"

#include <signal.h>
#include <sys/mman.h>

enum {
  MOST_GUARDS = 3, // of the C stack, the stack of roots and the nursery
  SIGNAL_STACK_SIZE = 128 * 1024,
};

static struct {
  struct {
    const char *start;
    void (*fault)(void);
  } items[MOST_GUARDS];
  size_t count, mapped_size;
} guards;

size_t lam_mapped_size(void) {
  return guards.mapped_size;
}

static void on_bad_access(int number, siginfo_t *access, void *context LAM_UNUSED) {
  for (size_t i = 0; i < guards.count; i++)
    if ((uintptr_t)access->si_addr - (uintptr_t)guards.items[i].start < LAM_GUARD_SIZE)
      guards.items[i].fault();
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
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED)
    return false;
  region->guard = start + region->before;
  return mprotect(region->guard, LAM_GUARD_SIZE, PROT_NONE) == 0;
}

LamRegion lam_map_guarded(LamRegion region, void (*fault)(void)) {
  size_t *larger = region.before > region.after ? &region.before : &region.after;
  for (; !try_mapping(&region); *larger /= 2)
    if (*larger <= 2 * (size_t)LAM_HUGE_PAGE_SIZE)
      lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "out of memory: there is no room to start");
  advise_huge_pages(region);
  guards.mapped_size += region.before + LAM_GUARD_SIZE + region.after;
  if (guards.count == 0)
    watch_guards();
  guards.items[guards.count].start = region.guard;
  guards.items[guards.count++].fault = fault;
  return region;
}
