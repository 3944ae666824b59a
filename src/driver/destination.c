// Names the output, and checks it against the files that are there before anything is compiled.
#include "driver/destination.h"

#include "driver/emitters.h"
#include "system/output.h"
#include "system/path.h"

#include <string.h>
#include <unistd.h>

static const char *default_path(const Invocation *invocation) {
  if (invocation->emitter != NULL)
    return "-";
  if (invocation->file == NULL || strcmp(invocation->file, "-") == 0)
    return "a.out";
  const char *stem = path_stem(invocation->arena, invocation->file);
  return strcmp(stem, "-") == 0 ? "./-" : stem;
}

// Files are compared, not names, so no link or other spelling of the path gets by.
static bool is_the_source(const Invocation *invocation, const struct stat *file) {
  struct stat source;
  return invocation->file != NULL && output_examine(invocation->file, STDIN_FILENO, &source) &&
         S_ISREG(source.st_mode) && output_is_same_file(file, &source);
}

static bool is_imported(const Program *program, const struct stat *file) {
  VECTOR_EACH (i, &program->modules) {
    const uint64_t *identity = program->modules.items[i]->identity;
    if (identity[0] == (uint64_t)file->st_dev && identity[1] == file->st_ino)
      return true;
  }
  return false;
}

static bool is_named_as_source(const char *path) {
  const char *ending = path_ending(path);
  return strcasecmp(ending, ".lam") == 0 || strcasecmp(ending, ".imp") == 0 ||
         strcasecmp(ending, ".lc") == 0;
}

// Why the output must not go to `path`, or NULL.
static const char *objection_to(const Invocation *invocation, const Program *program,
                                const char *path) {
  struct stat file;
  if (!output_examine(path, STDOUT_FILENO, &file))
    return NULL;
  if (is_the_source(invocation, &file))
    return "would overwrite the source";
  if (is_imported(program, &file))
    return "would overwrite a file that the program imports";
  if (S_ISDIR(file.st_mode))
    return "is a folder";
  if (invocation->emitter != NULL && emitter_prints_source(invocation->emitter))
    return NULL;
  if (invocation->emitter == NULL && strcmp(path, "-") == 0)
    return isatty(STDOUT_FILENO) ? "is a terminal, which cannot show an executable" : NULL;
  return is_named_as_source(path) ? "would overwrite what seems to be a source" : NULL;
}

LamStatus destination_choose(Invocation *invocation, const Program *program, const char **path) {
  const Setting *setting = &invocation->settings[OPTION_OUTPUT];
  *path = setting->given ? setting->text : default_path(invocation);
  const char *objection = objection_to(invocation, program, *path);
  if (objection == NULL)
    return STATUS_OK;
  return invocation_fail(invocation, LAM_STATUS_USAGE, "the output '%s' %s; name another with -o",
                         *path, objection);
}
