// The loop that resumes heap frames, and continuations. Calling a continuation drops the C stack
// and makes the continuation's frame the top one, so a function that only calls continuations
// needs no heap frames of its own.
#define LAM_MAKES_TAIL_CALLS
#include "layered.h"

#include <setjmp.h>

// The builtin jump is three instructions, but not every compiler has it on every machine, and
// AddressSanitizer cannot follow it. The library's would put stale pointers back in pinned
// registers.
#if defined(LAM_PINNED) ||                                                                         \
    (defined(__x86_64__) && !defined(__clang__) && !defined(__SANITIZE_ADDRESS__))
static void *landing[5];
#define MARK_LANDING() __builtin_setjmp(landing)
#define JUMP_TO_LANDING() __builtin_longjmp(landing, 1)
#else
static jmp_buf landing;
#define MARK_LANDING() _setjmp(landing)
#define JUMP_TO_LANDING() _longjmp(landing, 1)
#endif

LamValue lam_throw(LamValue self, LamValue value, LAM_PAD4) {
  lam_reinstate(self);
  lam_roots.results[0] = value;
  JUMP_TO_LANDING();
}

// Command-line arguments wait in frames, so that a continuation can come back to one.
static LamValue apply_to_argument(LamValue frame, LamValue function, LAM_PAD4) {
  LAM_KEEP1(0, function = lam_force(function), frame);
  const LamValue argument = lam_saved(frame)[0];
  lam_need_function(function, lam_saved(frame)[1]);
  lam_pop(frame, 2);
  LAM_TAIL lam_call1(function, argument);
}

static const LamCode argument_code = LAM_FRAME(apply_to_argument, 2);
static const LamCode bottom_code = LAM_FRAME(NULL, 0);

LAM_INLINE LamEntry *top_entry(void) {
  return ((const LamCode *)lam_frame_words(lam_top_frame())[0])->resume;
}

#ifdef LAM_NURSERY

// Unwinding pushed the innermost frame first, so the new frames are turned around.
static __attribute__((noinline)) void finish_unwinding(void) {
  const LamValue base = lam_take(&lam_roots.results[0]);
  LamValue done = base;
  for (LamValue frame = lam_young.frame, next; frame != base; done = frame, frame = next) {
    next = lam_captured(frame)[0];
    lam_store(&lam_captured(frame)[0], done);
  }
  lam_young.frame = done;
}

#endif

LAM_INLINE LamValue resume_frames(LamValue value) {
  for (LamEntry *resume;; value = resume(lam_top_frame(), value, 0, 0, 0, 0)) {
#ifdef LAM_NURSERY
    if (LAM_UNLIKELY(value == LAM_UNWINDING))
      finish_unwinding();
#endif
    resume = top_entry();
    if (resume == NULL)
      return value;
  }
}

static __attribute__((noinline)) LamValue run(LamEntry *start) {
#ifdef LAM_NURSERY
  lam_young.bottom = lam_kept;
#endif
  if (MARK_LANDING() == 0)
    return resume_frames(start(0, 0, 0, 0, 0, 0));
  lam_close_places(lam_young.bottom); // the roots of the C frames that were dropped
  return resume_frames(lam_take(&lam_roots.results[0]));
}

LamValue lam_drive(LamEntry *start, const LamArguments *arguments, LamSite site) {
  lam_push(&bottom_code, 0);
  for (size_t i = arguments->count; i-- > 0;) {
    LamValue *saved = lam_push(&argument_code, 2);
    saved[0] = arguments->values[i];
    saved[1] = site;
  }
  return run(start);
}
