// The machine that runs `eager`, `normal` and `pure`: a term, an environment, and an evaluation
// context as a list of frames. This is its state; machine_move.h changes it, as rules.c directs.
//
//   term            environment   context
//   (\x. x) 2 + 1   {}
//   (\x. x) 2       {}            □ + 1
//   x               {x ↦ 2}       □ + 1
#ifndef EVAL_MACHINE_H
#define EVAL_MACHINE_H

#include "eval/monitor.h"
#include "eval/pairs.h"
#include "eval/store.h"
#include "eval/translate.h"
#include "eval/value.h"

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
  bool takes_thunk; // the runtime accepts a thunk as the result, and forces that itself
} Demand;

// It must be on the stack, where the collector sees it.
struct Machine {
  Frame now;
  LamValue value;  // of the part last begun
  bool must_force; // `now` has no term, and is to conclude with `value` once that is forced
  const Demand *demands;
  const Expression *latest_call; // for the report of a fault

  Strategy strategy;
  bool substitutes; // values are put into a body, and not kept in its environment
  bool is_native;   // in `pure`: the runtime makes the leaves, and reads the result back
  bool is_shown;    // in a trace or a derivation
  bool copies;      // in `normal` by name: each use of a value gets a copy of what is delayed in it
  bool is_careful;  // either of the last two holds, so no premise may be cut short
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

// The values of the first `count` parts of a frame, from its `held` and the value of the last.
void machine_collect(LamValue held, LamValue last, size_t count, LamValue *values);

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

#endif
