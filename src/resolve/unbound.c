// The causes, in the order tried: definitions that no `,` parts, `let rec`, a definition that its
// own `let` cannot see, a word of another language, and a near miss of a name in scope.
#include "resolve/unbound.h"

#include "parse/misjoin.h"
#include "parse/slip.h"
#include "resolve/predefined.h"
#include "support/suggestion.h"

#include <string.h>

// Searching stops for good after this many candidates, so that many unbound names in a large
// scope do not take quadratic time.
enum { EFFORT_LIMIT = 1000000 };

// Shorter names are near one another by chance.
enum { TELLING_LENGTH = 4 };

static const struct {
  const char *word, *advice;
} foreign_words[] = {
    {"fun", SLIP_FUNCTION},
    {"fn", SLIP_FUNCTION},
    {"function", SLIP_FUNCTION},
    {"case", SLIP_MATCH},
    {"and", "conjunction is written '&&' or '/\\', and definitions are parted by ','"},
    {"or", "disjunction is written '||' or '\\/'"},
    {"mod", "the remainder is written 'a % b'"},
    {"div", "division is written 'a / b'"},
    {"nil", "the empty list is written '[]'"},
    {"fst", "the components of a tuple are written 't.1' and 't.2'"},
    {"snd", "the components of a tuple are written 't.1' and 't.2'"},
    {"elif", "write 'else if'"},
    {"begin", "group with '(' and ')'"},
    {"return", "a function gives the value of its body"},
    {"where", "a definition is written 'let x = e in e'"},
    {"rec", "it is predefined only in the normal dialect; use 'letrec' or 'mu'"},
};

void unbound_enter_let(Unbound *unbound, const Scope *scope, Expression *let) {
  VECTOR_PUSH(scope->arena, &unbound->defining, let);
  const Definition *first = &let->let.definitions.items[0];
  if (!source_spells(first->pattern->span, "rec") || first->value->kind != EXPRESSION_LAMBDA)
    return;
  const Pattern *parameter = first->value->lambda.parameter;
  if (parameter->kind == PATTERN_NAME && parameter->span.start == first->value->span.start) {
    const Name *name = parameter->binder->name;
    *map_place(scope->arena, &unbound->after_rec, name->text, name->length) = let;
  }
}

void unbound_leave_let(Unbound *unbound) {
  unbound->defining.count--;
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

static const char *advise(Unbound *unbound, Scope *scope, const Name *name) {
  for (size_t i = 0; i < sizeof foreign_words / sizeof *foreign_words; i++)
    if (strcmp(name->text, foreign_words[i].word) == 0) {
      scope->has_slip = true;
      return arena_format(scope->arena, ": %s", foreign_words[i].advice);
    }
  Suggestion suggestion = {.typed = name->text};
  for (size_t i = scope->bindings.count; i-- > 0 && may_search(unbound);)
    suggestion_offer(&suggestion, scope->bindings.items[i].binder->name->text);
  for (size_t i = scope->earlier->binders.count; i-- > 0 && may_search(unbound);)
    suggestion_offer(&suggestion, scope->earlier->binders.items[i]->name->text);
  predefined_offer(scope->program->dialect, &suggestion);
  if (suggestion.best == NULL)
    return "";
  scope->has_slip |= name->length >= TELLING_LENGTH;
  return arena_format(scope->arena, "; did you mean %s?",
                      diagnostic_quote(scope->arena, suggestion.best));
}

static void note_unseen(const Scope *scope, const Definition *definition, Span use) {
  const Span value = definition->value->span;
  diagnostic_report(scope->diagnostics, SEVERITY_NOTE, definition->pattern->span, "%s",
                    value.start <= use.start && use.end <= value.end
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
    const Misjoins misjoins = misjoin_find_all(scope->arena, scope->program);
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
    diagnostic_report(scope->diagnostics, SEVERITY_ERROR, misjoin->joiner, "%s",
                      misjoin_advice(misjoin));
    scope->is_misjoined = true;
  }
  return scope->is_misjoined;
}

void unbound_report(Unbound *unbound, Scope *scope, const Expression *variable) {
  if (report_misjoin(unbound, scope, variable->span))
    return;
  const Name *name = variable->variable.name;
  void **reported = map_place(scope->arena, &unbound->reported, name->text, name->length);
  if (*reported != NULL)
    return;
  *reported = unbound;
  const Expression *let_rec = map_find(&unbound->after_rec, name->text, name->length);
  const Definition *unseen = find_unseen_definition(unbound, name);
  diagnostic_report(scope->diagnostics, SEVERITY_ERROR, variable->span, "unbound name %s%s",
                    diagnostic_quote(scope->arena, diagnostic_text(scope->arena, variable->span)),
                    let_rec != NULL || unseen != NULL ? "" : advise(unbound, scope, name));
  if (let_rec != NULL)
    diagnostic_report(scope->diagnostics, SEVERITY_NOTE,
                      source_join(let_rec->span, let_rec->let.definitions.items[0].pattern->span),
                      "write 'letrec' as one word; this defines a function named 'rec'");
  else if (unseen != NULL)
    note_unseen(scope, unseen, variable->span);
}
