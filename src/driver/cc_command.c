// Leaves `CC -O2 ... CFLAGS -I... FILE.c -o OUT liblambda.a -lgc -lgmp LDFLAGS`.
// lambdac.pc.in gives the same flags to those who compile by hand.
#include "driver/cc_command.h"

#include "driver/configuration.h"
#include "driver/installation.h"
#include "system/path.h"
#include "system/words.h"

#include <string.h>

// `origin` is the option or variable that the text came from.
static bool add_users_words(Invocation *invocation, Words *command, const char *origin,
                            const char *text) {
  if (words_split(invocation->arena, command, text))
    return true;
  invocation_fail(invocation, LAM_STATUS_USAGE, "a quote is left open in %s: %s", origin, text);
  return false;
}

static bool add_variable(Invocation *invocation, Words *command, const char *name) {
  return add_users_words(invocation, command, name, environment_get(name, ""));
}

static bool add_compiler(Invocation *invocation, Words *command) {
  const char *chosen = invocation->settings[OPTION_CC].text;
  const bool is_read = chosen != NULL ? add_users_words(invocation, command, "--cc", chosen)
                                      : add_variable(invocation, command, "CC");
  if (command->count == 0)
    words_add(invocation->arena, command, "cc");
  return is_read;
}

// GCC cannot keep the nursery's pointers in registers if it optimises at link time.
static bool optimizes_at_link(const Words *command) {
  VECTOR_EACH (i, command)
    if (strncmp(command->items[i], "-flto", strlen("-flto")) == 0)
      return true;
  return false;
}

static void add_files(Invocation *invocation, Words *command, const Installation *runtime,
                      const char *c_file, const char *executable) {
  Arena *arena = invocation->arena;
  words_add(arena, command, arena_format(arena, "-I%s", path_beside(arena, runtime->header, "")));
  words_add(arena, command, c_file);
  words_add(arena, command, "-o");
  words_add(arena, command, executable);
  words_add(arena, command, runtime->library);
  words_split(arena, command, CONFIGURED_LIBRARY_PATHS " -lgc -lgmp");
  if (invocation_has(invocation, OPTION_STATIC))
    words_split(arena, command, "-static -pthread");
}

LamStatus cc_command_make(Invocation *invocation, const char *c_file, const char *executable,
                          Words *command) {
  Arena *arena = invocation->arena;
  Installation runtime;
  const LamStatus status = installation_find(invocation, &runtime);
  if (status != STATUS_OK)
    return status;
  if (!add_compiler(invocation, command))
    return LAM_STATUS_USAGE;
  words_add(arena, command, "-O2");
  if (invocation_has(invocation, OPTION_DEBUG))
    words_add(arena, command, "-g");
  if (!add_variable(invocation, command, "CFLAGS"))
    return LAM_STATUS_USAGE;
  add_files(invocation, command, &runtime, c_file, executable);
  if (!add_variable(invocation, command, "LDFLAGS"))
    return LAM_STATUS_USAGE;
  if (optimizes_at_link(command))
    words_add(arena, command, "-DLAM_UNPINNED");
  return STATUS_OK;
}
