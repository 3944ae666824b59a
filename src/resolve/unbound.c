// The causes, in the order tried: definitions that no `,` parts, `let rec`, a definition that its
// own `let` cannot see or that comes later, a word of another language, a module that is not
// imported, and a near miss of a name in scope.
#include "resolve/unbound.h"

#include "parse/habit.h"
#include "parse/misjoin.h"
#include "parse/slip.h"
#include "resolve/foreign.h"
#include "resolve/library.h"
#include "resolve/predefined.h"
#include "support/suggestion.h"
#include "syntax/tree.h"
#include "system/path.h"

#include <string.h>

// Searching stops for good after this many candidates, so that many unbound names in a large
// scope do not take quadratic time.
enum { EFFORT_LIMIT = 1000000 };

// Shorter names are near one another by chance.
enum { TELLING_LENGTH = 4 };

struct Unbound {
  Map reported;
  Map after_rec;        // the `f` of each `let rec f`, which defines a function named `rec`
  Map misjoined;        // from a name to the Misjoin that may have left it unbound
  bool has_misjoined;   // that has been filled
  Expressions defining; // the `let`s whose definitions are being resolved
  size_t effort;        // spent on searching for causes
};

static Unbound *unbound_of(Scope *scope) {
  if (scope->unbound == NULL)
    scope->unbound = ARENA_NEW(scope->arena, Unbound);
  return scope->unbound;
}

void unbound_enter_let(Scope *scope, Expression *let) {
  Unbound *unbound = unbound_of(scope);
  VECTOR_PUSH(scope->arena, &unbound->defining, let);
  const Definition *first = &let->let.definitions.items[0];
  if (!source_spells(first->pattern->span, "rec") || first->value->kind != EXPRESSION_LAMBDA)
    return;
  const Pattern *parameter = first->value->lambda.parameter;
  if (parameter->kind == PATTERN_NAME && parameter->span.start == first->value->span.start)
    map_set(scope->arena, &unbound->after_rec, parameter->binder->name, let);
}

void unbound_leave_let(Scope *scope) {
  scope->unbound->defining.count--;
}

static bool may_search(Unbound *unbound) {
  return unbound->effort++ < EFFORT_LIMIT;
}

static const Definition *find_unseen_definition(Unbound *unbound, const Name *name) {
  for (size_t depth = unbound->defining.count; depth-- > 0;) {
    const Definitions *definitions = &unbound->defining.items[depth]->let.definitions;
    VECTOR_EACH (i, definitions) {
      const Pattern *pattern = definitions->items[i].pattern;
      if (!may_search(unbound))
        return NULL;
      if (pattern->kind == PATTERN_NAME && pattern->binder->name == name)
        return &definitions->items[i];
    }
  }
  return NULL;
}

// A binder of the name in the first item from the use on that has one; or NULL.
static const Binder *find_later(Unbound *unbound, const Scope *scope, const Expression *use) {
  Binders binders = {0};
  for (size_t i = 0; i < scope->items.count && may_search(unbound); i++) {
    const Item *item = &scope->items.items[i];
    binders.count = 0;
    if (item->kind != ITEM_LET || item->span.start > use->span.start)
      tree_item_binders(scope->arena, item, &binders);
    VECTOR_EACH (j, &binders)
      if (binders.items[j]->name == use->variable.name)
        return binders.items[j];
  }
  return NULL;
}

static void note_later(const Scope *scope, const Binder *later, Span use) {
  if (later->span.start < use.start)
    scope_report(scope, SEVERITY_NOTE, later->span,
                 "only a function's definition sees its own name");
  else
    scope_report(scope, SEVERITY_NOTE, later->span,
                 "it is defined later; an item sees what is before it, and a function also those "
                 "that follow with no other item between");
}

// `type t = A of int` defines a function, if it parses.
static bool report_foreign_type(Unbound *unbound, Scope *scope, Span use) {
  for (size_t i = 0; i < scope->items.count && may_search(unbound); i++) {
    const Item *item = &scope->items.items[i];
    if (item->kind != ITEM_DEFINITION || !source_encloses(item->span, use))
      continue;
    const Definition *definition = &item->term->let.definitions.items[0];
    if (!habit_declares_type(definition->pattern->span) || !tree_is_function(definition))
      return false;
    scope_report(scope, SEVERITY_ERROR, definition->pattern->span, SLIP_DATA);
    scope->is_misjoined = true;
    return true;
  }
  return false;
}

static void offer_word(void *suggestion, const char *word) {
  suggestion_offer(suggestion, word);
}

static void offer(Suggestion *suggestion, const Binder *binder) {
  if (binder->type == NULL)
    suggestion_offer(suggestion, binder->name->text);
}

static bool is_hidden(const Scope *scope, const char *module) {
  VECTOR_EACH (i, &scope->program->modules) {
    const Source *source = scope->program->modules.items[i]->source;
    if (!source->is_library && strcmp(path_stem(scope->arena, source->path), module) == 0)
      return true;
  }
  return false;
}

static const char *advise_import(const Scope *scope, const char *module, Fix *fix) {
  const bool is_in_vain = is_hidden(scope, module);
  if (!is_in_vain)
    *fix = library_import_fix(scope, module);
  return arena_format(scope->arena, "; it comes with 'import %s'%s", module,
                      is_in_vain ? ", but a file of that name hides the library's" : "");
}

// `fix` starts with the span of the name, and no text.
static const char *advise(Unbound *unbound, Scope *scope, const Name *name, Fix *fix) {
  const char *advice = foreign_advice(name->text);
  if (advice != NULL) {
    scope->has_slip = true;
    return arena_format(scope->arena, ": %s", advice);
  }
  if (!diagnostic_is_heard(scope->diagnostics))
    return ""; // no one would read the rest, and it takes a search
  const char *module = library_module_of(scope, name);
  if (module != NULL)
    return advise_import(scope, module, fix);
  Suggestion suggestion = {.typed = name->text};
  for (size_t i = scope->bindings.count; i-- > 0 && may_search(unbound);)
    offer(&suggestion, scope->bindings.items[i].binder);
  for (size_t i = scope->earlier->binders.count; i-- > 0 && may_search(unbound);)
    offer(&suggestion, scope->earlier->binders.items[i]);
  predefined_each(scope->program->dialect, offer_word, &suggestion);
  if (suggestion.best == NULL)
    return "";
  fix->text = suggestion.best;
  scope->has_slip |= name->length >= TELLING_LENGTH;
  return arena_format(scope->arena, "; did you mean %s?",
                      diagnostic_quote(scope->arena, suggestion.best));
}

static void note_unseen(const Scope *scope, const Definition *definition, Span use) {
  scope_report(scope, SEVERITY_NOTE, definition->pattern->span, "%s",
               source_encloses(definition->value->span, use)
                   ? "a 'let' does not see its own name; for recursion, write 'letrec'"
                   : "the definitions of one 'let' do not see each other; use a 'let' for "
                     "each, or 'letrec'");
}

static void blame(Unbound *unbound, Arena *arena, Span word, Misjoin *misjoin) {
  void **place =
      map_place(arena, &unbound->misjoined, word.source->text + word.start, word.end - word.start);
  if (*place == NULL)
    *place = misjoin;
}

static const Misjoin *find_misjoin(Unbound *unbound, const Scope *scope, Span word) {
  if (!unbound->has_misjoined) {
    const Misjoins misjoins =
        misjoin_find_all(scope->arena, scope->source, scope->program->dialect);
    VECTOR_EACH (i, &misjoins) {
      blame(unbound, scope->arena, misjoins.items[i].joiner, &misjoins.items[i]);
      blame(unbound, scope->arena, misjoins.items[i].name, &misjoins.items[i]);
    }
    unbound->has_misjoined = true;
  }
  return map_find(&unbound->misjoined, word.source->text + word.start, word.end - word.start);
}

// After such a slip the tree is not what was meant, so no more names are reported.
static bool report_misjoin(Unbound *unbound, Scope *scope, Span word) {
  const Misjoin *misjoin = scope->is_misjoined ? NULL : find_misjoin(unbound, scope, word);
  if (misjoin != NULL) {
    scope_report(scope, SEVERITY_ERROR, misjoin->joiner, "%s", misjoin_advice(misjoin));
    scope->is_misjoined = true;
  }
  return scope->is_misjoined;
}

void unbound_report(Scope *scope, const Expression *variable) {
  Unbound *unbound = unbound_of(scope);
  if (report_misjoin(unbound, scope, variable->span) ||
      report_foreign_type(unbound, scope, variable->span))
    return;
  const Name *name = variable->variable.name;
  if (map_get(&unbound->reported, name) != NULL)
    return;
  map_set(scope->arena, &unbound->reported, name, name);
  const Expression *let_rec = map_get(&unbound->after_rec, name);
  const Definition *unseen = find_unseen_definition(unbound, name);
  const Binder *later = find_later(unbound, scope, variable);
  Fix fix = {.span = variable->span};
  scope_report(
      scope, SEVERITY_ERROR, variable->span, "unbound name %s%s",
      scope_quote(scope, variable->span),
      let_rec != NULL || unseen != NULL || later != NULL ? "" : advise(unbound, scope, name, &fix));
  diagnostic_offer_fix(scope->diagnostics, fix);
  if (let_rec != NULL)
    scope_report(scope, SEVERITY_NOTE,
                 source_join(let_rec->span, let_rec->let.definitions.items[0].pattern->span),
                 "write 'letrec' as one word; this defines a function named 'rec'");
  else if (later != NULL && (unseen == NULL || unseen->pattern->binder == later))
    note_later(scope, later, variable->span);
  else if (unseen != NULL)
    note_unseen(scope, unseen, variable->span);
}
