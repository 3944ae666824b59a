// Loads a file once, in a scope of its own. Files are told apart by what they are, not by name.
#include "parse/directive.h"
#include "resolve/link.h"
#include "resolve/mod.h"
#include "resolve/search.h"
#include "syntax/spelling.h"
#include "system/source_file.h"

#include <string.h>

static void note_way(const Scope *scope, const Linker *from, const Linker *to) {
  if (to == from)
    return;
  note_way(scope, from, to->importer);
  scope_report(scope, SEVERITY_NOTE, to->import, "'%s' is imported here", to->scope->source->path);
}

static bool refuse_circle(const Linker *linker, Span import, const Module *module) {
  const Linker *start = linker;
  while (start != NULL && memcmp(start->identity, module->identity, sizeof module->identity) != 0)
    start = start->importer;
  if (start == NULL)
    return false;
  scope_report(linker->scope, SEVERITY_ERROR, import,
               "the imports go in a circle: '%s' imports itself%s", start->scope->source->path,
               start == linker ? "; to import a module of that name, rename this file" : "");
  note_way(linker->scope, start, linker);
  return true;
}

static bool refuse_excess(const Linker *linker, Span import, const FoundFile *found) {
  *linker->size += (size_t)found->status.st_size;
  if (linker->depth == FRONTEND_IMPORT_LIMIT)
    scope_report(linker->scope, SEVERITY_ERROR, import,
                 "the imports are nested too deeply: the limit is %d files", FRONTEND_IMPORT_LIMIT);
  else if (*linker->size > SOURCE_SIZE_LIMIT)
    scope_report(linker->scope, SEVERITY_ERROR, import,
                 "the program is too large: the limit for all its files is %d MiB",
                 SOURCE_SIZE_LIMIT >> 20);
  else
    return false;
  return true;
}

// A `#lang` line settles the file's tuple base, and else it has its importer's.
static bool choose_reading(const Linker *linker, Span import, const Source *source,
                           FrontendOptions *options) {
  const Scope *scope = linker->scope;
  const Dialect dialect = scope->program->dialect;
  const Heading heading = directive_peek(source, &(FrontendOptions){0});
  *options = (FrontendOptions){.has_dialect = !heading.has_line,
                               .dialect = dialect,
                               .has_tuple_base = !heading.has_line,
                               .tuple_base = linker->tuple_base};
  if (!heading.has_line || !heading.is_valid || heading.dialect == dialect)
    return true;
  scope_report(scope, SEVERITY_ERROR, import, "'%s' says '#lang %s', but this program is in %s",
               source->path, spelling_of_dialect(heading.dialect), spelling_of_dialect(dialect));
  return false;
}

static bool parse_module(const Linker *linker, Span import, const FoundFile *found, Program *file) {
  Scope *scope = linker->scope;
  if (source_file_read(scope->arena, scope->diagnostics, found->path, &file->source) != STATUS_OK) {
    scope_report(scope, SEVERITY_NOTE, import, "it is imported here");
    return false;
  }
  file->source = source_as_imported(scope->arena, file->source, import, found->is_library);
  FrontendOptions options;
  return choose_reading(linker, import, file->source, &options) &&
         mod_parse(scope->arena, file, TEXT_ITEMS, options, scope->options, scope->diagnostics)
                 .status == PARSE_DONE;
}

static void link_file(const Linker *importer, Span import, const Program *file, Module *module) {
  Scope *outer = importer->scope;
  FrontendScope empty = {.names = file->names,
                         .innermost = TABLE_OF(Binder *, arena_create()),
                         .constructor_count = outer->earlier->constructor_count};
  Scope scope = {
      outer->arena, outer->program, outer->diagnostics, outer->options,
      file->source, file->items,    .earlier = &empty,  .letters.are_names = file->has_letters};
  link_items(&(Linker){&scope,
                       importer,
                       import,
                       {module->identity[0], module->identity[1]},
                       importer->depth + 1,
                       file->tuple_base,
                       importer->loaded,
                       importer->size});
  arena_destroy(empty.innermost.arena);
  VECTOR_EACH (i, &file->items) {
    const Item *item = &file->items.items[i];
    for (size_t j = 0; item->kind != ITEM_IMPORT && j < item->defined.count; j++)
      VECTOR_PUSH(outer->arena, &module->exported, item->defined.items[j]);
  }
  module->source = file->source;
  module->term_count = outer->program->terms.count;
}

const Module *link_import(const Linker *linker, const Import *import) {
  Scope *scope = linker->scope;
  FoundFile found;
  if (!search_import(scope, import, &found))
    return NULL;
  Module *module = ARENA_NEW(scope->arena, Module);
  *module = search_describe(&found.status);
  const Module *loaded = map_find(linker->loaded, module->identity, sizeof module->identity);
  if (loaded != NULL)
    return loaded;
  Program file = {.names = scope->program->names};
  const size_t error_count = scope->diagnostics->error_count;
  if (refuse_circle(linker, import->span, module) || refuse_excess(linker, import->span, &found) ||
      !parse_module(linker, import->span, &found, &file))
    return NULL;
  link_file(linker, import->span, &file, module);
  if (scope->diagnostics->error_count > error_count)
    return NULL;
  *map_place(scope->arena, linker->loaded, module->identity, sizeof module->identity) = module;
  VECTOR_PUSH(scope->arena, &scope->program->modules, module);
  return module;
}
