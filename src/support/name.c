// Needs text that is already normalised; leaves one Name for each spelling.
#include "support/name.h"

const Name *name_intern(NameTable *table, const char *text, size_t length) {
  void **place = map_place(table->arena, &table->map, text, length);
  if (*place == NULL) {
    Name *name = ARENA_NEW(table->arena, Name);
    *name = (Name){arena_copy_text(table->arena, text, length), length, table->map.count - 1};
    *place = name;
  }
  return *place;
}
