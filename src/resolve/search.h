// Finds the file that an import names.
#ifndef RESOLVE_SEARCH_H
#define RESOLVE_SEARCH_H

#include "resolve/scope.h"

#include <sys/stat.h>

typedef struct {
  const char *path;
  struct stat status;
  bool is_library;
} FoundFile;

// False after reporting that there is none.
bool search_import(const Scope *scope, const Import *import, FoundFile *found);

// A module that has just the file's identity, and the time of its last change.
Module search_describe(const struct stat *status);

#endif
