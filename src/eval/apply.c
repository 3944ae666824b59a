// Such a function is a predefined one, a constructor, a continuation, or a term of `pure` that
// cannot be reduced. One of several arguments gathers them in partial applications.
#include "eval/apply.h"

#include "eval/force.h"
#include "eval/machine_move.h"
#include "eval/operator.h"
#include "eval/recursion.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

static const Term *application(const Expression *source, LamValue function, LamValue argument) {
  return TERM_OF(TERM_APPLY, source, term_value(source, function), term_value(source, argument));
}

static void rule_callcc(Machine *machine, const Expression *occurrence) {
  observe_control(machine, occurrence);
  machine_step(machine, "E-callcc");
  machine->has_captured = true;
  const LamValue continuation = value_function(
      FUNCTION_CONTINUATION, (Function){.frames = machine->now.next, .input = machine->input});
  machine_continue(machine, application(occurrence, machine->value, continuation),
                   &environment_empty);
}

static void rule_throw(Machine *machine, const Function *continuation) {
  observe_control(machine, machine->now.term->source);
  machine_step(machine, "E-throw");
  machine->now.next = continuation->frames;
  machine->input = continuation->input;
  machine_conclude(machine, machine->value);
}

// An argument that the runtime will walk to its end, made so that the walk can be stopped.
static LamValue inspected(Machine *machine, LamValue argument) {
  return lam_force(force_watched(machine, argument));
}

static LamValue need_string(LamValue argument, LamSite site) {
  const LamValue string = lam_force(argument);
  lam_need_string(string, site);
  return string;
}

// A step comes after those that its arguments need, and so after its result is known.
static LamValue after_step(Machine *machine, const char *rule, LamValue result) {
  machine_step(machine, rule);
  return result;
}

static LamValue comparison_result(Machine *machine, Predefined predefined, LamSite site) {
  const LamValue left = inspected(machine, AS_FUNCTION(machine->now.held)->applied.argument);
  const LamValue right = inspected(machine, machine->value);
  return predefined == PREDEFINED_EQUAL ? lam_equal_values(left, right, site)
                                        : lam_compare_values(left, right, site);
}

static const char *rule_of(Predefined predefined) {
  static const char *const rules[PREDEFINED_COUNT] = {
      [PREDEFINED_REF] = "E-ref",           [PREDEFINED_VAL] = "E-deref",
      [PREDEFINED_PRINT] = "E-print",       [PREDEFINED_READ] = "E-read",
      [PREDEFINED_READLINE] = "E-readline", [PREDEFINED_WRITE] = "E-write",
      [PREDEFINED_EXPLODE] = "E-explode",   [PREDEFINED_IMPLODE] = "E-implode",
      [PREDEFINED_SHOW] = "E-show",         [PREDEFINED_STOP] = "E-error",
      [PREDEFINED_EQUAL] = "E-equal",       [PREDEFINED_COMPARE] = "E-compare"};
  return predefined == PREDEFINED_NOT ? spelling_of_rule(OPERATOR_NOT) : rules[predefined];
}

// The value of a predefined function that needs no more evaluation.
static LamValue primitive_result(Machine *machine, const Expression *occurrence) {
  const LamValue argument = machine->value;
  const LamSite site = site_of(&occurrence->span);
  const char *rule = rule_of(occurrence->predefined);
  observe_rule(machine, rule); // a fault may come before the step
  switch (occurrence->predefined) {
  case PREDEFINED_REF:
    machine_step(machine, rule);
    return store_allocate(&machine->store, argument);
  case PREDEFINED_VAL:
    lam_need_reference(argument, site);
    machine_step(machine, rule);
    return lam_contents(argument);
  case PREDEFINED_PRINT:
    machine_step(machine, rule);
    lam_print(argument);
    return LAM_UNIT;
  case PREDEFINED_READ:
    machine_step(machine, rule);
    machine_replace(machine, 0);
    return lam_read(site);
  case PREDEFINED_READLINE:
    machine_step(machine, rule);
    return lam_read_line();
  case PREDEFINED_WRITE:
    lam_write_string(after_step(machine, rule, need_string(argument, site)));
    return LAM_UNIT;
  case PREDEFINED_EXPLODE:
    return after_step(machine, rule, lam_explode(need_string(argument, site)));
  case PREDEFINED_IMPLODE:
    return after_step(machine, rule, lam_implode(inspected(machine, argument), site));
  case PREDEFINED_SHOW:
    return after_step(machine, rule, lam_show(inspected(machine, argument)));
  case PREDEFINED_STOP:
    lam_stop(need_string(argument, site), site);
  case PREDEFINED_EQUAL:
  case PREDEFINED_COMPARE:
    return after_step(machine, rule, comparison_result(machine, occurrence->predefined, site));
  default: // `not`
    return after_step(machine, rule, operator_apply_unary(OPERATOR_NOT, lam_force(argument), site));
  }
}

bool apply_reads_or_writes(Predefined predefined) {
  return predefined == PREDEFINED_PRINT || predefined == PREDEFINED_WRITE ||
         predefined == PREDEFINED_READ || predefined == PREDEFINED_READLINE;
}

static void apply_primitive(Machine *machine, const Expression *occurrence) {
  const LamValue result = primitive_result(machine, occurrence);
  // After input or output, a state that comes again does not show that the trace is endless.
  if (apply_reads_or_writes(occurrence->predefined))
    trace_forget(&machine->monitor.trace);
  machine_conclude(machine, result);
}

static LamValue construct(const Machine *machine, const Constructor *constructor) {
  const size_t width = constructor->fields.count;
  const LamValue data = lam_data(constructor->number, width);
  lam_data_fields(data)[width - 1] = machine->value;
  LamValue partial = machine->now.held;
  for (size_t i = width - 1; i-- > 0; partial = AS_FUNCTION(partial)->applied.function)
    lam_data_fields(data)[i] = AS_FUNCTION(partial)->applied.argument;
  return data;
}

// A constructor applied to values is a value, and so is a function that awaits more: neither is a
// step.
static void apply_predefined(Machine *machine) {
  size_t count = 1;
  LamValue head = machine->now.held;
  for (; value_function_kind(head) == FUNCTION_PARTIAL; count++)
    head = AS_FUNCTION(head)->applied.function;
  const Expression *occurrence = AS_FUNCTION(head)->occurrence;
  const Function partial = {.applied = {machine->now.held, machine->value}};
  observe_rule(machine, occurrence->kind == EXPRESSION_CONSTRUCTOR ? "E-con" : "E-partial");
  if (count < tree_arity(occurrence))
    machine_conclude(machine, value_function(FUNCTION_PARTIAL, partial));
  else if (occurrence->kind == EXPRESSION_CONSTRUCTOR)
    machine_conclude(machine, construct(machine, occurrence->constructor));
  else if (occurrence->predefined == PREDEFINED_CALLCC)
    rule_callcc(machine, occurrence);
  else if (occurrence->predefined == PREDEFINED_REC)
    recursion_rec(machine, occurrence);
  else
    apply_primitive(machine, occurrence);
}

void apply_function(Machine *machine) {
  const LamValue function = machine->now.held;
  const LamValue argument = machine->value;
  switch (value_function_kind(function)) {
  case FUNCTION_PREDEFINED:
  case FUNCTION_PARTIAL:
    apply_predefined(machine);
    break;
  case FUNCTION_CONTINUATION:
    rule_throw(machine, AS_FUNCTION(function));
    break;
  case FUNCTION_DEFINED:
    observe_unfolding(machine, AS_FUNCTION(function)->defined.binder);
    machine->now.held = AS_FUNCTION(function)->defined.function; // and the rule is applied again
    break;
  case FUNCTION_FOREIGN:
    machine_replace(machine, 0);
    machine_yield(machine, lam_call1(function, argument));
    break;
  default:
    observe_rule(machine, "E-neutral");
    machine_conclude(machine,
                     value_function(FUNCTION_NEUTRAL, (Function){.applied = {function, argument}}));
  }
}
