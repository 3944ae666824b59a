// What the runtime asks of a C compiler: tail calls, and hints.
#ifndef LAMBDA_COMPILER_H
#define LAMBDA_COMPILER_H

#include "layer.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
#error "this is C, and not C++: use a C compiler"
#endif

#if UINTPTR_MAX != UINT64_MAX
#error "liblambda needs a 64-bit machine"
#endif

// `LAM_TAIL f(...);` returns what `f` does, in constant space. Caller and callee must have the
// same number of parameters, at most six. GCC before 15 has no way to demand one tail call, so a
// file that makes them defines LAM_MAKES_TAIL_CALLS and has sibling calls forced on throughout.
#if defined(__has_attribute)
#if __has_attribute(musttail)
// The `if` keeps Clang from giving the attribute to a label that stands before it.
#define LAM_TAIL                                                                                   \
  if (0) {                                                                                         \
  } else                                                                                           \
    __attribute__((musttail)) return
#endif
#endif

#if !defined(LAM_TAIL) && defined(LAM_MAKES_TAIL_CALLS)
#if defined(__clang__) || !defined(__GNUC__)
#error "this C compiler cannot guarantee tail calls: use GCC, or Clang 13 or later"
#elif defined(__SANITIZE_THREAD__)
#error "GCC makes no tail calls under -fsanitize=thread"
#endif
#pragma GCC optimize("O2", "optimize-sibling-calls")
#define LAM_TAIL return
#endif

// Hoisting parts an operation from the jump on its overflow, and vectors are a slow way to store
// two registers.
#if defined(LAM_MAKES_TAIL_CALLS) && defined(__GNUC__) && !defined(__clang__)
#pragma GCC optimize("no-code-hoisting", "no-tree-slp-vectorize")

// Tracking would tell a debugger that a parameter is only in the register that it came in. Without
// any, gdb needs a frame pointer to find the place by which the parameters have been stored.
#ifdef LAM_DEBUGGED
#pragma GCC optimize("no-var-tracking", "no-omit-frame-pointer")
#endif

// A static function may have the name of one of the C library's, such as `pow`.
#pragma GCC diagnostic ignored "-Wbuiltin-declaration-mismatch"
#endif

// A program may recurse without end: that is a fault of its own, at run time.
#if defined(LAM_MAKES_TAIL_CALLS) && (defined(__clang__) || __GNUC__ >= 12)
#pragma GCC diagnostic ignored "-Winfinite-recursion"
#endif

#define LAM_INLINE static inline __attribute__((always_inline, unused))
#define LAM_LOCAL static __attribute__((unused))

#define LAM_COLD __attribute__((cold))
#define LAM_UNUSED __attribute__((unused))
#define LAM_LIKELY(condition) __builtin_expect(!!(condition), 1)
#define LAM_UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define LAM_EVEN_ODDS(condition) __builtin_expect_with_probability(!!(condition), 1, 0.5)

// Parameters that only fill a prototype up to the width of those that it tail-calls.
#define LAM_PAD1 LamValue lam_pad1 LAM_UNUSED
#define LAM_PAD2 LAM_PAD1, LamValue lam_pad2 LAM_UNUSED
#define LAM_PAD3 LAM_PAD2, LamValue lam_pad3 LAM_UNUSED
#define LAM_PAD4 LAM_PAD3, LamValue lam_pad4 LAM_UNUSED
#define LAM_PAD5 LAM_PAD4, LamValue lam_pad5 LAM_UNUSED

#endif
