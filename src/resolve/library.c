// What the library defines is read off its own text, so there is no list to keep in step.
#include "resolve/library.h"

#include "parse/parse.h"
#include "parse/stream.h"
#include "syntax/tree.h"
#include "system/path.h"
#include "system/source_file.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

const char *library_folder(const Scope *scope, Dialect dialect) {
  const char *library = scope->options->library;
  return library == NULL
             ? NULL
             : arena_format(scope->arena, "%s%s", library, dialect == DIALECT_PURE ? "pure/" : "");
}

Words library_list(Arena *arena, const char *folder) {
  Words names = {0};
  struct dirent **entries = NULL;
  const int count = folder == NULL ? 0 : scandir(folder, &entries, NULL, alphasort);
  for (int i = 0; i < count; i++) {
    if (strcmp(path_ending(entries[i]->d_name), ".lam") == 0)
      words_add(arena, &names, path_stem(arena, entries[i]->d_name));
    free(entries[i]);
  }
  free(entries);
  return names;
}

static void note_item(Scope *scope, const Item *item, const char *module) {
  Binders binders = {0};
  tree_item_binders(scope->arena, item, &binders);
  if (item->kind == ITEM_DATA)
    map_set(scope->arena, &scope->library_names, scope_type_name(scope, item->type->name), module);
  VECTOR_EACH (i, &binders)
    map_set(scope->arena, &scope->library_names, binders.items[i]->name, module);
}

static void note_module(Scope *scope, const char *folder, const char *module) {
  const FrontendOptions options = {.has_dialect = true, .dialect = scope->program->dialect};
  Program program = {.names = scope->program->names};
  const char *path = arena_format(scope->arena, "%s%s.lam", folder, module);
  if (source_file_read(scope->arena, &(Diagnostics){0}, path, &program.source) == STATUS_OK)
    parse_program(scope->arena, &program, TEXT_ITEMS, &options, &(Diagnostics){0});
  VECTOR_EACH (i, &program.items)
    note_item(scope, &program.items.items[i], module);
}

const char *library_module_of(Scope *scope, const Name *name) {
  if (!scope->has_read_library) {
    const char *folder = library_folder(scope, scope->program->dialect);
    const Words modules = library_list(scope->arena, folder);
    VECTOR_EACH (i, &modules)
      note_module(scope, folder, modules.items[i]);
    scope->has_read_library = true;
  }
  return map_get(&scope->library_names, name);
}

Fix library_import_fix(const Scope *scope, const char *module) {
  const Source *source = scope->source;
  Arena *scratch = arena_create();
  const Token first = stream_of_source(scratch, source, scope->program->dialect).ahead;
  arena_destroy(scratch);
  const bool starts_line = token_is_in_first_column(source, first);
  return (Fix){{source, first.start, first.start},
               arena_format(scope->arena, "%simport %s\n", starts_line ? "" : "\n", module)};
}
