// From items to the terms that run, with those of all the files that are imported.
#ifndef RESOLVE_LINK_H
#define RESOLVE_LINK_H

#include "resolve/scope.h"

typedef struct Linker Linker;

// One step of the way from the program's own file to the one in hand.
struct Linker {
  Scope *scope;
  const Linker *importer; // NULL in the program's own file
  Span import;            // there
  uint64_t identity[2];   // as in Module, or zero for a text that is no file
  size_t depth;
  unsigned tuple_base;
  Map *loaded;  // from its identity to each Module
  size_t *size; // of all the sources so far
};

// Resolves the program's items, and fills in its terms. Unless it is at a prompt, imported
// definitions that it does not need are left out.
void link_program(Scope *scope);

// Resolves the items of the linker's scope. What they define stays in scope.
void link_items(const Linker *linker);

// import.c: the module, which is loaded if it has not been. NULL after reporting why there is none.
const Module *link_import(const Linker *linker, const Import *import);

// run.c: resolves definitions that see each other, and adds a term for each group of them that
// depend on each other, after those that it uses.
void link_run(Scope *scope, Items run);

#endif
