// Heap frames, of which continuations are made.
//
// A continuation is the C stack, and under it a chain of frames: code, link and live values. A C
// return from the last native frame lands in a loop that resumes the top heap frame. A capture
// needs the C stack empty. Under interface 1 it always is; under 2 it is unwound into heap frames.
#ifndef LAMBDA_FRAME_H
#define LAMBDA_FRAME_H

#include "function.h"

enum { LAM_FRAME_HEADER = 2 };

// A frame is also a closure: called as a function, it is the continuation that starts there.
LamEntry lam_throw;
#define LAM_FRAME(resume, count)                                                                   \
  { {LAM_ENTRIES1(lam_throw)}, 1, 0, NULL, resume, LAM_FRAME_HEADER + (count) }

#ifdef LAM_NURSERY

#define lam_top_frame() lam_young.frame
#define lam_frame_words(frame) LAM_WORDS(frame, LAM_TAG_FUNCTION)
#define lam_saved(frame) (lam_frame_words(frame) + LAM_FRAME_HEADER)

// Pushes a frame whose `count` values are still to be set.
LAM_INLINE LamValue lam_new_frame(const LamCode *code, size_t count) {
  const LamValue frame = lam_closure(code, count + 1);
  lam_captured(frame)[0] = lam_young.frame;
  return lam_young.frame = frame;
}

LAM_INLINE LamValue *lam_push(const LamCode *code, size_t count) {
  return lam_saved(lam_new_frame(code, count));
}

#define lam_pop(top, count) (lam_young.frame = lam_captured(top)[0])

// Each native call that may reach `callcc` keeps at least one root, so that this can tell.
#define lam_is_stack_empty() (lam_kept == lam_young.bottom)

// Starts unwinding. Each function from here down pushes a frame for the rest of its work, and
// returns this mark. Those frames are then resumed.
#define LAM_UNWINDING ((LamValue)0x4f)
#define lam_unwind() (lam_roots.results[0] = lam_young.frame, LAM_UNWINDING)

// The current continuation, as a function, and its inverse.
#define lam_capture() lam_young.frame
#define lam_reinstate(continuation) (lam_young.frame = (continuation))

#else

// Without a nursery a frame is too dear to throw away. It is reused when it is popped, unless its
// link has this mark, which says that a continuation holds it.
enum { LAM_FRAME_CAPTURED = 1 };

#define lam_top_frame() ((LamValue)lam_roots.frame)
#define lam_frame_words(frame) ((LamValue *)(frame))
#define lam_saved(frame) (lam_frame_words(frame) + LAM_FRAME_HEADER)

// Pushes a frame, and returns where its `count` values go.
LAM_INLINE LamValue *lam_push(const LamCode *code, size_t count) {
  LamValue *frame = lam_allocate(LAM_FRAME_HEADER + count);
  frame[0] = (LamValue)code;
  frame[1] = (LamValue)lam_roots.frame;
  lam_roots.frame = frame;
  return frame + LAM_FRAME_HEADER;
}

LAM_INLINE void lam_pop(LamValue top, size_t count) {
  LamValue *frame = (LamValue *)top;
  const LamValue link = frame[1];
  lam_roots.frame = (LamValue *)(link & ~(LamValue)LAM_FRAME_CAPTURED);
  if (link & LAM_FRAME_CAPTURED)
    lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  else
    lam_release(frame, LAM_FRAME_HEADER + count);
}

LAM_INLINE LamValue lam_capture(void) {
  lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  return LAM_TAGGED(lam_roots.frame, LAM_TAG_FUNCTION);
}

#define lam_reinstate(continuation) (lam_roots.frame = LAM_WORDS(continuation, LAM_TAG_FUNCTION))

#endif

#endif
