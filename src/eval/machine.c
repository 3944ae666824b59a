// Needs a term and its environment; leaves its value. The runtime calls closures and forces thunks
// on the C stack, so the machine may be started again from within itself: see Demand.
#include "eval/machine.h"

#include "eval/machine_move.h"
#include "eval/pattern.h"
#include "eval/rewrite.h"
#include "eval/rules.h"
#include "syntax/tree.h"

enum { STACK_MARGIN = 256 * 1024, DEAD_FRAMES_SIZE = 512 };

void machine_configure(Machine *machine, const EvalOptions *options, Io io) {
  const Dialect dialect = machine->translator.dialect;
  const bool is_strong = redex_order_is_strong(options->order);
  machine->copies = options->semantics == SEMANTICS_NAME;
  machine->substitutes = options->semantics == SEMANTICS_SUBST || machine->copies;
  machine->is_shown = options->derive || (options->trace && !rewrite_is_wanted(dialect, options));
  machine->is_careful = machine->is_shown || machine->copies;
  machine->is_native = dialect == DIALECT_PURE && is_strong &&
                       (!machine->substitutes || io != IO_NONE) && !machine->is_shown;
  machine->chains_thunks = machine->is_native || (dialect == DIALECT_NORMAL && !machine->is_shown);
  machine->pairs.are_shown = machine->translator.keeps_all = options->closures;
  if (dialect == DIALECT_NORMAL || machine->is_native)
    machine->strategy = STRATEGY_BY_NEED;
  else if (dialect == DIALECT_PURE && options->order != ORDER_EAGER)
    machine->strategy = STRATEGY_BY_NAME;
  else
    machine->strategy = STRATEGY_BY_VALUE;
}

// Makes the stack run out here, and not within the collector or GMP, which a prompt will use again.
static __attribute__((no_sanitize_address)) void probe_stack(void) {
  (void)*((volatile const char *)__builtin_frame_address(0) - STACK_MARGIN);
}

// At a prompt one input can take its value from another, but a definition neither gives one nor
// takes one.
static void check_ending(const Input *begun, const Input *ended) {
  if (begun->program == ended->program)
    return;
  const Expression *term = machine_term_of(begun);
  const char *path = ended->program->source->path;
  if (tree_is_open(machine_term_of(ended)))
    lam_fault(LAM_STATUS_ERROR, site_of(&term->span),
              "a continuation went back into the definition of %s, which cannot be made again",
              path);
  if (tree_is_open(term))
    lam_fault(LAM_STATUS_ERROR, site_of(&term->span),
              "a continuation from %s left this definition unfinished", path);
}

// Puts off what the machine was doing, and gives it a term. Neither this nor the rules are inline,
// so that their frames are gone while a thunk is forced: the collector would take any pointer that
// they left behind for a live one.
static __attribute__((noinline)) void begin(Machine *machine, Demand *demand, const Term *term,
                                            const Environment *environment) {
  probe_stack();
  demand->outer = machine->demands;
  demand->waiting = machine->now;
  demand->value = machine->value;
  atomic_signal_fence(memory_order_release);
  machine->demands = demand;
  machine->now = (Frame){0};
  machine_enter(machine, term, environment);
}

static __attribute__((noinline)) void resume(Machine *machine, LamValue value) {
  machine_conclude(machine, value);
  rules_run(machine);
}

// A later frame may lie over these words without setting them all.
static __attribute__((noinline)) void wipe_dead_frames(void) {
  char dead[DEAD_FRAMES_SIZE];
  lam_wipe(dead, sizeof dead);
}

// Runs to a value, and goes back to what was put off. Thunks are forced from here and not from the
// rules, as `begin` explains.
static LamValue finish(Machine *machine, Demand *demand) {
  const Input *input = machine->input;
  for (rules_run(machine); machine->must_force;) {
    machine->must_force = false;
    resume(machine, lam_run_thunk(machine->value));
  }
  if (LAM_UNLIKELY(machine->input != input))
    check_ending(input, machine->input);
  const LamValue result = machine->value;
  machine->now = demand->waiting;
  machine->value = demand->value;
  machine->demands = demand->outer;
  lam_wipe(demand, sizeof *demand);
  wipe_dead_frames();
  return result;
}

LamValue machine_run(Machine *machine, const Term *term, const Environment *environment) {
  Demand demand = {0};
  begin(machine, &demand, term, environment);
  return finish(machine, &demand);
}

static __attribute__((noinline)) void begin_thunk(Machine *machine, Demand *demand) {
  const Closure delayed = *AS_DELAYED(demand->thunk);
  AS_DELAYED(demand->thunk)->environment = NULL;
  lam_enter(demand->thunk, term_site(delayed.term));
  begin(machine, demand, delayed.term, delayed.environment);
}

LamValue machine_force(LamValue thunk, LAM_PAD5) {
  Machine *machine = AS_DELAYED(thunk)->machine;
  Demand demand = {.thunk = thunk, .takes_thunk = machine->chains_thunks};
  begin_thunk(machine, &demand);
  return finish(machine, &demand);
}

static __attribute__((noinline)) void begin_call(Demand *demand, const Closure *closure,
                                                 LamValue argument) {
  begin(closure->machine, demand, closure->term->parts[0],
        pattern_bind_parameter(closure, argument));
}

LamValue machine_call(LamValue function, LamValue argument, LAM_PAD4) {
  Machine *machine = AS_CLOSURE(function)->machine;
  Demand demand = {.takes_thunk = machine->chains_thunks};
  begin_call(&demand, AS_CLOSURE(function), argument);
  return finish(machine, &demand);
}

void machine_collect(LamValue held, LamValue last, size_t count, LamValue *values) {
  values[count - 1] = last;
  for (size_t i = count - 1; i > 1; i--, held = lam_tail(held))
    values[i - 1] = lam_head(held);
  if (count > 1)
    values[0] = held;
}
