// The rules of evaluation, one function for each form. Each awaits its premises in order, checks
// their values, announces its step, and then concludes or goes on with a last premise.
// docs/evaluation.md has them as inference rules.
#include "eval/machine.h"
#include "eval/operator.h"
#include "eval/pattern.h"

// E-var, E-val and E-clos.
static void rule_immediate(Machine *machine, const Term *term) {
  LamValue value = 0;
  if (machine_is_ready(machine, term, &value))
    machine_conclude(machine, value);
  else
    machine_yield(machine, value);
}

static void rule_free_name(Machine *machine, const Term *term) {
  const char *name = term->source->variable.name->text;
  machine_conclude(machine, machine->is_native ? lam_free_name(name) : value_variable(name, NULL));
}

// The runtime's numerals and cyclic thunks are fast, but can go on for ever without a step.
static bool runs_unwatched(const Machine *machine) {
  return machine->is_native && !machine->monitor.is_metered;
}

static void rule_numeral(Machine *machine, const Term *term) {
  if (runs_unwatched(machine)) {
    machine_conclude(machine, lam_numeral(value_integer(term->source->integer)));
    return;
  }
  machine_step(machine, NULL);
  machine_continue(machine, translate_numeral(&machine->translator, term), &environment_empty);
}

static void check_function(const Term *application, LamValue value) {
  const Expression *source = application->source;
  if (source->kind == EXPRESSION_APPLY && source->apply.subtraction != NULL)
    lam_need_function_hinted(value, source->apply.subtraction, term_site(application));
  lam_need_function(value, term_site(application));
}

LAM_INLINE void rule_apply(Machine *machine, const Term *term) {
  if (machine_awaits(machine, 0))
    return;
  if (machine->now.begun == 1)
    check_function(term, machine->value);
  if (machine_awaits_argument(machine, 1))
    return;
  if (value_function_kind(machine->now.held) != FUNCTION_CLOSURE) {
    rules_apply_function(machine);
    return;
  }
  const Closure *closure = AS_CLOSURE(machine->now.held);
  const Environment *environment = pattern_bind_parameter(closure, machine->value);
  if (LAM_UNLIKELY(term->library_number != 0))
    lam_note_call(term->library_number, term_site(term));
  machine_step(machine, NULL);
  machine_enter(machine, closure->term->parts[0], environment);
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

// Binds the name of `mu` to the whole of it, which each use then evaluates again.
static const Environment *unfold(Machine *machine, const Term *mu) {
  const Environment *outer = machine->now.environment;
  return environment_extend(outer, mu->level, machine_postpone(machine, mu, outer));
}

static void rule_mu(Machine *machine, const Term *term) {
  machine_step(machine, NULL);
  if (machine->translator.dialect == DIALECT_NORMAL)
    machine_yield(machine, tie_knot(machine, term, 1)->value);
  else
    machine_enter(machine, term->parts[0], unfold(machine, term));
}

static void rule_letrec(Machine *machine, const Term *term) {
  const Term *body = term->parts[term->count - 1];
  if (machine->translator.dialect == DIALECT_PURE && !runs_unwatched(machine)) {
    Term *mu = TERM_OF(TERM_MU, term->source, term->parts[0]);
    mu->level = term->level;
    mu->free = term->free;
    machine_step(machine, NULL);
    machine_enter(machine, body, unfold(machine, mu));
    return;
  }
  // A trace shows recursive definitions in front of the term. Moving them there is the step.
  if (machine->now.next != NULL || machine->demands->outer != NULL)
    machine_step(machine, NULL);
  machine_enter(machine, body, tie_knot(machine, term, term->count - 1));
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

// `while c do e` is `if c then (e; while c do e) else ()`.
static void rule_while(Machine *machine, const Term *term) {
  const Expression *source = term->source;
  Term *again = TERM_OF(TERM_SEQUENCE, source, term->parts[1], term);
  again->operation = OPERATOR_SEQUENCE;
  const Term *test = TERM_OF(TERM_IF, source, term->parts[0], again, term_value(source, LAM_UNIT));
  machine_step(machine, NULL);
  machine_continue(machine, test, machine->now.environment);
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

      [TERM_MU] = rule_mu,
      [TERM_LET] = rule_let,
      [TERM_LETREC] = rule_letrec,
      [TERM_NEWVAR] = rule_newvar,
      [TERM_MATCH] = rule_match,
      [TERM_UNPACK] = rule_unpack,

      [TERM_WHILE] = rule_while,
      [TERM_SEQUENCE] = rule_sequence,
      [TERM_ASSIGN] = rule_assign,
      [TERM_UNARY] = rule_unary,

      [TERM_CONNECTIVE] = rule_connective,
      [TERM_TUPLE] = rule_tuple,
      [TERM_LIST] = rule_list,
      [TERM_CONS] = rule_cons,
      [TERM_PROJECT] = rule_project,
      [TERM_FAULT] = rule_fault,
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
