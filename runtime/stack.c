// The large C stack, on which programs and the compiler may recurse freely.
#include "internal.h"

#include <stdlib.h>

enum {
  LIBRARY_ROOM = 1 << 20, // what GMP and the collector may need on top of the program's frames
  SMALLEST_FRAME = 16,
};

static struct {
  char *base;
  int (*body)(void *context);
  void *context;
} stack;

// AddressSanitizer has to be told of a change of stack. A program may have it though the runtime
// was built without, so these are weak: null if it is not there. Only ELF's linkers allow that.
#ifdef __ELF__
#define WEAK(name) __attribute__((weakref(name)))
static void start_switch(void **saved, const void *base, size_t size)
    WEAK("__sanitizer_start_switch_fiber");
static void finish_switch(void *saved, const void **base, size_t *size)
    WEAK("__sanitizer_finish_switch_fiber");
static void unpoison(const volatile void *base, size_t size) WEAK("__asan_unpoison_memory_region");
#else
static void (*const start_switch)(void **, const void *, size_t) = NULL;
static void (*const finish_switch)(void *, const void **, size_t *) = NULL;
static void (*const unpoison)(const volatile void *, size_t) = NULL;
#endif

LamValue lam_depth_limit;

void *lam_stack_base(void) {
  return stack.base;
}

void lam_forget_frames(void) {
  if (unpoison != NULL)
    unpoison((char *)__builtin_frame_address(0) - LIBRARY_ROOM, LIBRARY_ROOM);
}

static void run_body(void) {
  if (finish_switch != NULL)
    finish_switch(NULL, NULL, NULL);
  const int status = stack.body(stack.context);
  lam_flush();
  exit(status);
}

void lam_run_on_stack(int (*body)(void *context), void *context) {
  const size_t size = lam_stack_cap() + LIBRARY_ROOM;
  const LamRegion region = lam_map_guarded((LamRegion){.after = size}, lam_fault_stack);
  lam_depth_limit = LAM_INT(region.after / SMALLEST_FRAME);
  char *start = region.guard + LAM_GUARD_SIZE;
  const size_t usable = region.after - LAM_SPARE_STACK_SIZE;
  stack.base = start + usable;
  stack.body = body;
  stack.context = context;
  if (start_switch != NULL)
    start_switch(NULL, start, usable);
  lam_call_on(start, usable, run_body);
  abort();
}
