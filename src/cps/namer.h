// Gives each variable and label of a listing a spelling of its own, made from its source name.
#ifndef CPS_NAMER_H
#define CPS_NAMER_H

#include "cps/ir.h"
#include "support/listing.h"

typedef struct {
  Arena *arena;
  bool for_c;                // `x`, `x_2` in ASCII, and no word of C's; otherwise `x`, `x.2`
  const char *global_prefix; // or NULL
  const char *local_name;    // for all variables that are not global, or NULL
  Table spellings;
  Map counts, local_counts;
  size_t scope;
} Namer;

Namer namer_create(Arena *arena, bool for_c);

// What was spelled before the first scope is global. Anything else is spelled anew in each scope.
void namer_open_scope(Namer *namer);

const char *namer_variable(Namer *namer, const Atom *variable);

// Each writes the spelling, and marks it.
void namer_write_variable(Namer *namer, Listing *listing, const Atom *variable, bool binds);
void namer_write_label(Namer *namer, Listing *listing, const Label *label, bool binds);

#endif
