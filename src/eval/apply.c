// The rules for applying a function that is no closure: a predefined one, a continuation, or a
// term of `pure` that cannot be reduced. The function is in `held` and the argument in `value`.
#include "eval/machine.h"
#include "eval/operator.h"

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

// `rec f` is the thunk `x` of `f x`.
static void rule_rec(Machine *machine, const Expression *occurrence) {
  machine_step(machine, "E-rec");
  const LamValue itself = machine_postpone(machine, machine->now.term, &environment_empty);
  AS_DELAYED(itself)->term = application(occurrence, machine->value, itself);
  machine_yield(machine, itself);
}

// The value of a predefined function that needs no more evaluation.
static LamValue primitive_result(Machine *machine, const Expression *occurrence) {
  const LamValue argument = machine->value;
  const LamSite site = site_of(&occurrence->span);
  switch (occurrence->predefined) {
  case PREDEFINED_REF:
    machine_step(machine, "E-ref");
    return store_allocate(&machine->store, argument);
  case PREDEFINED_VAL:
    lam_need_reference(argument, site);
    machine_step(machine, "E-deref");
    return lam_contents(argument);
  case PREDEFINED_PRINT:
    machine_step(machine, "E-print");
    lam_print(argument);
    return LAM_UNIT;
  case PREDEFINED_READ:
    machine_step(machine, "E-read");
    machine_replace(machine, 0);
    return lam_read(site);
  default: {
    const LamValue negation = operator_apply_unary(OPERATOR_NOT, lam_force(argument), site);
    machine_step(machine, operator_rule(OPERATOR_NOT));
    return negation;
  }
  }
}

static void apply_predefined(Machine *machine, const Expression *occurrence) {
  if (occurrence->predefined == PREDEFINED_CALLCC)
    rule_callcc(machine, occurrence);
  else if (occurrence->predefined == PREDEFINED_REC)
    rule_rec(machine, occurrence);
  else
    machine_conclude(machine, primitive_result(machine, occurrence));
}

void rules_apply_function(Machine *machine) {
  const LamValue function = machine->now.held;
  const LamValue argument = machine->value;
  switch (value_function_kind(function)) {
  case FUNCTION_PREDEFINED:
    apply_predefined(machine, AS_FUNCTION(function)->occurrence);
    break;
  case FUNCTION_CONTINUATION:
    rule_throw(machine, AS_FUNCTION(function));
    break;
  case FUNCTION_FOREIGN:
    machine_replace(machine, 0);
    machine_yield(machine, lam_call1(function, argument));
    break;
  default:
    observe_rule(machine, "E-neutral");
    machine_conclude(machine,
                     value_function(FUNCTION_NEUTRAL, (Function){.neutral = {function, argument}}));
  }
}
