// The large C stack, on which programs and the compiler may recurse freely.
#include "internal.h"

#include <stdlib.h>
#include <ucontext.h>

enum {
  LIBRARY_ROOM = 1 << 20, // what GMP and the collector may need on top of the program's frames
  SMALLEST_FRAME = 16,
};

static struct {
  char *base;
  int (*body)(void *context);
  void *context;
} stack;

// AddressSanitizer has to be told of a change of stack. Without it these are null.
// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-*)
void __sanitizer_start_switch_fiber(void **, const void *, size_t) __attribute__((weak));
void __sanitizer_finish_switch_fiber(void *, const void **, size_t *) __attribute__((weak));
void __asan_unpoison_memory_region(const volatile void *, size_t) __attribute__((weak));
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-*)

LamValue lam_depth_limit;

void *lam_stack_base(void) {
  return stack.base;
}

void lam_forget_frames(void) {
  if (__asan_unpoison_memory_region != NULL)
    __asan_unpoison_memory_region((char *)__builtin_frame_address(0) - LIBRARY_ROOM, LIBRARY_ROOM);
}

static void run_body(void) {
  if (__sanitizer_finish_switch_fiber != NULL)
    __sanitizer_finish_switch_fiber(NULL, NULL, NULL);
  const int status = stack.body(stack.context);
  lam_flush();
  exit(status);
}

void lam_run_on_stack(int (*body)(void *context), void *context) {
  const size_t size = lam_stack_cap() + LIBRARY_ROOM;
  const LamRegion region = lam_map_guarded((LamRegion){.after = size}, lam_fault_stack);
  lam_depth_limit = LAM_INT(region.after / SMALLEST_FRAME);
  stack.base = region.guard + LAM_GUARD_SIZE + region.after;
  stack.body = body;
  stack.context = context;

  ucontext_t machine;
  getcontext(&machine);
  machine.uc_stack.ss_sp = region.guard + LAM_GUARD_SIZE;
  machine.uc_stack.ss_size = region.after;
  machine.uc_link = NULL;
  makecontext(&machine, run_body, 0);
  if (__sanitizer_start_switch_fiber != NULL)
    __sanitizer_start_switch_fiber(NULL, machine.uc_stack.ss_sp, machine.uc_stack.ss_size);
  setcontext(&machine);
  abort();
}
