// Heap frames, of which continuations are made.
#ifndef LAMBDA_FRAME_H
#define LAMBDA_FRAME_H

#include "function.h"

// A call that may reach `callcc` pushes a frame (code, link, live values) and then is a tail call.
// So the C stack is empty at `callcc`, and a C return lands in a loop that resumes the top frame.
enum { LAM_FRAME_HEADER = 2, LAM_FRAME_CAPTURED = 1 };

// A frame is also a closure: called as a function, it is the continuation that starts there.
LamEntry lam_throw;
#define LAM_FRAME_CODE(resume)                                                                     \
  { {LAM_ENTRIES1(lam_throw)}, 1, 0, NULL, resume }

// Pushes a frame, and returns where its `count` values go.
LAM_BRANCHING LamValue *lam_push(const LamCode *code, size_t count) {
  LamValue *frame = lam_allocate(LAM_FRAME_HEADER + count);
  frame[0] = (LamValue)code;
  frame[1] = (LamValue)lam_roots.frame;
  lam_roots.frame = frame;
  return frame + LAM_FRAME_HEADER;
}

#define lam_saved(frame) ((LamValue *)(frame) + LAM_FRAME_HEADER)

// Pops the top frame. It is reused, unless a continuation holds it: that one holds the next too.
LAM_BRANCHING void lam_pop(LamValue top, size_t count) {
  LamValue *frame = (LamValue *)top;
  const LamValue link = frame[1];
  lam_roots.frame = (LamValue *)(link & ~(LamValue)LAM_FRAME_CAPTURED);
  if (link & LAM_FRAME_CAPTURED)
    lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  else
    lam_release(frame, LAM_FRAME_HEADER + count);
}

// The current continuation, as a function.
LAM_INLINE LamValue lam_capture(void) {
  lam_roots.frame[1] |= LAM_FRAME_CAPTURED;
  return LAM_TAGGED(lam_roots.frame, LAM_TAG_FUNCTION);
}

#endif
