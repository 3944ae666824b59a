// For `--closures`: whole environments, and each closure as the pair of one and a term.
#ifndef EVAL_PAIRS_H
#define EVAL_PAIRS_H

#include "eval/quote.h"
#include "syntax/scopes.h"

// A zeroed one shows none. It must be where the collector sees it.
typedef struct {
  bool are_shown;
  Scopes scopes; // of all the terms that may run
  Map names;     // by environment
  LamValue kept; // a list of those, so that their addresses stay sound keys
  size_t depth;  // of the environments that are being written, one within another
} Pairs;

// All that is in scope at a term, and the other variables that it names.
const char *pairs_environment(Arena *arena, Machine *machine, const Term *term,
                              const Environment *environment, NamedValues named);

// `(E, e)`
const char *pairs_closure(Arena *arena, Machine *machine, const Closure *closure);

#endif
