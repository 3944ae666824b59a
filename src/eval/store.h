// The store as a trace or a derivation shows it. References are the runtime's own cells; this only
// names them and keeps them in order.
#ifndef EVAL_STORE_H
#define EVAL_STORE_H

#include "lambda.h"
#include "support/map.h"

// A zeroed store records nothing. One with an arena must be where the collector sees it.
typedef struct {
  Arena *arena;
  Map names;
  LamValue first, last; // cells of the list of references, oldest first; 0 while it is empty
} Store;

LamValue store_allocate(Store *store, LamValue contents);

// `ℓ1`, `ℓ2` and so on. A reference that has no name yet joins the store.
const char *store_name(Store *store, LamValue reference);

#endif
