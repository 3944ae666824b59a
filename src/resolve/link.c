// Takes the items in order, each alone or with the others of its run. It stops at an import that
// fails, since any name after that might be unbound for no other reason.
//
//   import list           letrec sum xs = ...      and no other part of `list`
//   xs = [1, 2]       =>  let xs = [1, 2]
//   sum xs                sum xs
#include "resolve/link.h"

#include "resolve/doubts.h"
#include "resolve/resolve.h"
#include "resolve/search.h"
#include "syntax/prune.h"
#include "syntax/tree.h"

#include "lambda.h"

#include <sys/stat.h>

static void resolve_term(Scope *scope, Expression *term) {
  if (scope->program->dialect == DIALECT_PURE)
    resolve_pure(scope, term);
  else
    resolve_functional(scope, term);
}

// An imported file's expression is only checked.
static void link_expression(const Linker *linker, Expression *term) {
  Program *program = linker->scope->program;
  const bool uses_effects = program->uses_effects;
  resolve_term(linker->scope, term);
  if (linker->importer == NULL)
    VECTOR_PUSH(linker->scope->arena, &program->terms, term);
  else
    program->uses_effects = uses_effects;
}

// `defined` has the binders as they are written. Resolving a `letrec` may replace those, and add
// some of its own, so this takes the ones that the written names now stand for.
static void find_defined(Scope *scope, Item *item) {
  Program *program = scope->program;
  VECTOR_EACH (i, &item->defined) {
    Binder *binder = scope_find(scope, item->defined.items[i]->name);
    if (binder == NULL) // it was too deep to be resolved
      continue;
    item->defined.items[i] = binder;
    if (scope->source->is_library && program->library_count + 1 < LAM_LIBRARY_FUNCTIONS)
      binder->library_number = ++program->library_count;
  }
}

static void link_definitions(Scope *scope, Items items, bool is_run) {
  const Expressions *terms = &scope->program->terms;
  const size_t first = terms->count;
  VECTOR_EACH (i, &items)
    tree_defined_binders(scope->arena, items.items[i].term, &items.items[i].defined);
  if (is_run) {
    link_run(scope, items);
  } else {
    Expression *term = tree_copy_node(scope->arena, items.items[0].term);
    resolve_term(scope, term);
    VECTOR_PUSH(scope->arena, &scope->program->terms, term);
  }
  VECTOR_EACH (i, &items)
    find_defined(scope, &items.items[i]);
  for (size_t i = first; i < terms->count; i++)
    tree_mark_definitions(scope->arena, terms->items[i]);
}

static bool link_module(const Linker *linker, Item *item) {
  const Module *module = link_import(linker, &item->import);
  if (module != NULL)
    item->defined = module->exported;
  VECTOR_EACH (i, &item->defined)
    scope_reveal(linker->scope, item->defined.items[i]);
  return module != NULL;
}

// The items from `first` on that are resolved together.
static Items run_at(const Scope *scope, size_t first) {
  const Dialect dialect = scope->program->dialect;
  Items run = {scope->items.items + first, 1, 0};
  while (first + run.count < scope->items.count &&
         ((run.items[0].kind == ITEM_DATA && run.items[run.count].kind == ITEM_DATA) ||
          (tree_joins_run(dialect, run.items) && tree_joins_run(dialect, run.items + run.count))))
    run.count++;
  return run;
}

void link_items(const Linker *linker) {
  Scope *scope = linker->scope;
  for (size_t first = 0; first < scope->items.count && !scope->too_deep;) {
    const Items run = run_at(scope, first);
    Item *item = &run.items[0];
    if (item->kind == ITEM_IMPORT && !link_module(linker, item) && !scope->options->is_lenient)
      return;
    if (item->kind == ITEM_EXPRESSION)
      link_expression(linker, item->term);
    else if (item->kind == ITEM_DATA)
      resolve_data(scope, run);
    else if (tree_has_term(item))
      link_definitions(scope, run, tree_joins_run(scope->program->dialect, item));
    VECTOR_EACH (i, &run)
      run.items[i].term_count = scope->program->terms.count;
    first += run.count;
  }
}

// Whether making the definition does nothing that could be seen.
static bool is_inert(Dialect dialect, const Expression *let) {
  for (size_t i = 0; dialect == DIALECT_EAGER && i < let->let.definitions.count; i++) {
    const Definition *definition = &let->let.definitions.items[i];
    if (definition->pattern->kind != PATTERN_NAME ||
        (definition->value->kind != EXPRESSION_LAMBDA && tree_child_count(definition->value) > 0) ||
        definition->value->kind == EXPRESSION_PREDEFINED)
      return false;
  }
  return true;
}

static void drop_unused(Arena *arena, Program *program) {
  bool *is_optional = ARENA_ARRAY(arena, bool, program->terms.count);
  VECTOR_EACH (i, &program->terms) {
    const Expression *term = program->terms.items[i];
    is_optional[i] = term->span.source != program->source && is_inert(program->dialect, term);
  }
  program->terms = prune_terms(arena, program, is_optional);
}

// A reduction sees all the definitions of its file, as in Elsa.
static void link_reductions(Scope *scope) {
  VECTOR_EACH (i, &scope->items) {
    if (scope->items.items[i].kind != ITEM_REDUCTION)
      continue;
    const Reduction *reduction = scope->items.items[i].reduction;
    resolve_pure(scope, reduction->first);
    VECTOR_EACH (j, &reduction->steps)
      resolve_pure(scope, reduction->steps.items[j].term);
  }
}

void link_program(Scope *scope) {
  Program *program = scope->program;
  Map loaded = {0};
  VECTOR_EACH (i, &scope->earlier->modules) {
    Module *module = scope->earlier->modules.items[i];
    *map_place(scope->arena, &loaded, module->identity, sizeof module->identity) = module;
  }
  struct stat status;
  const Module own =
      stat(program->source->path, &status) == 0 ? search_describe(&status) : (Module){0};
  link_items(&(Linker){scope, .identity = {own.identity[0], own.identity[1]},
                       .tuple_base = program->tuple_base, .loaded = &loaded,
                       .size = &(size_t){program->source->length}});
  if (scope->diagnostics->error_count > 0)
    return;
  link_reductions(scope);
  if (program->dialect == DIALECT_PURE)
    doubts_check_order(scope);
  if (scope->options->scope == NULL && !scope->options->keeps_unused && program->modules.count > 0)
    drop_unused(scope->arena, program);
}
