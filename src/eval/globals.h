// The values of the definitions that have been made so far.
#ifndef EVAL_GLOBALS_H
#define EVAL_GLOBALS_H

#include "eval/machine.h"

// It must be where the collector sees it.
typedef struct {
  const Environment *environment;
  LamValue definitions; // at a prompt: a list of their terms, newest first
  bool are_stale;       // in a lazy dialect, they must be made again before they are used
} Globals;

// A term that gives the tuple of what the definition binds. Those names are declared for all later
// terms.
const Term *globals_translate(Translator *translator, const Expression *definition);

// The environment with each component of such a tuple bound in turn.
const Environment *globals_extend(const Environment *environment, LamValue tuple);

// Evaluates all the definitions again. A fault leaves thunks half forced, and `pure` has other
// values when it is traced; but neither lazy dialect has effects, so this does no harm.
void globals_renew(Globals *globals, Machine *machine);

#endif
