// The moves of which the machine's rules are made. Both semantics and all orders of evaluation
// share the rules, and differ in just two moves: `machine_enter` and `machine_awaits_argument`.
#ifndef EVAL_MACHINE_MOVE_H
#define EVAL_MACHINE_MOVE_H

#include "eval/machine.h"
#include "eval/observe.h"
#include "eval/operator.h"

#include <stdatomic.h>

// Under substitution, puts the environment into the term and leaves it empty.
static inline const Term *machine_close(const Machine *machine, const Term *term,
                                        const Environment **environment) {
  if (!machine->substitutes)
    return term;
  term = term_substitute(term, *environment);
  *environment = &environment_empty;
  return term;
}

// A term to be evaluated later: at each use, or by need at the first.
LamValue machine_postpone(Machine *machine, const Term *term, const Environment *environment);

// A thunk under any strategy, for a body whose environment is still to be kept or substituted.
LamValue machine_delay(Machine *machine, const Term *term, const Environment *environment);

// Says that `now` is a redex, and is about to be contracted. With NULL the form names the rule.
LAM_INLINE void machine_step(Machine *machine, const char *rule) {
  if (LAM_UNLIKELY(machine->monitor.is_active))
    observe_step(machine, rule);
}

// The last premise of a rule: the value of `term` is that of `now`.
LAM_INLINE void machine_continue(Machine *machine, const Term *term,
                                 const Environment *environment) {
  Frame *now = &machine->now;
  now->term = term;
  now->environment = environment;
  now->held = 0;
  now->begun = 0;
  if (LAM_UNLIKELY(machine->monitor.derivation != NULL))
    observe_premise(machine);
}

// The same for a body with new bindings, which are kept or else substituted.
LAM_INLINE void machine_enter(Machine *machine, const Term *body, const Environment *environment) {
  body = machine_close(machine, body, &environment);
  machine_continue(machine, body, environment);
}

// The conclusion of a rule: `now` has this value, which goes to the context.
LAM_INLINE void machine_conclude(Machine *machine, LamValue value) {
  if (LAM_UNLIKELY(machine->now.judgements > 0))
    observe_conclusion(machine, value);
  machine->value = value;
  const Frame *frame = machine->now.next;
  if (frame == NULL) {
    machine->now.term = NULL;
    return;
  }
  machine->now = *frame;
  atomic_signal_fence(memory_order_release);
  if (!machine->has_captured)
    lam_release((LamValue *)frame, sizeof *frame / sizeof(LamValue));
}

// Lets go of the term of `now`, and of all that it kept alive, for a value that may be delayed.
LAM_INLINE void machine_replace(Machine *machine, LamValue value) {
  machine->now = (Frame){
      .next = machine->now.next, .call = machine->now.call, .judgements = machine->now.judgements};
  machine->value = value;
}

// Concludes with a value that may be delayed.
void machine_yield(Machine *machine, LamValue value);

// Sets `value`, maybe to a thunk, if the term has one that takes no work to find.
LAM_INLINE bool machine_is_immediate(Machine *machine, const Term *term, LamValue *value) {
  if (term->kind == TERM_VARIABLE)
    *value = environment_find(machine->now.environment, term->level)->value;
  else if (term->kind == TERM_VALUE)
    *value = term->value;
  else if (term->kind == TERM_LAMBDA)
    *value = value_closure(machine, term, machine->now.environment);
  else
    return false;
  return true;
}

// The same, but true only if that value is not delayed, or has been forced.
LAM_INLINE bool machine_is_ready(Machine *machine, const Term *term, LamValue *value) {
  return machine_is_immediate(machine, term, value) &&
         (lam_is_small(*value) || !lam_has_tag(*value = lam_peek(*value), LAM_TAG_THUNK));
}

// Evaluates a premise on the spot if it needs no frame, and no one is to see its steps. Besides
// names and constants that is an operator between two of them, which is half of most programs.
LAM_INLINE bool machine_short_cuts(Machine *machine, const Term *term) {
  if (term->kind != TERM_BINARY)
    return !machine->is_careful && machine_is_ready(machine, term, &machine->value);
  LamValue left;
  LamValue right;
  if (machine->monitor.is_active || !machine_is_ready(machine, term->parts[0], &left) ||
      !machine_is_ready(machine, term->parts[1], &right))
    return false;
  operator_check(term->operation, left, term_site(term));
  machine->value = operator_apply(term->operation, left, right, term_site(term));
  return true;
}

// Makes a part the one that is being worked on, and holds on to the value of the part before.
LAM_INLINE const Term *machine_take_up(Machine *machine, uint32_t part) {
  Frame *now = &machine->now;
  if (part > 0)
    now->held = part == 1 ? machine->value : lam_cons(machine->value, now->held);
  now->begun = part + 1;
  return now->term->parts[part];
}

// Drops the bindings that only the parts so far name, before `now` waits for one of them. A trace
// or a derivation shows the environment, and so keeps it whole.
LAM_INLINE void machine_let_go(Machine *machine) {
  Frame *now = &machine->now;
  if (now->term->needed_after != NULL && !machine->is_shown)
    now->environment =
        environment_restrict(now->environment, now->term->needed_after[now->begun - 1]);
}

// An earlier premise: evaluates a part into `value`, unless that has been done. If this is true
// the rule must return, and it is applied again once the value is there.
LAM_INLINE bool machine_awaits(Machine *machine, uint32_t part) {
  if (machine->now.begun > part)
    return false;
  const Term *term = machine_take_up(machine, part);
  if (machine_short_cuts(machine, term))
    return false;
  const Environment *environment = machine->now.environment;
  machine_let_go(machine);
  Frame *frame = COLLECTED_NEW(Frame);
  *frame = machine->now;
  atomic_signal_fence(memory_order_release);
  machine->now.next = frame;
  machine->now.call = NULL;
  machine->now.judgements = 0;
  machine_continue(machine, term, environment);
  return true;
}

// For a careful machine: what a part that is not to be evaluated yet is passed as.
LamValue machine_pass_carefully(Machine *machine, const Term *term);

// As `machine_awaits`, for a part that only call by value evaluates, and that the other strategies
// postpone.
LAM_INLINE bool machine_awaits_argument(Machine *machine, uint32_t part) {
  if (machine->strategy == STRATEGY_BY_VALUE)
    return machine_awaits(machine, part);
  const Term *term = machine_take_up(machine, part);
  if (LAM_UNLIKELY(machine->is_careful))
    machine->value = machine_pass_carefully(machine, term);
  else if (machine_is_immediate(machine, term, &machine->value))
    machine->value = lam_peek(machine->value);
  else
    machine->value = machine_postpone(machine, term, machine->now.environment);
  return false;
}

#endif
