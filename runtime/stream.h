// What the two directions of a stream share.
#ifndef LAMBDA_OWN_STREAM_H
#define LAMBDA_OWN_STREAM_H

#include "layered.h"

enum { LAM_BYTE_BITS = 8 };

// A thunk for the whole input. It may collect.
LamValue lam_input_list(const LamStream *stream);

#endif
