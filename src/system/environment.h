// The variables of the process's environment.
#ifndef SYSTEM_ENVIRONMENT_H
#define SYSTEM_ENVIRONMENT_H

#include "support/arena.h"

// One that is empty counts as unset.
const char *environment_get(const char *name, const char *otherwise);

// The folder for temporary files, and a pattern of a name in it for `mkstemp` or `mkdtemp`.
const char *environment_temporary_folder(void);
char *environment_temporary_name(Arena *arena);

#endif
