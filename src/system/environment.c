// Reads the environment.
#include "system/environment.h"

#include <stdlib.h>

const char *environment_get(const char *name, const char *otherwise) {
  const char *value = getenv(name);
  return value == NULL || *value == '\0' ? otherwise : value;
}
