// Sets of small numbers, in an arena. Sets that meet in one operation have the same bound.
#ifndef SUPPORT_SET_H
#define SUPPORT_SET_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

// A handle: copies of it share their members. A zeroed one is empty, and has room for nothing.
typedef struct {
  uint64_t *words;
  size_t word_count;
} Set;

// An empty set for numbers below `bound`.
Set set_create(Arena *arena, size_t bound);
Set set_copy(Arena *arena, Set set);

bool set_has(Set set, size_t member);
void set_add(Set set, size_t member);
void set_remove(Set set, size_t member);
void set_clear(Set set);
size_t set_count(Set set);

// Each changes the first set, and returns whether that made any difference.
bool set_unite(Set changed, Set other);
bool set_intersect(Set changed, Set other);

void set_subtract(Set changed, Set other);

// The least member from `first` on, or SIZE_MAX.
size_t set_next(Set set, size_t first);

// NOLINTBEGIN(bugprone-macro-parentheses): `member` is declared here
#define SET_EACH(member, set)                                                                      \
  for (size_t member = set_next(set, 0); member != SIZE_MAX; member = set_next(set, member + 1))
// NOLINTEND(bugprone-macro-parentheses)

#endif
