// Leaves `CC -O2 ... CFLAGS -I... FILE.c -o OUT liblambda.a -lgc -lgmp LDFLAGS`. Of several
// files, each is first compiled to an object by the same words, as far as the `-I`.
// lambdac.pc.in gives the same flags to those who compile by hand.
#include "driver/cc_command.h"

#include "driver/configuration.h"
#include "driver/installation.h"
#include "system/path.h"
#include "system/words.h"

#include <string.h>
#include <sys/utsname.h>

#define LOSES_TAIL_CALLS "it adds work after a tail call, so a loop could run out of stack"
#define CHANGES_LAYOUT "the program would not fit the runtime, which was built without it"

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

// Each is the start of a flag under which a program could not keep to its meaning.
static const struct {
  const char *start, *harm;
} harmful_flags[] = {
    {"--coverage", LOSES_TAIL_CALLS},
    {"-fprofile-arcs", LOSES_TAIL_CALLS},
    {"-fprofile-generate", LOSES_TAIL_CALLS},
    {"-finstrument-functions", LOSES_TAIL_CALLS},
    {"-fpack-struct", CHANGES_LAYOUT},
    {"-fshort-enums", CHANGES_LAYOUT},
    {"-mabi=ms", CHANGES_LAYOUT},
};

static bool is_on_macos(void) {
  struct utsname system;
  return uname(&system) == 0 && strcmp(system.sysname, "Darwin") == 0;
}

static bool refuse_unfit(Invocation *invocation, const Words *command) {
  if (invocation_has(invocation, OPTION_STATIC) && is_on_macos()) {
    invocation_fail(invocation, LAM_STATUS_USAGE,
                    "macOS has no static executables, so leave out '--static'");
    return true;
  }
  VECTOR_EACH (i, command)
    for (size_t j = 0; j < sizeof harmful_flags / sizeof *harmful_flags; j++)
      if (strncmp(command->items[i], harmful_flags[j].start, strlen(harmful_flags[j].start)) == 0) {
        invocation_fail(invocation, LAM_STATUS_USAGE, "the C compiler cannot be given '%s': %s",
                        command->items[i], harmful_flags[j].harm);
        return true;
      }
  for (size_t i = 0; i < command->count && command->items[i][0] != '-'; i++)
    if (strstr(path_stem(invocation->arena, command->items[i]), "++") != NULL) {
      invocation_fail(invocation, LAM_STATUS_USAGE,
                      "'%s' compiles C++; name a C compiler, such as gcc or clang",
                      command->items[i]);
      return true;
    }
  return false;
}

// `CC -O2 ... CFLAGS -I...`. Vectors are a slow way to store two registers, and Clang takes
// minutes to look for them in a wide closure. A small recursive function is quickest within one
// line of the cache.
static bool add_opening(Invocation *invocation, Words *command, const Installation *runtime) {
  Arena *arena = invocation->arena;
  if (!add_compiler(invocation, command))
    return false;
  words_split(arena, command, "-O2 -fno-tree-slp-vectorize -falign-functions=64");
  if (invocation_has(invocation, OPTION_DEBUG))
    words_split(arena, command, invocation->settings[OPTION_OPTIMIZE].number > 0 ? "-g" : "-g -O0");
  if (!add_variable(invocation, command, "CFLAGS"))
    return false;
  words_add(arena, command, arena_format(arena, "-I%s", path_beside(arena, runtime->header, "")));
  return true;
}

static bool add_closing(Invocation *invocation, Words *command, const Installation *runtime,
                        const char *executable) {
  Arena *arena = invocation->arena;
  words_add(arena, command, "-o");
  words_add(arena, command, executable);
  words_add(arena, command, runtime->library);
  words_split(arena, command, CONFIGURED_LIBRARY_PATHS " -lgc -lgmp");
  if (invocation_has(invocation, OPTION_STATIC))
    words_split(arena, command, "-static -pthread");
  return add_variable(invocation, command, "LDFLAGS");
}

// Returns the object's path.
static const char *add_compiling(Arena *arena, Commands *commands, Words opening,
                                 const char *c_file) {
  const char *object = arena_format(arena, "%s.o", c_file);
  Words command = {0};
  VECTOR_EACH (i, &opening)
    words_add(arena, &command, opening.items[i]);
  words_add(arena, &command, "-c");
  words_add(arena, &command, c_file);
  words_add(arena, &command, "-o");
  words_add(arena, &command, object);
  VECTOR_PUSH(arena, commands, command);
  return object;
}

LamStatus cc_command_make(Invocation *invocation, Words c_files, const char *executable,
                          CcCommands *commands) {
  Arena *arena = invocation->arena;
  Installation runtime;
  const LamStatus status = installation_find(invocation, &runtime);
  if (status != STATUS_OK)
    return status;
  *commands = (CcCommands){0};
  Words *linking = &commands->linking;
  if (!add_opening(invocation, linking, &runtime))
    return LAM_STATUS_USAGE;
  const size_t opening_count = linking->count;
  VECTOR_EACH (i, &c_files)
    words_add(arena, linking,
              c_files.count == 1
                  ? c_files.items[i]
                  : add_compiling(arena, &commands->compiling,
                                  (Words){linking->items, opening_count, 0}, c_files.items[i]));
  if (!add_closing(invocation, linking, &runtime, executable) || refuse_unfit(invocation, linking))
    return LAM_STATUS_USAGE;
  if (optimizes_at_link(linking)) {
    words_add(arena, linking, "-DLAM_UNPINNED");
    VECTOR_EACH (i, &commands->compiling)
      words_add(arena, &commands->compiling.items[i], "-DLAM_UNPINNED");
  }
  return STATUS_OK;
}
