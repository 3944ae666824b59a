// The moves that are not inline. They all concern values that are delayed.
#include "eval/machine_move.h"

#include "eval/force.h"

LamValue machine_postpone(Machine *machine, const Term *term, const Environment *environment) {
  return value_delayed(machine->strategy == STRATEGY_BY_NEED ? machine : NULL, term, environment);
}

LamValue machine_delay(Machine *machine, const Term *term, const Environment *environment) {
  term = machine_close(machine, term, &environment);
  return value_delayed(machine, term, environment);
}

LamValue machine_pass_carefully(Machine *machine, const Term *term) {
  LamValue value;
  if (machine_folded_name(machine, term) != NULL || !machine_is_immediate(machine, term, &value))
    return machine_postpone(machine, term, machine->now.environment);
  return machine->copies ? force_copy(value) : lam_peek(value);
}

void machine_yield(Machine *machine, LamValue value) {
  if (machine_suspends(machine, value)) {
    machine_continue(machine, AS_DELAYED(value)->term, AS_DELAYED(value)->environment);
    return;
  }
  machine_replace(machine, value);
  const bool is_last = machine->now.next == NULL && machine->demands->takes_thunk;
  if (lam_is_pending(value, &value) && !is_last)
    machine->must_force = true;
  else
    machine_conclude(machine, value);
}
