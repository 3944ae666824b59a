// "Did you mean": among the candidates offered, the one nearest to a mistyped word.
#ifndef SUPPORT_SUGGESTION_H
#define SUPPORT_SUGGESTION_H

#include <stdbool.h>
#include <stddef.h>

// Start from `(Suggestion){.typed = word}`.
typedef struct {
  const char *typed; // UTF-8, as are the candidates
  const char *best;  // NULL while no candidate is near enough to be a likely slip
  size_t distance;
} Suggestion;

// Takes constant time. Of candidates that are equally near, the first stays.
void suggestion_offer(Suggestion *suggestion, const char *candidate);

// Whether at most one character was left out, added, replaced or swapped with its neighbour.
bool suggestion_is_one_slip(const char *typed, const char *meant);

#endif
