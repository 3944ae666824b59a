// The modules that come with the compiler. Those of `pure` are in a folder of their own.
#ifndef RESOLVE_LIBRARY_H
#define RESOLVE_LIBRARY_H

#include "resolve/scope.h"
#include "system/words.h"

// The folder that has the dialect's modules, ending in a slash; or NULL if there is no library.
const char *library_folder(const Scope *scope, Dialect dialect);

// The names of the modules in a folder, sorted.
Words library_list(Arena *arena, const char *folder);

// For a hint: the module that defines the name, or NULL. The first call reads them all.
const char *library_module_of(Scope *scope, const Name *name);

// The edit that imports the module before all else in the scope's file.
Fix library_import_fix(const Scope *scope, const char *module);

#endif
