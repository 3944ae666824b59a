// Where objects come from, and the places outside them where values wait.
#ifndef LAMBDA_MEMORY_H
#define LAMBDA_MEMORY_H

#include "value.h"

enum { LAM_SIZE_CLASSES = 16, LAM_SLOT_COUNT = 64, LAM_RESULT_COUNT = 4 };
enum { LAM_MOST_LISTED = 14 }; // the variables that the last of nursery.h's LAM_KEEP macros takes

// The roots that are on no stack.
typedef struct {
  LamValue *free[LAM_SIZE_CLASSES + 1]; // by size in pairs of words; linked through word 0
  LamValue *frame;                      // the top heap frame, if there is no nursery
  LamValue slots[LAM_SLOT_COUNT];       // arguments past the sixth
  LamValue results[LAM_RESULT_COUNT];   // what is thrown, then the rest of a tuple returned apart
} LamRoots;

extern LamRoots lam_roots;

// Reads a place and empties it, so that the place does not keep the value alive.
LAM_INLINE LamValue lam_take(LamValue *place) {
  const LamValue value = *place;
  *place = 0;
  return value;
}

// Zeroes memory that only a conservative collector would read again.
LAM_INLINE void lam_wipe(void *memory, size_t size) {
  __builtin_memset(memory, 0, size);
  __asm__ volatile("" : : "r"(memory) : "memory");
}

// Each layer has `lam_new`, which makes an object, and `lam_store`, which changes one.
#ifdef LAM_NURSERY
#include "nursery.h"
#else
#include "heap.h"
#endif

#endif
