// A text is one expression if it can be, and else items. If it is neither, this chooses which
// reading's messages to give.
#include "resolve/frontend.h"

#include "parse/scanner.h"
#include "resolve/guess.h"
#include "resolve/search.h"
#include "syntax/tree.h"

static bool is_valid(const Reading *reading) {
  return reading->parse.status == PARSE_DONE && reading->held.error_count == 0;
}

static bool has_declaration(const Program *program) {
  VECTOR_EACH (i, &program->items)
    if (program->items.items[i].kind != ITEM_EXPRESSION)
      return true;
  return false;
}

static bool were_items_meant(const Reading *expression, const Reading *items) {
  if (items->parse.status == PARSE_OTHER_FORM)
    return false;
  return is_valid(items) || items->parse.starts_by_declaring ||
         expression->parse.status != PARSE_DONE ||
         (items->parse.status == PARSE_DONE && has_declaration(items->program));
}

// Where names may be free, definitions also read as a test. A lone `x = e` is taken for one.
static bool are_plainly_items(const Program *program) {
  const Item *first = &program->items.items[0];
  return has_declaration(program) && (program->items.count > 1 || first->kind != ITEM_DEFINITION ||
                                      tree_is_function(&first->term->let.definitions.items[0]));
}

Reading frontend_choose_reading(Arena *arena, const Source *source, const FrontendOptions *options,
                                const Diagnostics *diagnostics) {
  if (options->is_expression)
    return reading_make(arena, source, TEXT_EXPRESSION, options, diagnostics);
  if (options->has_items)
    return reading_make(arena, source, TEXT_ITEMS, options, diagnostics);
  const Reading expression =
      reading_make(arena, source, TEXT_UNANNOUNCED_EXPRESSION, options, diagnostics);
  if ((is_valid(&expression) && !expression.has_free) || expression.too_deep)
    return expression;
  const Reading items = reading_make(arena, source, TEXT_SEVERAL_ITEMS, options, diagnostics);
  if (is_valid(&expression))
    return is_valid(&items) && are_plainly_items(items.program) ? items : expression;
  return were_items_meant(&expression, &items) ? items : expression;
}

Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options,
                       Diagnostics *diagnostics) {
  const Reading reading = frontend_choose_reading(arena, source, options, diagnostics);
  if (options->unfinished != NULL)
    *options->unfinished = reading.is_unfinished;
  diagnostic_pass_on(diagnostics, &reading.held);
  if (reading.held.error_count > 0 && !reading.too_deep && !options->has_dialect &&
      !reading.program->has_directive && reading.program->dialect == DIALECT_EAGER)
    guess_dialect(&reading, diagnostics);
  return is_valid(&reading) ? reading.program : NULL;
}

void frontend_define(FrontendScope *scope, Binder *binder) {
  Binder **place = scope_place(scope, binder->name);
  if (*place != binder)
    VECTOR_PUSH(scope->names->arena, &scope->binders, binder);
  *place = binder;
}

Binder *frontend_find(FrontendScope *scope, const Name *name) {
  return *scope_place(scope, name);
}

static bool has_changed(const Module *module) {
  struct stat status;
  if (stat(module->source->path, &status) != 0)
    return true;
  const Module now = search_describe(&status);
  return now.identity[1] != module->identity[1] || now.changed_at != module->changed_at;
}

void frontend_forget_changed(FrontendScope *scope) {
  Modules *modules = &scope->modules;
  size_t first = 0;
  while (first < modules->count && !has_changed(modules->items[first]))
    first++;
  size_t count = first;
  for (size_t i = first; i < modules->count; i++)
    if (modules->items[i]->source->is_library && !has_changed(modules->items[i]))
      modules->items[count++] = modules->items[i];
  modules->count = count;
}

bool frontend_is_blank(const Source *source) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  const bool has_directive = scanner_read_directive(scanner).count > 0;
  scanner_begin(scanner, DIALECT_EAGER);
  const bool is_blank = !has_directive && scanner_next(scanner).kind == TOKEN_FINISH;
  arena_destroy(scratch);
  return is_blank;
}
