// The limit of a control group, read from a made-up tree of files.
#include "internal.h"
#include "tests/unit/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_FILES = 4 };

typedef struct {
  const char *path, *text;
} File;

static const struct {
  size_t limit;
  File files[MOST_FILES];
} trees[] = {
    {SIZE_MAX, {{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/memory.max", "max\n"}}},
    {SIZE_MAX, {{"proc/self/cgroup", "nonsense\n"}}},
    {700, {{"sys/fs/cgroup/memory.max", "700\n"}}},
    {300,
     {{"proc/self/cgroup", "0::/jobs/a:b/step\n"},
      {"sys/fs/cgroup/jobs/memory.max", "900\n"},
      {"sys/fs/cgroup/jobs/a:b/memory.max", "300\n"},
      {"sys/fs/cgroup/jobs/a:b/step/memory.max", "max\n"}}},
    {500,
     {{"proc/self/cgroup", "5:cpu:/other\n4:blkio,memory:/job\n0::/\n"},
      {"sys/fs/cgroup/memory/memory.limit_in_bytes", "9223372036854771712\n"},
      {"sys/fs/cgroup/memory/other/memory.limit_in_bytes", "100\n"},
      {"sys/fs/cgroup/memory/job/memory.limit_in_bytes", "500\n"}}},
    // A container may be told the host's name for its group, and see that group as the root.
    {400,
     {{"proc/self/cgroup", "4:memory:/docker/abc\n"},
      {"sys/fs/cgroup/memory/memory.limit_in_bytes", "400\n"}}},
};

static void plant(const char *root, File file) {
  char *path = arena_format(unit_arena(), "%s/%s", root, file.path);
  for (char *slash = path + strlen(root); (slash = strchr(slash + 1, '/')) != NULL; *slash = '/') {
    *slash = '\0';
    mkdir(path, S_IRWXU);
  }
  FILE *stream = fopen(path, "w");
  ck_assert_ptr_nonnull(stream);
  fputs(file.text, stream);
  fclose(stream);
}

static void uproot(const char *root, File file) {
  char *path = arena_format(unit_arena(), "%s/%s", root, file.path);
  while (strlen(path) > strlen(root) && remove(path) == 0)
    *strrchr(path, '/') = '\0';
}

START_TEST(the_least_limit_on_the_way_up_counts) {
  char root[] = "cgroup-XXXXXX";
  ck_assert_ptr_nonnull(mkdtemp(root));
  for (size_t i = 0; i < MOST_FILES && trees[_i].files[i].path != NULL; i++)
    plant(root, trees[_i].files[i]);
  const size_t limit = lam_group_limit(root);
  for (size_t i = 0; i < MOST_FILES && trees[_i].files[i].path != NULL; i++)
    uproot(root, trees[_i].files[i]);
  rmdir(root);
  ck_assert_uint_eq(limit, trees[_i].limit);
}

void unit_register(TCase *tests) {
  tcase_add_loop_test(tests, the_least_limit_on_the_way_up_counts, 0, sizeof trees / sizeof *trees);
}
