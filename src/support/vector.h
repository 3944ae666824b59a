// Typed, growable arrays in an arena. A zeroed vector is empty.
#ifndef SUPPORT_VECTOR_H
#define SUPPORT_VECTOR_H

#include "support/arena.h"

// Growth may move the items, so a vector that is still growing must have one owner.
#define VECTOR(Type)                                                                               \
  struct {                                                                                         \
    Type *items;                                                                                   \
    size_t count, capacity;                                                                        \
  }

// Room for at least `needed` items; updates `capacity` and returns where the items now are.
void *vector_reserve(Arena *arena, void *items, size_t *capacity, size_t needed, size_t item_size);

// `vector` is a pointer and is evaluated several times. The item must not change the vector.
#define VECTOR_PUSH(arena, vector, ...)                                                            \
  ((vector)->items = vector_reserve((arena), (vector)->items, &(vector)->capacity,                 \
                                    (vector)->count + 1, sizeof *(vector)->items),                 \
   (vector)->items[(vector)->count] = (__VA_ARGS__), (void)(vector)->count++)

#define VECTOR_POP(vector) ((vector)->items[--(vector)->count])
#define VECTOR_LAST(vector) ((vector)->items[(vector)->count - 1])

// Runs with `index` over the items, also over those that the loop's body pushes.
// NOLINTNEXTLINE(bugprone-macro-parentheses): `index` is declared here
#define VECTOR_EACH(index, vector) for (size_t index = 0; index < (vector)->count; index++)

#endif
