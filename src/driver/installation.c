// Looks for the runtime and the library from the place of the running executable, so that an
// installed tree may be staged or moved. The source tree is never consulted: the build tree has its
// own copies.
#include "driver/installation.h"

#include "driver/configuration.h"
#include "system/executable.h"
#include "system/path.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

// Each folder is empty or ends in a slash. A relative one starts from that of `executable`.
static bool find_in(Arena *arena, const char *executable, const char *libraries,
                    const char *headers, Installation *found) {
  found->library = path_beside(arena, executable, arena_format(arena, "%sliblambda.a", libraries));
  found->header = path_beside(arena, executable, arena_format(arena, "%slambda.h", headers));
  return access(found->library, R_OK) == 0 && access(found->header, R_OK) == 0;
}

static bool find_near_executable(Arena *arena, Installation *found) {
  const char *executable = executable_find_own(arena);
  if (executable == NULL)
    return false;
  const bool is_in_build_tree = find_in(arena, executable, "", "include/", found);
  return is_in_build_tree ||
         find_in(arena, executable, path_between(arena, CONFIGURED_BINDIR, CONFIGURED_LIBDIR),
                 path_between(arena, CONFIGURED_BINDIR, CONFIGURED_HEADERDIR), found);
}

LamStatus installation_find(Invocation *invocation, Installation *installation) {
  if (find_near_executable(invocation->arena, installation) ||
      find_in(invocation->arena, "", CONFIGURED_LIBDIR "/", CONFIGURED_HEADERDIR "/", installation))
    return STATUS_OK;
  invocation_fail(invocation, LAM_STATUS_REFUSED,
                  "cannot find the runtime: it is neither near lambdac nor at '%s' and '%s'",
                  installation->library, installation->header);
  invocation_advise(invocation, "'make install' puts it in place; 'lambdac eval' needs none");
  return LAM_STATUS_REFUSED;
}

const char *installation_find_modules(Arena *arena) {
  const char *executable = executable_find_own(arena);
  const char *const folders[] = {"modules/",
                                 path_between(arena, CONFIGURED_BINDIR, CONFIGURED_MODULEDIR)};
  for (size_t i = 0; i < 2 && executable != NULL; i++) {
    const char *list =
        path_beside(arena, executable, arena_format(arena, "%slist.lam", folders[i]));
    char real[PATH_MAX];
    if (realpath(list, real) != NULL)
      return path_beside(arena, real, "");
  }
  return access(CONFIGURED_MODULEDIR, R_OK) == 0 ? CONFIGURED_MODULEDIR "/" : NULL;
}

const char *installation_find_gdb_script(Arena *arena) {
  const char *folder = installation_find_modules(arena);
  return folder == NULL ? NULL : arena_format(arena, "%slambdac-gdb.py", folder);
}
