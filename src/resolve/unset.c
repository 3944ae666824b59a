// Gathers the names that something sets, and then holds each other variable's name against them.
#include "resolve/unset.h"

#include "support/suggestion.h"
#include "syntax/node.h"

#include <ctype.h>
#include <string.h>
#include <unistr.h>

// Shorter names are near one another by chance. The search for a slip stops after so many tries.
enum { TELLING_LENGTH = 3, MOST_TRIES = 100000 };

typedef struct {
  Arena *arena;
  Map is_set;                 // by name
  VECTOR(const Name *) names; // the same, in source order
  size_t tries;
} Search;

static void note_set(Search *search, const Name *name) {
  if (map_get(&search->is_set, name) == NULL)
    VECTOR_PUSH(search->arena, &search->names, name);
  map_set(search->arena, &search->is_set, name, name);
}

static void gather(Search *search, Node node) {
  if (node.command == NULL)
    return;
  const Expression *assigned = node_assigned(node);
  if (assigned != NULL)
    note_set(search, assigned->variable.name);
  else if (node.command->kind == COMMAND_NEWVAR)
    note_set(search, node.command->newvar.binder->name);
  for (size_t i = 0; i < node_child_count(node); i++)
    gather(search, node_child(node, i));
}

// Names such as `num1` and `num2` are meant to be alike.
static bool is_slip(const Name *read, const Name *set) {
  return suggestion_is_one_slip(read->text, set->text) &&
         !(isdigit((unsigned char)read->text[read->length - 1]) &&
           isdigit((unsigned char)set->text[set->length - 1]) && read->length == set->length &&
           strncmp(read->text, set->text, read->length - 1) == 0);
}

// NULL if the name seems to be meant as it is.
static const Name *find_meant(Search *search, const Name *name) {
  if (u8_mbsnlen((const uint8_t *)name->text, name->length) < TELLING_LENGTH ||
      map_get(&search->is_set, name) != NULL)
    return NULL;
  for (size_t i = 0; i < search->names.count && search->tries++ < MOST_TRIES; i++)
    if (is_slip(name, search->names.items[i]))
      return search->names.items[i];
  return NULL;
}

void unset_warn(const Scope *scope) {
  Search search = {.arena = scope->arena};
  gather(&search, (Node){.command = scope->program->command});
  VECTOR_EACH (i, &scope->earlier->binders)
    note_set(&search, scope->earlier->binders.items[i]->name);
  VECTOR_EACH (i, &scope->program->variables) {
    const Binder *variable = scope->program->variables.items[i];
    const Name *meant = find_meant(&search, variable->name);
    if (meant == NULL)
      continue;
    scope_report(scope, SEVERITY_WARNING, variable->span,
                 "%s is read but never set; did you mean %s?", scope_quote(scope, variable->span),
                 diagnostic_quote(scope->arena, meant->text));
    diagnostic_offer_fix(scope->diagnostics, (Fix){variable->span, meant->text});
  }
}
