// Where a site is, in a program of several files, and where that program called the library.
#ifndef LAMBDA_ORIGIN_H
#define LAMBDA_ORIGIN_H

#include "fault.h"

// The lines of all files are numbered as one: line `n` of an imported file is `offset + n`.
// A stretch of them goes from `first` to the start of the next. It is a whole file, or one
// definition of the library.
typedef struct {
  const char *path;
  intptr_t offset, first;
  unsigned function; // the definition's number, or 0
} LamStretch;

// In order, and ending in one with no path; or NULL.
extern const LamStretch *lam_stretches;

// A line of the source, or the part of it around a site, which is at this cell of the text.
typedef struct {
  LamSite site;
  intptr_t cell;
  const char *text;
} LamExcerpt;

// In order, and ending in one with no text; or NULL. Each serves the rest of its line.
extern const LamExcerpt *lam_excerpts;

enum { LAM_LIBRARY_FUNCTIONS = 256 };

// By the number of a definition of the library, from 1: where the program last called it. The
// first is the last call of any.
extern LamSite lam_callers[LAM_LIBRARY_FUNCTIONS];

LAM_INLINE void lam_note_call(unsigned function, LamSite site) {
  lam_callers[function] = lam_callers[0] = site;
}

// The call that most likely led into that definition, or LAM_NOWHERE.
LAM_INLINE LamSite lam_caller_of(unsigned function) {
  return lam_callers[lam_callers[function] != LAM_NOWHERE ? function : 0];
}

#define LAM_CALLER_NOTE "the program last called the library here"

#endif
