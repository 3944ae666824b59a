// liblambda: everything that a compiled program needs, and the values that the evaluators share
// with it. Fast paths are inline here; whatever is slow or rare is a call into the library.
#ifndef LAMBDA_H
#define LAMBDA_H

// Emitted C names the interface that it was written for, and refuses to compile against another.
#ifdef LAM_NURSERY
#define LAM_INTERFACE 2
#else
#define LAM_INTERFACE 1
#endif

#include "lambda/callers.h"
#include "lambda/check.h"
#include "lambda/compiler.h"
#include "lambda/constructor.h"
#include "lambda/data.h"
#include "lambda/debug.h"
#include "lambda/fault.h"
#include "lambda/frame.h"
#include "lambda/function.h"
#include "lambda/integer.h"
#include "lambda/io.h"
#include "lambda/origin.h"
#include "lambda/program.h"
#include "lambda/string.h"
#include "lambda/structure.h"
#include "lambda/term.h"
#include "lambda/thunk.h"
#include "lambda/value.h"

#ifndef LAM_NURSERY
#include "lambda/interface1.h"
#ifdef LAM_COMPACT
#include "lambda/compact.h"
#endif
#endif

#endif
