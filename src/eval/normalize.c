// Needs the thunk of a term; leaves it standing for the normal form. The machine takes a term only
// as far as an abstraction or an applied variable, and this goes on within those.
//
//   \z. (\x. x) z     is entered with a new variable for `z`, and gives    \z. z
//   f ((\x. x) a)     has each argument normalised in turn, and gives      f a
//
// Each part of a result is a thunk that belongs to that one place and is updated there, so at every
// step the thunk at the root is the whole term.
#include "eval/normalize.h"

#include "eval/machine_move.h"
#include "eval/observe.h"
#include "eval/pattern.h"

#include <string.h>

typedef struct {
  Machine *machine;
  Arena *arena;
  Map entered; // by spelling: not NULL while a parameter that is written so is in scope
} Normalizer;

static void normalize(Normalizer *normalizer, LamValue thunk);

static void **entered_place(Normalizer *normalizer, const char *name) {
  return map_place(normalizer->arena, &normalizer->entered, name, strlen(name));
}

// A judgement shows a parameter without its binder, so there it needs a name of its own.
static const char *distinct_name(Normalizer *normalizer, const char *parameter) {
  const Map *free_names = &normalizer->machine->translator.free_names;
  const char *name = parameter;
  for (size_t suffix = 1;
       *entered_place(normalizer, name) != NULL || map_find(free_names, name, strlen(name)) != NULL;
       suffix++)
    name = arena_format(normalizer->arena, "%s%zu", parameter, suffix);
  return name;
}

static void normalize_abstraction(Normalizer *normalizer, LamValue thunk, const Closure *closure) {
  Machine *machine = normalizer->machine;
  const char *parameter = closure->term->code->parameter;
  const char *name =
      machine->monitor.derivation != NULL ? distinct_name(normalizer, parameter) : parameter;
  const LamValue variable = value_variable(name, NULL);
  const Environment *environment = pattern_bind_parameter(closure, variable);
  const LamValue body = machine_delay(machine, closure->term->parts[0], environment);
  value_settle(thunk,
               value_function(FUNCTION_OPENED, (Function){.opened = {variable, body, parameter}}));
  *entered_place(normalizer, name) = normalizer;
  normalize(normalizer, body);
  *entered_place(normalizer, name) = NULL;
}

// A copy of a neutral term in which each argument is a new thunk.
static LamValue with_own_arguments(Machine *machine, const Expression *source, LamValue value) {
  if (value_function_kind(value) != FUNCTION_NEUTRAL)
    return value;
  Function copy = *AS_FUNCTION(value);
  const LamValue argument = copy.applied.argument;
  copy.applied.function = with_own_arguments(machine, source, copy.applied.function);
  copy.applied.argument =
      value_is_suspension(argument)
          ? value_delayed(machine, AS_DELAYED(argument)->term, AS_DELAYED(argument)->environment)
          : value_delayed(machine, term_value(source, argument), &environment_empty);
  return value_function(FUNCTION_NEUTRAL, copy);
}

static void normalize_arguments(Normalizer *normalizer, LamValue value) {
  if (value_function_kind(value) != FUNCTION_NEUTRAL)
    return;
  normalize_arguments(normalizer, AS_FUNCTION(value)->applied.function);
  normalize(normalizer, AS_FUNCTION(value)->applied.argument);
}

static void normalize(Normalizer *normalizer, LamValue thunk) {
  Machine *machine = normalizer->machine;
  const Expression *source = AS_DELAYED(thunk)->term->source;
  if (machine->monitor.derivation != NULL)
    observe_open(machine, AS_DELAYED(thunk)->term, AS_DELAYED(thunk)->environment);
  observe_rule(machine, "N-neutral");
  const LamValue head = lam_force(thunk);
  if (value_function_kind(head) == FUNCTION_CLOSURE) {
    observe_rule(machine, "N-abs");
    normalize_abstraction(normalizer, thunk, AS_CLOSURE(head));
  } else {
    value_settle(thunk, with_own_arguments(machine, source, head));
    normalize_arguments(normalizer, lam_peek(thunk));
  }
  if (machine->monitor.derivation != NULL)
    observe_close(machine, thunk);
}

void normalize_term(Machine *machine, Arena *arena, LamValue thunk) {
  normalize(&(Normalizer){.machine = machine, .arena = arena}, thunk);
}
