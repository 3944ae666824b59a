// The machine that runs `eager`, `normal` and `pure`: a term, an environment, and an evaluation
// context as a list of frames. Both semantics and all orders of evaluation share its rules, and
// differ in just two of the moves below: `machine_enter` and `machine_awaits_argument`.
#ifndef EVAL_MACHINE_H
#define EVAL_MACHINE_H

#include "eval/monitor.h"
#include "eval/observe.h"
#include "eval/operator.h"
#include "eval/pairs.h"
#include "eval/store.h"
#include "eval/translate.h"
#include "eval/value.h"

#include <stdatomic.h>

typedef enum { STRATEGY_BY_VALUE, STRATEGY_BY_NAME, STRATEGY_BY_NEED } Strategy;

// A term of which the first `begun` parts have been taken up. In a context, the last of those is
// the hole. A frame in the heap never changes, so a continuation is a pointer to one.
// A signal handler may follow `next` and read `call`; the fences here are for that.
struct Frame {
  const Frame *next;
  const Term *term; // NULL once there is only a value
  const Environment *environment;
  LamValue held;          // the values of the parts before the last: `v3 :: v2 :: v1`, or just `v1`
  const Expression *call; // the first application that has been entered to find its value, or NULL
  uint32_t begun;
  uint32_t judgements; // how many in the derivation wait for this term's value
};

// An evaluation that waits, on the C stack, while a thunk is forced or the runtime makes a call.
typedef struct Demand {
  const struct Demand *outer;
  Frame waiting;
  LamValue value, thunk;
  bool takes_thunk; // as its result, which it forces itself
} Demand;

// It must be on the stack, where the collector sees it.
struct Machine {
  Frame now;
  LamValue value;  // of the part last begun
  bool must_force; // `now` has no term, and is to conclude with `value` once that is forced
  const Demand *demands;
  const Expression *latest_call;

  Strategy strategy;
  bool substitutes;
  bool is_native;  // in `pure`: the runtime makes the leaves, and reads the result back
  bool is_shown;   // in a trace or a derivation
  bool copies;     // in `normal` by name: each use of a value gets a copy of what is delayed in it
  bool is_careful; // either of the last two, so that no premise is cut short
  bool chains_thunks; // no one looks on, so a thunk that ends in another may return that one
  bool has_captured;  // a continuation has been made, so frames cannot be reused
  const Input *input; // the one that the context ends in; a throw may change it

  Translator translator;
  Monitor monitor;
  Store store;
  Pairs pairs;
  LamValue whole; // for a trace in a lazy order: the thunk of the whole program; else 0
};

static inline const Expression *machine_term_of(const Input *input) {
  return input->program->terms.items[input->index];
}

// Sets the machine to evaluate as the options and its dialect say.
void machine_configure(Machine *machine, const EvalOptions *options, Io io);

// Evaluates a term that the environment closes.
LamValue machine_run(Machine *machine, const Term *term, const Environment *environment);

// Applies rules until `now` has no term.
void rules_run(Machine *machine);
void rules_apply_function(Machine *machine);

// The values of the first `count` parts of a frame, from its `held` and the value of the last.
void machine_collect(LamValue held, LamValue last, size_t count, LamValue *values);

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

// The runtime's numerals and cyclic thunks are fast, but can go on for ever without a step.
static inline bool machine_runs_unwatched(const Machine *machine) {
  return machine->is_native && !machine->monitor.is_metered;
}

// Whether the value stands for a term that is evaluated anew wherever it is needed.
static inline bool machine_suspends(const Machine *machine, LamValue value) {
  return value_is_waiting(value) && (AS_DELAYED(value)->machine == NULL || machine->copies);
}

// The binder, if the term is a name that an item defines and a trace is to show it so; else NULL.
static inline const Binder *machine_folded_name(const Machine *machine, const Term *term) {
  const bool is_name =
      term->kind == TERM_VARIABLE || (term->kind == TERM_VALUE && term->was_variable);
  if (!machine->monitor.traces || !is_name)
    return NULL;
  const Binder *binder = term->source->variable.binder;
  return binder->definition != NULL ? binder : NULL;
}

// ---- The moves of which rules are made ----------------------------------------------------------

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

// What a part that is not to be evaluated yet is passed as.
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
