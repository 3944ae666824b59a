// How functions nest: who binds each variable, who else uses it, and what is a constant.
#ifndef CLOSURE_NESTING_H
#define CLOSURE_NESTING_H

#include "cps/ir.h"

// What is known of a variable. The parent of a function is the owner of its variable.
typedef struct {
  Function *owner;
  const Term *binding; // the `let` or `fix`, or NULL for a parameter
  Functions users;     // other than the owner; one may stand more than once
  bool is_static;      // a closed lambda or constant data: it is made at compile time

  // Of a function's variable.
  size_t depth;
  Function *skip; // if the function has free variables: one that encloses it
} Site;

typedef struct {
  Arena *arena;
  Table sites;
  Functions functions; // all, outermost first
  Atoms shared;        // the variables that have users
  Terms data;          // the `let`s of constant data, parts first
} Nesting;

// Needs a census.
Nesting *nesting_analyze(const Ir *ir, Arena *arena);

Site *nesting_site(Nesting *nesting, const Atom *variable);
Function *nesting_parent(Nesting *nesting, const Function *function);
size_t nesting_depth(Nesting *nesting, const Function *function);

// Whether an atom is a variable that is made at run time, and not a constant or static data.
bool nesting_is_local(Nesting *nesting, const Atom *atom);

#endif
