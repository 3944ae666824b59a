// The large stack. It is mapped but not committed, so it costs only what recursion touches, and
// a guard below it turns overflow into an ordinary fault.
#include "internal.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>

enum {
  KIB = 1024,
  GUARD_SIZE = 1024 * KIB,   // no frame is this large, so none can step over it
  LIBRARY_ROOM = 1024 * KIB, // what GMP and the collector may need on top of the program's frames
  SHALLOW_SIZE = 2048 * KIB,
  SMALLEST_FRAME = 16,
  SIGNAL_STACK_SIZE = 128 * KIB,
};

static struct {
  char *guard, *base;
  int (*body)(void *context);
  void *context;
} stack;

// AddressSanitizer has to be told of a change of stack. Without it these are null.
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-*)
void __sanitizer_start_switch_fiber(void **, const void *, size_t) __attribute__((weak));
void __sanitizer_finish_switch_fiber(void *, const void **, size_t *) __attribute__((weak));
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-*)

LamValue lam_depth_limit;

void *lam_stack_base(void) {
  return stack.base;
}

static void on_bad_access(int number, siginfo_t *access, void *context LAM_UNUSED) {
  const char *address = access->si_addr;
  if (address >= stack.guard && address < stack.guard + GUARD_SIZE)
    lam_fault_stack();
  // A real crash must stay one.
  signal(number, SIG_DFL);
  raise(number);
}

static void watch_guard(void) {
  static char signal_stack[SIGNAL_STACK_SIZE];
  sigaltstack(&(stack_t){.ss_sp = signal_stack, .ss_size = sizeof signal_stack}, NULL);
  // SA_NODEFER, because a host's fault handler may jump out and run on.
  const struct sigaction action = {.sa_sigaction = on_bad_access,
                                   .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
}

// Maps a stack of `size` bytes or, if the system refuses, the largest half of that which it takes.
static void map_stack(size_t size) {
  for (; size >= LIBRARY_ROOM; size /= 2) {
    const size_t length = size / GUARD_SIZE * GUARD_SIZE + GUARD_SIZE;
    char *start = mmap(NULL, length, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (start != MAP_FAILED && mprotect(start, GUARD_SIZE, PROT_NONE) == 0) {
      stack.guard = start;
      stack.base = start + length;
      lam_depth_limit = LAM_INT(size / SMALLEST_FRAME);
#ifdef MADV_HUGEPAGE
      // Deep recursion is otherwise mostly page faults. Shallow programs stay small.
      if (length > SHALLOW_SIZE)
        madvise(start, length - SHALLOW_SIZE, MADV_HUGEPAGE);
#endif
      return;
    }
  }
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "out of memory: there is no room for a stack");
}

static void run_body(void) {
  if (__sanitizer_finish_switch_fiber != NULL)
    __sanitizer_finish_switch_fiber(NULL, NULL, NULL);
  const int status = stack.body(stack.context);
  lam_flush();
  exit(status);
}

void lam_run_on_stack(int (*body)(void *context), void *context) {
  const size_t setting = lam_size_setting("LAMBDA_STACK");
  map_stack((setting != 0 ? setting : lam_available_memory() / 4) + LIBRARY_ROOM);
  watch_guard();
  stack.body = body;
  stack.context = context;

  ucontext_t machine;
  getcontext(&machine);
  machine.uc_stack.ss_sp = stack.guard + GUARD_SIZE;
  machine.uc_stack.ss_size = (size_t)(stack.base - stack.guard) - GUARD_SIZE;
  machine.uc_link = NULL;
  makecontext(&machine, run_body, 0);
  if (__sanitizer_start_switch_fiber != NULL)
    __sanitizer_start_switch_fiber(NULL, machine.uc_stack.ss_sp, machine.uc_stack.ss_size);
  setcontext(&machine);
  abort();
}
