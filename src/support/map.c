// Open addressing with linear probing; the table is at most half full.
#include "support/map.h"

#include <stdint.h>
#include <string.h>

struct MapEntry {
  const char *key;
  size_t length;
  void *value;
};

// FNV-1a, with the high half folded in because only the low bits pick the slot.
static size_t hash(const unsigned char *key, size_t length) {
  uint64_t state = 0xcbf29ce484222325;
  for (size_t i = 0; i < length; i++)
    state = (state ^ key[i]) * 0x100000001b3;
  return (size_t)(state ^ (state >> 32));
}

static MapEntry *probe(const Map *map, const void *key, size_t length) {
  for (size_t slot = hash(key, length);; slot++) {
    MapEntry *entry = &map->entries[slot & (map->capacity - 1)];
    if (entry->key == NULL || (entry->length == length && memcmp(entry->key, key, length) == 0))
      return entry;
  }
}

static void grow(Arena *arena, Map *map) {
  const Map old = *map;
  map->capacity = old.capacity == 0 ? 16 : 2 * old.capacity;
  map->entries = ARENA_ARRAY(arena, MapEntry, map->capacity);
  for (size_t i = 0; i < old.capacity; i++)
    if (old.entries[i].key != NULL)
      *probe(map, old.entries[i].key, old.entries[i].length) = old.entries[i];
}

void *map_find(const Map *map, const void *key, size_t length) {
  return map->count == 0 ? NULL : probe(map, key, length)->value;
}

void **map_place(Arena *arena, Map *map, const void *key, size_t length) {
  if (2 * map->count >= map->capacity)
    grow(arena, map);
  MapEntry *entry = probe(map, key, length);
  if (entry->key == NULL) {
    *entry = (MapEntry){arena_copy_text(arena, key, length), length, NULL};
    map->count++;
  }
  return &entry->value;
}

void *map_get(const Map *map, const void *address) {
  return map_find(map, (const void *)&address, sizeof address);
}

void map_set(Arena *arena, Map *map, const void *address, const void *value) {
  *map_place(arena, map, (const void *)&address, sizeof address) = (void *)value;
}
