// The rules of evaluation, one function for each form. Each awaits its premises in order, checks
// their values, announces its step, and then concludes or goes on with a last premise.
// docs/evaluation.md has them as inference rules.
//
// A rule never calls itself for a premise. It pushes a frame and returns, and is applied again from
// its start when the value is there; `now.begun` tells how far it had come. So for `f 1 + g 2`,
// `rule_binary` runs three times: to begin `f 1`, to begin `g 2`, and to add.
#include "eval/rules.h"

#include "eval/apply.h"
#include "eval/force.h"
#include "eval/machine_move.h"
#include "eval/operator.h"
#include "eval/pattern.h"
#include "eval/recursion.h"

// In a trace, a defined name takes a step to unfold. A function that is passed by value takes it
// only when it is called, and until then keeps its name.
static void rule_immediate_carefully(Machine *machine, const Term *term) {
  const Binder *folded = machine_folded_name(machine, term);
  LamValue value = 0;
  const bool is_ready = machine_is_ready(machine, term, &value);
  if (folded != NULL && machine->strategy == STRATEGY_BY_VALUE && is_ready &&
      lam_has_tag(value, LAM_TAG_FUNCTION))
    value = value_function(FUNCTION_DEFINED, (Function){.defined = {folded, value}});
  else if (folded != NULL)
    observe_unfolding(machine, folded);
  machine_yield(machine, machine->copies ? force_copy(value) : value);
}

// E-var, E-val and E-clos.
static void rule_immediate(Machine *machine, const Term *term) {
  LamValue value = 0;
  if (LAM_UNLIKELY(machine->is_careful))
    rule_immediate_carefully(machine, term);
  else if (machine_is_ready(machine, term, &value))
    machine_conclude(machine, value);
  else
    machine_yield(machine, value);
}

static void rule_free_name(Machine *machine, const Term *term) {
  const char *name = term->source->variable.name->text;
  machine_conclude(machine, machine->is_native ? lam_free_name(name) : value_variable(name, NULL));
}

static void rule_numeral(Machine *machine, const Term *term) {
  if (machine_runs_unwatched(machine)) {
    machine_conclude(machine, lam_numeral(value_integer(term->source->integer)));
    return;
  }
  machine_step(machine, NULL);
  machine_continue(machine, translate_numeral(&machine->translator, term), &environment_empty);
}

LAM_INLINE void rule_apply(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  if (machine->now.begun == 1)
    value_need_function(machine->value, term->source);
  if (machine_awaits_argument(machine, 1))
    return;
  if (value_function_kind(machine->now.held) != FUNCTION_CLOSURE) {
    apply_function(machine);
    return;
  }
  const Closure *closure = AS_CLOSURE(machine->now.held);
  const Environment *environment = pattern_bind_parameter(closure, machine->value);
  machine->latest_call = term->source;
  if (machine->now.call == NULL)
    machine->now.call = term->source;
  if (LAM_UNLIKELY(term->library_number != 0))
    lam_note_call(term->library_number, term_site(term));
  machine_step(machine, NULL);
  machine_enter(machine, closure->term->parts[0], environment);
}

static LamValue *values_of_parts(const Machine *machine) {
  LamValue *values = lam_allocate(machine->now.begun);
  machine_collect(machine->now.held, machine->value, machine->now.begun, values);
  return values;
}

static void rule_let(Machine *machine, const Term *term) {
  const Definitions *definitions = &term->source->let.definitions;
  const Frame *now = &machine->now;
  while (now->begun < definitions->count) {
    if (now->begun > 0 && machine->strategy == STRATEGY_BY_VALUE)
      pattern_check(definitions->items[now->begun - 1].pattern, machine->value);
    if (machine_awaits_argument(machine, now->begun))
      return;
  }
  const LamValue *values = values_of_parts(machine);
  Bindings bindings = bindings_of(term, now->environment);
  VECTOR_EACH (i, definitions)
    pattern_bind(machine, &bindings, definitions->items[i].pattern, values[i]);
  machine_step(machine, NULL);
  machine_enter(machine, term->parts[definitions->count], bindings.environment);
}

static void rule_unpack(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  pattern_check(term->pattern, machine->value);
  machine_conclude(machine, machine->value);
}

// Unless someone looks on, a subject that is sure to be forced is not delayed first.
static void rule_match(Machine *machine, const Term *term) {
  const Arms *arms = &term->source->match.arms;
  const PatternKind first = arms->items[0].pattern->kind;
  const bool is_needed = first != PATTERN_NAME && first != PATTERN_WILDCARD && !machine->is_shown;
  if (is_needed ? machine_awaits(machine, 0) : machine_awaits_argument(machine, 0))
    return;
  VECTOR_EACH (i, arms) {
    Bindings bindings = bindings_of(term, machine->now.environment);
    if (pattern_match(&bindings, arms->items[i].pattern, machine->value)) {
      machine_step(machine, NULL);
      machine_enter(machine, term->parts[i + 1], bindings.environment);
      return;
    }
  }
  lam_fault_no_arm(machine->value, term_site(term));
}

LAM_INLINE void rule_if(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  lam_need_boolean(machine->value, term_site(term));
  const bool holds = machine->value == LAM_TRUE;
  machine_step(machine, holds ? "E-if-true" : "E-if-false");
  machine_continue(machine, term->parts[holds ? 1 : 2], machine->now.environment);
}

static void rule_sequence(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  machine_step(machine, NULL);
  machine_continue(machine, term->parts[1], machine->now.environment);
}

static void rule_newvar(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  machine_step(machine, NULL);
  const LamValue reference = store_allocate(&machine->store, machine->value);
  machine_enter(machine, term->parts[1],
                environment_extend(machine->now.environment, term->level, reference));
}

static void rule_assign(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  if (machine->now.begun == 1)
    lam_need_reference(machine->value, term_site(term));
  if (machine_awaits(machine, 1))
    return;
  machine_step(machine, NULL);
  lam_assign(machine->now.held, machine->value);
  machine_conclude(machine, machine->value);
}

static void rule_unary(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  const LamValue result = operator_apply_unary(term->operation, machine->value, term_site(term));
  machine_step(machine, NULL);
  machine_conclude(machine, result);
}

LAM_INLINE void rule_binary(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  if (machine->now.begun == 1)
    operator_check(term->operation, machine->value, term_site(term));
  if (machine_awaits(machine, 1))
    return;
  const LamValue result =
      operator_apply(term->operation, machine->now.held, machine->value, term_site(term));
  machine_step(machine, NULL);
  machine_conclude(machine, result);
}

static void rule_connective(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  lam_need_boolean(machine->value, term_site(term));
  machine_step(machine, NULL);
  LamValue result;
  if (operator_is_decided(term->operation, machine->value, &result))
    machine_conclude(machine, result);
  else
    machine_continue(machine, term->parts[1], machine->now.environment);
}

static bool awaits_components(Machine *machine, const Term *term) {
  while (machine->now.begun < term->count)
    if (machine_awaits_argument(machine, machine->now.begun))
      return true;
  return false;
}

// A tuple, list or cell of values is a value, so building one is no step.
static void rule_tuple(Machine *machine, const Term *term) {
  if (awaits_components(machine, term))
    return;
  const LamValue tuple = lam_tuple(term->count);
  machine_collect(machine->now.held, machine->value, term->count, lam_fields(tuple, term->count));
  machine_conclude(machine, tuple);
}

static void rule_list(Machine *machine, const Term *term) {
  if (awaits_components(machine, term))
    return;
  const LamValue *elements = values_of_parts(machine);
  LamValue list = LAM_NIL;
  for (size_t i = term->count; i-- > 0;)
    list = lam_cons(elements[i], list);
  machine_conclude(machine, list);
}

static void rule_cons(Machine *machine, const Term *term) {
  if (!awaits_components(machine, term))
    machine_conclude(machine, lam_cons(machine->now.held, machine->value));
}

static void rule_project(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  lam_need_component(machine->value, term->index, term_site(term));
  machine_step(machine, NULL);
  machine_yield(machine, lam_component(machine->value, term->index));
}

static void rule_fault(Machine *machine LAM_UNUSED, const Term *term) {
  if (term->source->predefined == PREDEFINED_ERROR)
    lam_fault_error(term_site(term));
  lam_fault_typeerror(term_site(term));
}

void rules_run(Machine *machine) {
  static void (*const rules[])(Machine *, const Term *) = {
      [TERM_VARIABLE] = rule_immediate,
      [TERM_VALUE] = rule_immediate,
      [TERM_LAMBDA] = rule_immediate,
      [TERM_FREE_NAME] = rule_free_name,
      [TERM_NUMERAL] = rule_numeral,

      [TERM_MU] = recursion_mu,
      [TERM_LET] = rule_let,
      [TERM_LETREC] = recursion_letrec,
      [TERM_NEWVAR] = rule_newvar,
      [TERM_MATCH] = rule_match,
      [TERM_UNPACK] = rule_unpack,

      [TERM_WHILE] = recursion_while,
      [TERM_SEQUENCE] = rule_sequence,
      [TERM_ASSIGN] = rule_assign,
      [TERM_UNARY] = rule_unary,

      [TERM_CONNECTIVE] = rule_connective,
      [TERM_TUPLE] = rule_tuple,
      [TERM_LIST] = rule_list,
      [TERM_CONS] = rule_cons,
      [TERM_PROJECT] = rule_project,
      [TERM_FAULT] = rule_fault,
      [TERM_BOTTOM] = recursion_bottom,
  };
  // The three commonest are called by name, so that they are inlined here.
  for (const Term *term; (term = machine->now.term) != NULL;) {
    if (term->kind == TERM_APPLY)
      rule_apply(machine, term);
    else if (term->kind == TERM_BINARY)
      rule_binary(machine, term);
    else if (term->kind == TERM_IF)
      rule_if(machine, term);
    else
      rules[term->kind](machine, term);
  }
}
