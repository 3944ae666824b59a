// Programs that take all their input as one list, and give their output as another.
#ifndef LAMBDA_STREAM_H
#define LAMBDA_STREAM_H

#include "fault.h"

typedef enum {
  LAM_STREAM_NONE,
  LAM_STREAM_BYTES,    // in `pure`: a list of lists of 8 bits
  LAM_STREAM_BITS,     // in `pure`: the lowest bit of each byte, and out as digits
  LAM_STREAM_INTEGERS, // in `normal`: a list of integers from 0 to 255
} LamStreamKind;

// For a program that has a stream.
LAM_INLINE LamStreamKind lam_stream_kind(bool is_pure, bool has_bits) {
  if (!is_pure)
    return LAM_STREAM_INTEGERS;
  return has_bits ? LAM_STREAM_BITS : LAM_STREAM_BYTES;
}

typedef struct {
  LamStreamKind kind;
  const char *first; // bytes that come before standard input
  size_t first_length;
} LamStream;

// Takes a function from `place`, applies it to the input, and writes the list that it gives.
// A value of another shape is a typeerror at `site`.
void lam_run_stream(const LamStream *stream, LamValue *place, LamSite site);

#endif
