// A hash map from byte strings to pointers, in an arena. A zeroed map is empty.
#ifndef SUPPORT_MAP_H
#define SUPPORT_MAP_H

#include "support/arena.h"

typedef struct MapEntry MapEntry;

typedef struct {
  MapEntry *entries;
  size_t count, capacity;
} Map;

// The value stored under the key, or NULL.
void *map_find(const Map *map, const void *key, size_t length);

// Where the key's value is stored, NULL at first. The key is copied.
// The place is valid until the next call.
void **map_place(Arena *arena, Map *map, const void *key, size_t length);

// The same two for a map whose keys are addresses.
void *map_get(const Map *map, const void *address);
void map_set(Arena *arena, Map *map, const void *address, const void *value);

#endif
