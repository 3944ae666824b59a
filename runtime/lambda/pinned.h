// Keeps the nursery's two pointers in registers, which GCC on x86-64 can be told to do. This file
// is installed only if the library has a layer that does the same. It must precede any function.
// With -flto, define LAM_UNPINNED: GCC cannot do both.
#ifndef LAMBDA_PINNED_H
#define LAMBDA_PINNED_H

#if defined(__x86_64__) && defined(__GNUC__) && !defined(__clang__)
#include <stdint.h>

#define LAM_PINNED
register intptr_t *lam_next __asm__("r15");
register intptr_t *lam_kept __asm__("r14");
#endif

#endif
