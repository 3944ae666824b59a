// A path starts from the importer's folder. A name is looked for there, in each `-I` folder, and in
// the library.
#include "resolve/search.h"

#include "resolve/library.h"
#include "support/suggestion.h"
#include "system/path.h"

#include <errno.h>
#include <string.h>

static bool is_file(const char *path, FoundFile *found) {
  found->path = path;
  if (stat(path, &found->status) != 0)
    return false;
  errno = S_ISDIR(found->status.st_mode) ? EISDIR : EINVAL;
  return S_ISREG(found->status.st_mode);
}

static bool search_path(const Scope *scope, const Import *import, FoundFile *found) {
  const char *name = import->name.bytes;
  if (import->name.length == 0 || strlen(name) < import->name.length) {
    scope_report(scope, SEVERITY_ERROR, import->span, "no file can have this name");
    return false;
  }
  // A file named `-` is not standard input here.
  const char *path = path_beside(scope->arena, scope->source->path, name);
  if (is_file(strcmp(path, "-") == 0 ? "./-" : path, found))
    return true;
  scope_report(scope, SEVERITY_ERROR, import->span, "cannot import '%s': %s", found->path,
               errno == EINVAL ? "it is not an ordinary file" : strerror(errno));
  if (*path_ending(name) == '\0' && strchr(name, '/') == NULL)
    scope_report(scope, SEVERITY_NOTE, (Span){0}, "a module is named with no quotes: import %s",
                 name);
  return false;
}

static void offer_modules(const Scope *scope, const char *folder, Suggestion *suggestion) {
  const Words modules = library_list(scope->arena, folder);
  VECTOR_EACH (i, &modules)
    suggestion_offer(suggestion, modules.items[i]);
}

static const char *advice_on(const Scope *scope, const char *name, Fix *fix) {
  const bool is_pure = scope->program->dialect == DIALECT_PURE;
  const char *others = library_folder(scope, is_pure ? DIALECT_EAGER : DIALECT_PURE);
  if (others == NULL)
    return "; the library is not installed";
  if (is_file(arena_format(scope->arena, "%s%s.lam", others, name), &(FoundFile){0}))
    return is_pure ? "; that module is for eager and normal" : "; that module is for pure";
  Suggestion suggestion = {.typed = name};
  offer_modules(scope, library_folder(scope, scope->program->dialect), &suggestion);
  offer_modules(scope, path_beside(scope->arena, scope->source->path, "."), &suggestion);
  fix->text = suggestion.best;
  return suggestion.best == NULL
             ? ""
             : arena_format(scope->arena, "; did you mean '%s'?", suggestion.best);
}

static bool search_name(const Scope *scope, const Import *import, FoundFile *found) {
  Arena *arena = scope->arena;
  const char *file = arena_format(arena, "%s.lam", import->name.bytes);
  if (is_file(path_beside(arena, scope->source->path, file), found))
    return true;
  for (size_t i = 0; i < scope->options->folder_count; i++) {
    const char *folder = scope->options->folders[i];
    const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
    if (is_file(arena_format(arena, "%s%s%s", folder, slash, file), found))
      return true;
  }
  const char *library = library_folder(scope, scope->program->dialect);
  found->is_library = true;
  if (library != NULL && is_file(arena_format(arena, "%s%s", library, file), found))
    return true;
  Fix fix = {.span = import->span};
  scope_report(scope, SEVERITY_ERROR, import->span,
               "cannot find '%s' beside this file, in a folder of -I, or in the library%s", file,
               advice_on(scope, import->name.bytes, &fix));
  diagnostic_offer_fix(scope->diagnostics, fix);
  return false;
}

bool search_import(const Scope *scope, const Import *import, FoundFile *found) {
  *found = (FoundFile){.is_library = scope->source->is_library};
  return import->is_path ? search_path(scope, import, found) : search_name(scope, import, found);
}

Module search_describe(const struct stat *status) {
#ifdef __APPLE__
  const struct timespec changed = status->st_ctimespec;
#else
  const struct timespec changed = status->st_ctim;
#endif
  return (Module){.identity = {(uint64_t)status->st_dev, (uint64_t)status->st_ino},
                  .changed_at = changed.tv_sec * INT64_C(1000000000) + changed.tv_nsec};
}
