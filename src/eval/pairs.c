// An environment within another is written out only if it holds no closure itself. Otherwise it
// gets a name and a footnote: it may hold itself, and copies would double at each definition.
//
//   \x. x + 1               a closure as it is otherwise shown
//   ({y ↦ 1}, \x. x + y)    and as a pair
#include "eval/pairs.h"

#include "eval/machine.h"
#include "eval/observe.h"

#include <string.h>

static bool lists(NamedValues bindings, const char *name) {
  VECTOR_EACH (i, &bindings)
    if (strcmp(bindings.items[i].name, name) == 0)
      return true;
  return false;
}

// All that is in scope at the term, and then the rest of `named`.
static NamedValues whole(Arena *arena, Machine *machine, const Term *term,
                         const Environment *environment, NamedValues named) {
  const Binders binders = scopes_at(arena, &machine->pairs.scopes, term->source);
  NamedValues bindings = {0};
  VECTOR_EACH (i, &binders) {
    const Environment *binding =
        translate_find(&machine->translator, environment, binders.items[i]);
    if (binding != NULL)
      VECTOR_PUSH(arena, &bindings, (NamedValue){binders.items[i]->name->text, binding->value});
  }
  VECTOR_EACH (i, &named)
    if (!lists(bindings, named.items[i].name))
      VECTOR_PUSH(arena, &bindings, named.items[i]);
  return bindings;
}

static bool holds_closure(LamValue value) {
  if (lam_has_tag(value, LAM_TAG_FUNCTION) || lam_has_tag(value, LAM_TAG_THUNK))
    return true;
  for (size_t i = 0; i < lam_part_count(value); i++)
    if (holds_closure(lam_parts(value)[i]))
      return true;
  return false;
}

static const char *write_out(Arena *arena, Machine *machine, NamedValues bindings) {
  machine->pairs.depth++;
  const char *text = observe_bindings(arena, machine, bindings);
  machine->pairs.depth--;
  return text;
}

static const char *give_name(Arena *arena, Machine *machine, const Environment *environment,
                             NamedValues bindings) {
  Pairs *pairs = &machine->pairs;
  Derivation *derivation = machine->monitor.derivation;
  const char *name = fit_name(pairs->scopes.arena, "E", pairs->names.count + 1);
  map_set(pairs->scopes.arena, &pairs->names, environment, name);
  pairs->kept = lam_cons((LamValue)environment, pairs->kept);
  const size_t footnote = derivation_add_footnote(derivation, name);
  derivation_explain(derivation, footnote, write_out(arena, machine, bindings));
  return name;
}

const char *pairs_environment(Arena *arena, Machine *machine, const Term *term,
                              const Environment *environment, NamedValues named) {
  const char *name = map_get(&machine->pairs.names, environment);
  if (name != NULL)
    return name;
  const NamedValues bindings = whole(arena, machine, term, environment, named);
  for (size_t i = 0; machine->pairs.depth > 0 && i < bindings.count; i++)
    if (holds_closure(bindings.items[i].value))
      return give_name(arena, machine, environment, bindings);
  return write_out(arena, machine, bindings);
}

const char *pairs_closure(Arena *arena, Machine *machine, const Closure *closure) {
  NamedValues named = {0};
  Text term = {.arena = arena};
  monitor_print(&machine->monitor, &term,
                quote_open(arena, machine, closure->term, closure->environment, &named), NULL);
  return arena_format(arena, "(%s, %s)",
                      pairs_environment(arena, machine, closure->term, closure->environment, named),
                      text_string(&term));
}
