// Patterns. Forcing a value that is not delayed does nothing, so these serve every strategy.
#include "eval/pattern.h"

#include "eval/machine_move.h"
#include "syntax/tree.h"

static bool match_parts(Bindings *bindings, const Patterns *parts, LamValue whole) {
  VECTOR_EACH (i, parts)
    if (!pattern_match(bindings, parts->items[i], lam_parts(whole)[i]))
      return false;
  return true;
}

static bool match_cell(Bindings *bindings, const Pattern *head, LamValue cell) {
  return lam_is_cons(cell) && pattern_match(bindings, head, lam_head(cell));
}

static bool match_list(Bindings *bindings, const Patterns *parts, LamValue list) {
  VECTOR_EACH (i, parts) {
    if (!match_cell(bindings, parts->items[i], list))
      return false;
    list = lam_force(lam_tail(list));
  }
  return list == LAM_NIL;
}

bool pattern_match(Bindings *bindings, const Pattern *pattern, LamValue value) {
  if (pattern->kind == PATTERN_NAME)
    bindings_add(bindings, value);
  if (pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_WILDCARD)
    return true;
  value = lam_force(value);
  switch (pattern->kind) {
  case PATTERN_INTEGER:
    return lam_is_integer(value) && lam_equal(value, value_integer(pattern->integer));
  case PATTERN_BOOLEAN:
    return value == lam_boolean(pattern->boolean);
  case PATTERN_TUPLE:
    return lam_is_tuple(value, pattern->parts.count) &&
           match_parts(bindings, &pattern->parts, value);
  case PATTERN_CONSTRUCTOR:
    return lam_is_data(value, pattern->constructor->number, pattern->parts.count) &&
           match_parts(bindings, &pattern->parts, value);
  case PATTERN_STRING:
    return lam_is_string(value) && tree_same_string(pattern->string, value_string(value));
  case PATTERN_LIST:
    return match_list(bindings, &pattern->parts, value);
  default:
    return lam_is_cons(value) && match_parts(bindings, &pattern->parts, value);
  }
}

void pattern_check(const Pattern *pattern, LamValue value) {
  if (pattern->kind != PATTERN_TUPLE)
    return;
  value = lam_force(value);
  lam_need_tuple(value, pattern->parts.count, site_of(&pattern->span));
  VECTOR_EACH (i, &pattern->parts)
    pattern_check(pattern->parts.items[i], lam_component(value, i));
}

// Binds each name to a delayed projection of `whole`: for `(a, b)`, to `whole.1` and `whole.2`.
static void bind_projections(Machine *machine, Bindings *bindings, const Pattern *pattern,
                             const Term *whole) {
  if (pattern->kind == PATTERN_WILDCARD)
    return;
  const LamValue delayed = machine_postpone(machine, whole, &environment_empty);
  if (pattern->kind == PATTERN_NAME) {
    bindings_add(bindings, delayed);
    return;
  }
  VECTOR_EACH (i, &pattern->parts) {
    Term *part = TERM_OF(TERM_PROJECT, whole->source, term_value(whole->source, delayed));
    part->index = i;
    bind_projections(machine, bindings, pattern->parts.items[i], part);
  }
}

void pattern_bind(Machine *machine, Bindings *bindings, const Pattern *pattern, LamValue value) {
  if (pattern->kind == PATTERN_TUPLE && machine->strategy != STRATEGY_BY_VALUE) {
    const Expression *source = bindings->form->source;
    Term *whole = TERM_OF(TERM_UNPACK, source, term_value(source, value));
    whole->pattern = pattern;
    bind_projections(machine, bindings, pattern, whole);
  } else {
    pattern_check(pattern, value);
    pattern_match(bindings, pattern, value);
  }
}
