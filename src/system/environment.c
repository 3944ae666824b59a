// Reads the environment.
#include "system/environment.h"

#include <stdlib.h>

const char *environment_get(const char *name, const char *otherwise) {
  const char *value = getenv(name);
  return value == NULL || *value == '\0' ? otherwise : value;
}

const char *environment_temporary_folder(void) {
  return environment_get("TMPDIR", "/tmp");
}

// A relative name could start with a dash, and pass for an option.
char *environment_temporary_name(Arena *arena) {
  const char *folder = environment_temporary_folder();
  return arena_format(arena, "%s%s/lambdac-XXXXXX", folder[0] == '/' ? "" : "./", folder);
}
