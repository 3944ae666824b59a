// A text that has the word is first parsed with it as a name, to see whether that is bound.
#include "resolve/mod.h"

#include "parse/directive.h"
#include "resolve/search.h"
#include "syntax/node.h"
#include "syntax/tree.h"
#include "system/source_file.h"

#include <string.h>

static const char word[] = "mod";

static bool has_word(const Source *source) {
  return memmem(source->text, source->length, word, strlen(word)) != NULL;
}

static bool any_is_mod(Binders binders) {
  VECTOR_EACH (i, &binders)
    if (strcmp(binders.items[i]->name->text, word) == 0)
      return true;
  return false;
}

static bool binds_within(Arena *arena, Expression *expression) {
  Binders binders = {0};
  node_binders(arena, NODE(expression), &binders);
  bool binds = any_is_mod(binders);
  for (size_t i = 0; !binds && i < tree_child_count(expression); i++)
    binds = binds_within(arena, tree_child(expression, i));
  return binds;
}

static bool defines(Arena *arena, const Item *item) {
  Binders binders = {0};
  tree_item_binders(arena, item, &binders);
  return any_is_mod(binders) ||
         (item->kind == ITEM_DATA && strcmp(item->type->name->text, word) == 0);
}

// Leaves as much of the program as parses, and says nothing.
static Program *parse_as_name(Arena *arena, const Source *source, TextForm form,
                              FrontendOptions options) {
  Program *trial = ARENA_NEW(arena, Program);
  *trial = (Program){source, .names = ARENA_NEW(arena, NameTable)};
  trial->names->arena = arena;
  options.unfinished = NULL;
  parse_program(arena, trial, form, &options, &(Diagnostics){0});
  return trial;
}

static bool brings(const Scope *scope, const Import *import) {
  const FrontendOptions options = {.has_dialect = true, .dialect = scope->program->dialect};
  FoundFile found;
  const Source *source;
  if (!search_import(scope, import, &found) ||
      source_file_read(scope->arena, scope->diagnostics, found.path, &source) != STATUS_OK ||
      !has_word(source))
    return false;
  const Items items = parse_as_name(scope->arena, source, TEXT_ITEMS, options)->items;
  VECTOR_EACH (i, &items)
    if (defines(scope->arena, &items.items[i]))
      return true;
  return false;
}

static bool is_bound(Arena *arena, Program *trial, const FrontendOptions *importing) {
  const Scope scope = {arena, trial, &(Diagnostics){0}, importing, .source = trial->source};
  VECTOR_EACH (i, &trial->items) {
    const Item *item = &trial->items.items[i];
    if (defines(arena, item) || (tree_has_term(item) && binds_within(arena, item->term)) ||
        (item->kind == ITEM_IMPORT && brings(&scope, &item->import)))
      return true;
  }
  return trial->terms.count > 0 && binds_within(arena, trial->terms.items[0]);
}

static bool is_operator(const Source *source, TextForm form, const FrontendOptions *options,
                        const FrontendOptions *importing) {
  if (!has_word(source))
    return false;
  const Dialect dialect = directive_peek(source, options).dialect;
  if (!dialect_is_applicative(dialect))
    return dialect == DIALECT_IMP;
  if (options->scope != NULL && any_is_mod(options->scope->binders))
    return false;
  Arena *scratch = arena_create();
  const bool is_name = is_bound(scratch, parse_as_name(scratch, source, form, *options), importing);
  arena_destroy(scratch);
  return !is_name;
}

ParseResult mod_parse(Arena *arena, Program *program, TextForm form, FrontendOptions options,
                      const FrontendOptions *importing, Diagnostics *diagnostics) {
  options.reads_mod = is_operator(program->source, form, &options, importing);
  return parse_program(arena, program, form, &options, diagnostics);
}
