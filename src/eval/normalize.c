// Normal forms. Each part of a result is a thunk that belongs to that one place and is updated
// there, so at every step the thunk at the root is the whole term.
#include "eval/normalize.h"

#include "eval/machine.h"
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
  const LamValue argument = copy.neutral.argument;
  copy.neutral.function = with_own_arguments(machine, source, copy.neutral.function);
  copy.neutral.argument =
      value_is_suspension(argument)
          ? value_delayed(machine, AS_DELAYED(argument)->term, AS_DELAYED(argument)->environment)
          : value_delayed(machine, term_value(source, argument), &environment_empty);
  return value_function(FUNCTION_NEUTRAL, copy);
}

static void normalize_arguments(Normalizer *normalizer, LamValue value) {
  if (value_function_kind(value) != FUNCTION_NEUTRAL)
    return;
  normalize_arguments(normalizer, AS_FUNCTION(value)->neutral.function);
  normalize(normalizer, AS_FUNCTION(value)->neutral.argument);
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

// ---- Data ---------------------------------------------------------------------------------------

// How many parts a value has for a printer, and where they are.
static size_t part_count(LamValue value) {
  return lam_is_cons(value) ? 2 : lam_width(value);
}

static LamValue *parts_of(LamValue value) {
  return lam_is_cons(value) ? &lam_head(value) : lam_fields(value, lam_width(value));
}

static void force_all(Arena *arena, Map *seen, LamValue value) {
  value = lam_force(value);
  if (part_count(value) == 0 || map_find(seen, &value, sizeof value) != NULL)
    return;
  *map_place(arena, seen, &value, sizeof value) = seen;
  for (size_t i = 0; i < part_count(value); i++)
    force_all(arena, seen, parts_of(value)[i]);
}

void normalize_data(Arena *arena, LamValue value) {
  force_all(arena, &(Map){0}, value);
}

// A thunk for a copy of a value whose parts are watched in turn. Under a limit of steps it finds
// cycles by Brent's method: `mark` is the value that was above it at the last power of two.
typedef struct {
  LamEntry *code;
  LamValue value, mark;
  size_t depth;
  const Monitor *monitor;
} Watch;

static LamValue watch(Watch contents) {
  Watch *thunk = COLLECTED_NEW(Watch);
  *thunk = contents;
  return LAM_TAGGED(thunk, LAM_TAG_THUNK);
}

static LamValue force_watched(LamValue thunk, LAM_PAD5) {
  Watch next = *(Watch *)LAM_WORDS(thunk, LAM_TAG_THUNK);
  monitor_poll(next.monitor);
  const LamValue value = lam_force(next.value);
  const size_t count = part_count(value);
  if (count == 0)
    return value;
  if (value == next.mark)
    monitor_out_of_steps(next.monitor);
  next.depth++;
  if (next.monitor->has_step_limit && (next.depth & (next.depth - 1)) == 0)
    next.mark = value;
  const LamValue copy = lam_is_cons(value) ? lam_cons(0, 0) : lam_tuple(count);
  for (size_t i = 0; i < count; i++) {
    next.value = parts_of(value)[i];
    parts_of(copy)[i] = watch(next);
  }
  return copy;
}

LamValue normalize_watched(Machine *machine, LamValue value) {
  return watch((Watch){.code = force_watched, .value = value, .monitor = &machine->monitor});
}
