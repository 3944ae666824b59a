// A fixed point is made in one of two ways. In `letrec x = e in b`:
//
//   as a knot,    `x` is one value of `e`, whose environment holds that very value;
//   unrolled,     `x` is the term `letrec x = e in e`, which is evaluated at each use.
//
// A knot is faster, and is used unless the difference could show: by name, in the steps of
// substitution, and under `--unfold`, which counts the copies.
#include "eval/recursion.h"

#include "eval/machine_move.h"
#include "eval/pattern.h"

static bool must_unroll(const Machine *machine) {
  return machine->copies || machine->monitor.has_unfolding_limit;
}

// Binds a name to each of the first `count` parts of a form, in an environment that they share.
static const Environment *tie_knot(Machine *machine, const Term *form, size_t count) {
  Bindings bindings = bindings_of(form, machine->now.environment);
  for (size_t i = 0; i < count; i++)
    bindings_add(&bindings, value_delayed(machine, form, &environment_empty));
  const Environment *binding = bindings.environment;
  for (size_t i = count; i-- > 0; binding = binding->next) {
    const Environment *environment = bindings.environment;
    const Term *definition = machine_close(machine, form->parts[i], &environment);
    if (definition->kind == TERM_LAMBDA)
      value_settle(binding->value, value_closure(machine, definition, environment));
    else
      *AS_DELAYED(binding->value) = *AS_DELAYED(value_delayed(machine, definition, environment));
  }
  return bindings.environment;
}

// The form once more, for its own unfolding to use.
static const Term *again(Machine *machine, const Term *form) {
  if (!machine->monitor.has_unfolding_limit)
    return form;
  monitor_unfold(&machine->monitor, form->unfoldings);
  Term *copy = term_copy(form);
  copy->unfoldings++;
  return copy;
}

void recursion_bottom(Machine *machine, const Term *term LAM_UNUSED) {
  monitor_halt(&machine->monitor, HALT_AT_BOTTOM);
}

void recursion_mu(Machine *machine, const Term *term) {
  const Environment *outer = machine->now.environment;
  machine_step(machine, NULL);
  if (machine->translator.dialect == DIALECT_NORMAL && !must_unroll(machine)) {
    machine_yield(machine, tie_knot(machine, term, 1)->value);
    return;
  }
  const LamValue itself = machine_postpone(machine, again(machine, term), outer);
  machine_enter(machine, term->parts[0], environment_extend(outer, term->level, itself));
}

// `while c do e` is `if c then (e; while c do e) else ()`.
void recursion_while(Machine *machine, const Term *term) {
  const Expression *source = term->source;
  machine_step(machine, NULL);
  Term *turn = TERM_OF(TERM_SEQUENCE, source, term->parts[1], again(machine, term));
  turn->operation = OPERATOR_SEQUENCE;
  const Term *test = TERM_OF(TERM_IF, source, term->parts[0], turn, term_value(source, LAM_UNIT));
  machine_continue(machine, test, machine->now.environment);
}

// `rec f` is `f (rec f)`; or as a knot, the thunk `x` of `f x`.
void recursion_rec(Machine *machine, const Expression *occurrence) {
  const Term *function = term_value(occurrence, machine->value);
  machine_step(machine, "E-rec");
  if (must_unroll(machine)) {
    Term *rec =
        TERM_OF(TERM_APPLY, occurrence, term_value(occurrence, machine->now.held), function);
    rec->unfoldings = machine->now.term->unfoldings;
    machine_continue(machine, TERM_OF(TERM_APPLY, occurrence, function, again(machine, rec)),
                     &environment_empty);
    return;
  }
  const LamValue itself = machine_postpone(machine, machine->now.term, &environment_empty);
  AS_DELAYED(itself)->term =
      TERM_OF(TERM_APPLY, occurrence, function, term_value(occurrence, itself));
  machine_yield(machine, itself);
}

// ---- letrec -------------------------------------------------------------------------------------

// Gives what the name of one definition stands for.
typedef LamValue Unroller(Machine *machine, const Term *letrec, size_t index);

// By value, the least function is one that can be passed about, but not called.
static LamValue least_value(Machine *machine, const Term *definition) {
  const Term *bottom = term_create(TERM_BOTTOM, definition->source, 0);
  if (machine->strategy != STRATEGY_BY_VALUE || definition->kind != TERM_LAMBDA)
    return machine_postpone(machine, bottom, &environment_empty);
  Term *function = term_copy(definition);
  function->parts[0] = bottom;
  return value_closure(machine, function, &environment_empty);
}

// In `letrec x = e in b`, `x` is `letrec x = e in e`.
static LamValue unroll_value(Machine *machine, const Term *letrec, size_t index) {
  const Monitor *monitor = &machine->monitor;
  if (monitor->has_unfolding_limit && letrec->unfoldings >= monitor->unfolding_limit)
    return least_value(machine, letrec->parts[index]);
  Term *copy = term_copy(letrec);
  copy->unfoldings++;
  copy->parts[copy->count - 1] = letrec->parts[index];
  return machine_postpone(machine, copy, machine->now.environment);
}

// In `pure` it is written `let x = e in x`, and is a `mu`.
static LamValue unroll_term(Machine *machine, const Term *letrec, size_t index) {
  Term *mu = TERM_OF(TERM_MU, letrec->source, letrec->parts[index]);
  mu->level = letrec->level;
  mu->free = letrec->free;
  return machine_postpone(machine, mu, machine->now.environment);
}

// The levels below `split` go up by `rise`, and the `rise` levels from there go down by `fall`.
typedef struct {
  Level split, rise, fall;
} Exchange;

static const Term *exchange_levels(const Term *term, Exchange exchange) {
  if (term->kind == TERM_VALUE)
    return term;
  Term *copy = term_copy(term);
  if (term->level < exchange.split)
    copy->level += exchange.rise;
  else if (term->level - exchange.split < exchange.rise)
    copy->level -= exchange.fall;
  copy->lowest = term->kind == TERM_VARIABLE ? copy->level : UINT32_MAX;
  for (size_t i = 0; i < term->count; i++)
    term_set_part(copy, i, exchange_levels(term->parts[i], exchange));
  return copy;
}

static Level count_names(const Pattern *parameter) {
  Level count = parameter->kind == PATTERN_NAME;
  for (size_t i = 0; parameter->kind == PATTERN_TUPLE && i < parameter->parts.count; i++)
    count += count_names(parameter->parts.items[i]);
  return count;
}

// Reynolds's rule: in `letrec f = \v. e in b`, `f` is `\v. letrec f = \v. e in e`. There the names
// of the parameter come before those of the definitions, so the two change levels.
static LamValue unroll_function(Machine *machine, const Term *letrec, size_t index) {
  const Term *lambda = letrec->parts[index];
  const Level names = letrec->count - 1;
  const Level parameters = count_names(lambda->source->lambda.parameter);
  Term *inner = (Term *)exchange_levels(letrec, (Exchange){UINT32_MAX, parameters, 0});
  term_set_part(inner, names,
                exchange_levels(lambda->parts[0], (Exchange){lambda->level, parameters, names}));
  FunctionCode *code = COLLECTED_NEW(FunctionCode);
  *code = *lambda->code;
  code->defines = NULL;
  Term *function = TERM_OF(TERM_LAMBDA, lambda->source, inner);
  function->level = letrec->level;
  function->code = code;
  return value_closure(machine, function, &environment_empty);
}

static bool is_item(const Term *letrec) {
  return letrec->source->let.definitions.items[0].pattern->binder->definition != NULL;
}

// It copies all the definitions at each call, so it is followed only where its steps would show.
static bool follows_reynolds(const Machine *machine, const Term *letrec) {
  bool follows = machine->substitutes && !is_item(letrec) &&
                 (machine->is_shown || machine->monitor.has_step_limit);
  for (size_t i = 0; follows && i + 1 < letrec->count; i++)
    follows = letrec->parts[i]->kind == TERM_LAMBDA;
  return follows;
}

// NULL for a knot.
static Unroller *choose_unroller(const Machine *machine, const Term *letrec) {
  if (machine->translator.dialect == DIALECT_PURE)
    return machine_runs_unwatched(machine) && !must_unroll(machine) ? NULL : unroll_term;
  if (!machine->monitor.has_unfolding_limit && follows_reynolds(machine, letrec))
    return unroll_function;
  return must_unroll(machine) ? unroll_value : NULL;
}

// A trace shows a knot in front of the whole term, and moving it there is the step. It does not
// show an item's at all.
static bool takes_a_step(const Machine *machine, const Term *letrec, bool is_knot) {
  if (is_knot)
    return machine->now.next != NULL || machine->demands->outer != NULL;
  return !machine->monitor.traces || !is_item(letrec);
}

void recursion_letrec(Machine *machine, const Term *term) {
  const size_t count = term->count - 1;
  Unroller *unroll = choose_unroller(machine, term);
  if (takes_a_step(machine, term, unroll == NULL))
    machine_step(machine, NULL);
  Bindings bindings = bindings_of(term, machine->now.environment);
  for (size_t i = 0; unroll != NULL && i < count; i++)
    bindings_add(&bindings, unroll(machine, term, i));
  machine_enter(machine, term->parts[count],
                unroll != NULL ? bindings.environment : tie_knot(machine, term, count));
}
