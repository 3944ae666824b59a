// Side tables: what one pass knows about each thing, kept apart from the thing itself.
#ifndef SUPPORT_TABLE_H
#define SUPPORT_TABLE_H

#include "support/vector.h"

typedef struct {
  Arena *arena;
  size_t record_size;
  VECTOR(char *) pages;
} Table;

#define TABLE_OF(Type, owner) ((Table){.arena = (owner), .record_size = sizeof(Type)})

// The record for a key, zeroed at first. Keys should be dense. A record never moves.
void *table_at(Table *table, size_t key);

#endif
