// The growth policy that all vectors share: doubling, so that a push takes constant time.
#include "support/vector.h"

void *vector_reserve(Arena *arena, void *items, size_t *capacity, size_t needed, size_t item_size) {
  if (needed <= *capacity)
    return items;
  const size_t old_capacity = *capacity;
  *capacity = needed > 2 * old_capacity ? needed : 2 * old_capacity;
  return arena_resize(arena, items, old_capacity * item_size, *capacity * item_size);
}
