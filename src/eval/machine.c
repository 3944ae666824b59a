// Starting the machine, also from within itself, and the moves that are not inline.
#include "eval/machine.h"

#include "eval/pattern.h"

enum { STACK_MARGIN = 256 * 1024 };

// Makes the stack run out here, and not within the collector or GMP, which a prompt will use again.
static __attribute__((no_sanitize_address)) void probe_stack(void) {
  (void)*((volatile const char *)__builtin_frame_address(0) - STACK_MARGIN);
}

// One input can take its value from another, but a definition neither gives one nor takes one.
static void check_ending(const Program *begun, const Program *ended) {
  if (ended->is_definition)
    lam_fault(LAM_STATUS_ERROR, site_of(&begun->terms.items[0]->span),
              "a continuation went back into the definition of %s, which cannot be made again",
              ended->source->path);
  if (begun->is_definition)
    lam_fault(LAM_STATUS_ERROR, site_of(&begun->terms.items[0]->span),
              "a continuation from %s left this definition unfinished", ended->source->path);
}

LamValue machine_run(Machine *machine, const Term *term, const Environment *environment,
                     LamValue thunk) {
  probe_stack();
  const Demand demand = {machine->demands, machine->now, machine->value, thunk};
  const Program *input = machine->input;
  machine->demands = &demand;
  machine->now = (Frame){0};
  machine_enter(machine, term, environment);
  rules_run(machine);
  if (LAM_UNLIKELY(machine->input != input))
    check_ending(input, machine->input);
  const LamValue result = machine->value;
  machine->now = demand.waiting;
  machine->value = demand.value;
  machine->demands = demand.outer;
  return result;
}

LamValue machine_force(LamValue thunk, LAM_PAD5) {
  const Closure delayed = *AS_DELAYED(thunk);
  AS_DELAYED(thunk)->environment = NULL;
  lam_enter(thunk, term_site(delayed.term));
  return machine_run(delayed.machine, delayed.term, delayed.environment, thunk);
}

LamValue machine_call(LamValue function, LamValue argument, LAM_PAD4) {
  const Closure *closure = AS_CLOSURE(function);
  const Environment *environment = pattern_bind_parameter(closure, argument);
  return machine_run(closure->machine, closure->term->parts[0], environment, 0);
}

void machine_collect(LamValue held, LamValue last, size_t count, LamValue *values) {
  values[count - 1] = last;
  for (size_t i = count - 1; i > 1; i--, held = lam_tail(held))
    values[i - 1] = lam_head(held);
  if (count > 1)
    values[0] = held;
}

LamValue machine_postpone(Machine *machine, const Term *term, const Environment *environment) {
  return value_delayed(machine->strategy == STRATEGY_BY_NEED ? machine : NULL, term, environment);
}

LamValue machine_delay(Machine *machine, const Term *term, const Environment *environment) {
  term = machine_close(machine, term, &environment);
  return value_delayed(machine, term, environment);
}

void machine_yield(Machine *machine, LamValue value) {
  if (value_is_suspension(value)) {
    machine_continue(machine, AS_DELAYED(value)->term, AS_DELAYED(value)->environment);
    return;
  }
  machine_replace(machine, value);
  machine_conclude(machine, lam_force(value));
}
