// Where the runtime and the library are that belong to this copy of lambdac.
#ifndef DRIVER_INSTALLATION_H
#define DRIVER_INSTALLATION_H

#include "driver/invocation.h"

typedef struct {
  const char *library; // liblambda.a
  const char *header;  // lambda.h
} Installation;

LamStatus installation_find(Invocation *invocation, Installation *installation);

// The folder of the library's modules, with a slash at its end; or NULL.
const char *installation_find_modules(Arena *arena);

// The script that teaches gdb the values of a program; or NULL.
const char *installation_find_gdb_script(Arena *arena);

#endif
