// The table of stored terms that lambda/stored.h describes.
#ifndef NAMELESS_STORE_H
#define NAMELESS_STORE_H

#include "nameless/graph.h"
#include "support/text.h"

typedef VECTOR(uint32_t) Numbers;

typedef struct {
  Text text; // empty if nothing is stored
  VECTOR(const char *) names;
} StoredTable;

typedef struct {
  NamelessGraph graph;
  Table notes; // by node
  Numbers words, constants;
  Map name_numbers;
  VECTOR(const char *) names;
} TermStore;

TermStore store_create(Arena *arena, bool keeps_names);

// So many variables from outside a term are captured one by one. Any others go together.
enum { STORE_OWN_OUTERS = 24 };

// Adds a constant, and sets `index` to its number. It is a function that gives the term, from a
// tuple of the values of what `nameless_add` leaves in `outer`: those past STORE_OWN_OUTERS in a
// tuple that is its last component. False if some part of the term would capture too much.
bool store_add(TermStore *store, const Expression *term, Binders *outer, size_t *index);

StoredTable store_finish(Arena *arena, const TermStore *store);

#endif
