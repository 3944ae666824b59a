// Thunks: values that are computed when first needed, and only once.
//
// A thunk's entry takes the thunk, empties it with `lam_take`, and calls `lam_enter` before it
// evaluates anything. It returns the value, or another thunk that has the same value.
#ifndef LAMBDA_THUNK_H
#define LAMBDA_THUNK_H

#include "function.h"

// Word 0 of a thunk is its code until it is entered, and then one of these.
typedef enum {
  LAM_THUNK_DONE = 0,    // word 1 is the value, which is no thunk
  LAM_THUNK_ALIAS = 2,   // word 1 is a thunk with the same value
  LAM_THUNK_RUNNING = 4, // word 1 is the site to blame if it is forced
} LamThunkState;

#define lam_thunk_words(thunk) LAM_WORDS(thunk, LAM_TAG_THUNK)
#define lam_delayed(thunk) (lam_thunk_words(thunk) + 1)

#ifdef LAM_NURSERY

// A selector holds one value, and only takes a component of it. The collector does that for it
// once the value is a tuple, so that the other components can be freed.
typedef struct {
  LamEntry *entry;
  uint32_t words;
  uint32_t selects; // of a selector: the number of the component, from 1; else 0
  uint32_t width;   // what the tuple's must be, or 0 if any will do
} LamThunkCode;

#define LAM_THUNK(entry, count)                                                                    \
  { entry, (count) + 1, 0, 0 }
#define LAM_SELECTOR(entry, width, index)                                                          \
  { entry, 2, (index) + 1, width }
#define lam_thunk_entry(thunk) (((const LamThunkCode *)lam_thunk_words(thunk)[0])->entry)

#else

typedef LamEntry LamThunkCode;
#define lam_thunk_entry(thunk) ((LamEntry *)lam_thunk_words(thunk)[0])

#endif

// A thunk whose `count` captured values are still to be set.
#define lam_thunk(code, count) lam_headed(LAM_TAG_THUNK, (LamValue)(code), count)

// From now until it has a value, forcing the thunk is a fault at `site`.
LAM_INLINE void lam_enter(LamValue thunk, LamSite site) {
  lam_thunk_words(thunk)[0] = LAM_THUNK_RUNNING;
  lam_thunk_words(thunk)[1] = site;
}

// Sets `result` to the value, if that takes no work. Otherwise it is true.
LAM_INLINE bool lam_is_pending(LamValue value, LamValue *result) {
  *result = value;
  if (!lam_has_tag(value, LAM_TAG_THUNK))
    return false;
  if (lam_thunk_words(value)[0] != LAM_THUNK_DONE)
    return true;
  *result = lam_thunk_words(value)[1];
  return false;
}

// The value of a thunk that has been forced; anything else as it is.
LAM_INLINE LamValue lam_peek(LamValue value) {
  lam_is_pending(value, &value);
  return value;
}

// The thunk that an alias stands for; anything else as it is.
LAM_INLINE LamValue lam_unalias(LamValue value) {
  while (lam_has_tag(value, LAM_TAG_THUNK) && lam_thunk_words(value)[0] == LAM_THUNK_ALIAS)
    value = lam_thunk_words(value)[1];
  return value;
}

// The value of any value, and never inline. A chain of thunks that each return the next takes
// no more stack than one.
LamValue lam_run_thunk(LamValue value);

LAM_INLINE LamValue lam_force(LamValue value) {
  return lam_is_pending(value, &value) ? lam_run_thunk(value) : value;
}

#endif
