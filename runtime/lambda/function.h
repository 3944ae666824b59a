// Closures, and curried calls of them.
#ifndef LAMBDA_FUNCTION_H
#define LAMBDA_FUNCTION_H

#include "data.h"
#include "fault.h"

enum { LAM_MAX_ARITY = 4 };

// The code of any closure, thunk or frame. A closure's takes the closure, four arguments (zero
// where there are fewer) and the call's site.
typedef LamValue LamEntry(LamValue, LamValue, LamValue, LamValue, LamValue, LamValue);

// What the closures of one function share. A call with n arguments goes to `entries[n - 1]`, so
// it never tests the arity: that entry is the function itself, or else it curries.
typedef struct {
  LamEntry *entries[LAM_MAX_ARITY];
  unsigned arity;
  unsigned ignored;         // bit i: parameter i is unused, so a partial application drops it
  const char *const *names; // of the parameters, in `pure`
  LamEntry *resume;         // of a heap frame
  size_t words;             // of each closure, for the nursery's collector
} LamCode;

LamEntry lam_curry1, lam_curry2, lam_curry3, lam_curry4;

#define LAM_ENTRIES1(entry) entry, lam_curry2, lam_curry3, lam_curry4
#define LAM_ENTRIES2(entry) lam_curry1, entry, lam_curry3, lam_curry4
#define LAM_ENTRIES3(entry) lam_curry1, lam_curry2, entry, lam_curry4
#define LAM_ENTRIES4(entry) lam_curry1, lam_curry2, lam_curry3, entry
#define LAM_NAMES(...) ((const char *const[]){__VA_ARGS__})

// The code of closures that hold `count` values, and of those that are only ever called directly.
#define LAM_FUNCTION(entry, arity, count, ignored, names)                                          \
  { {LAM_ENTRIES##arity(entry)}, arity, ignored, names, NULL, (count) + 1 }
#define LAM_KNOWN_FUNCTION(count)                                                                  \
  { .words = (count) + 1 }

#define lam_code(function) ((const LamCode *)LAM_WORDS(function, LAM_TAG_FUNCTION)[0])
#define lam_captured(function) (LAM_WORDS(function, LAM_TAG_FUNCTION) + 1)

// A closure whose `count` captured values are still to be set.
#define lam_closure(code, count) lam_headed(LAM_TAG_FUNCTION, (LamValue)(code), count)

// `f` is a function. The site is blamed if it gives a non-function while arguments are left.
// In a lazy program the result may be a thunk.
#define lam_call1(f, a) lam_code(f)->entries[0](f, a, 0, 0, 0, 0)
#define lam_call2(f, a, b, site) lam_code(f)->entries[1](f, a, b, 0, 0, site)
#define lam_call3(f, a, b, c, site) lam_code(f)->entries[2](f, a, b, c, 0, site)
#define lam_call4(f, a, b, c, d, site) lam_code(f)->entries[3](f, a, b, c, d, site)

#endif
