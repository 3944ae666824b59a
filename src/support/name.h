// Interned names: within one table, equal spellings are the same pointer.
#ifndef SUPPORT_NAME_H
#define SUPPORT_NAME_H

#include "support/map.h"

typedef struct {
  const char *text; // UTF-8 in NFC, NUL-terminated
  size_t length;
  size_t index; // dense, from 0: a key for side tables
} Name;

typedef struct {
  Arena *arena;
  Map map; // `map.count` is the number of names
} NameTable;

const Name *name_intern(NameTable *table, const char *text, size_t length);

#endif
