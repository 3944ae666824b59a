// The limit that Linux's control groups put on this process's memory. Past it the kernel kills the
// process, with no chance of a message. A group is bound by all those above it too.
#include "internal.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Where one version of control groups keeps its limits.
typedef struct {
  const char *mount, *file;
} Hierarchy;

static const Hierarchy version1 = {"/sys/fs/cgroup/memory", "memory.limit_in_bytes"};
static const Hierarchy version2 = {"/sys/fs/cgroup", "memory.max"};

// SIZE_MAX for `max`, and for a group that a container does not show.
static size_t read_limit(const char *root, Hierarchy hierarchy, const char *group) {
  char path[PATH_MAX];
  const int length =
      snprintf(path, sizeof path, "%s%s%s/%s", root, hierarchy.mount, group, hierarchy.file);
  FILE *file = length < PATH_MAX ? fopen(path, "re") : NULL;
  if (file == NULL)
    return SIZE_MAX;
  char line[32];
  const size_t limit = fgets(line, sizeof line, file) == NULL ? 0 : strtoul(line, NULL, 10);
  fclose(file);
  return limit == 0 ? SIZE_MAX : limit;
}

// It uses up `group`.
static size_t least_upwards(const char *root, Hierarchy hierarchy, char *group) {
  size_t least = read_limit(root, hierarchy, group);
  for (char *slash; (slash = strrchr(group, '/')) != NULL;) {
    *slash = '\0';
    least = lam_least(least, read_limit(root, hierarchy, group));
  }
  return least;
}

// A line is `NUMBER:CONTROLLER,...:GROUP`, with no controllers in version 2.
static size_t limit_of_line(const char *root, char *line) {
  strsep(&line, ":");
  char *controllers = strsep(&line, ":");
  char *group = strsep(&line, "\n");
  if (controllers == NULL || group == NULL)
    return SIZE_MAX;
  if (*controllers == '\0')
    return least_upwards(root, version2, group);
  for (const char *controller; (controller = strsep(&controllers, ",")) != NULL;)
    if (strcmp(controller, "memory") == 0)
      return least_upwards(root, version1, group);
  return SIZE_MAX;
}

size_t lam_group_limit(const char *root) {
  char line[PATH_MAX];
  snprintf(line, sizeof line, "%s/proc/self/cgroup", root);
  FILE *groups = fopen(line, "re");
  if (groups == NULL)
    return read_limit(root, version2, "");
  size_t least = SIZE_MAX;
  while (fgets(line, sizeof line, groups) != NULL)
    least = lam_least(least, limit_of_line(root, line));
  fclose(groups);
  return least;
}
