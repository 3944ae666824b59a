// One function for each row of the machine's table. Those that only move an operand to the front
// or back are no steps, and return NULL; the others return their rule's name.
//
//   <k> (\x. x + 1) 2 </k>                  <env> .Map </env>     <store> .Map </store>
//   <k> closure(.Map, x, x + 1) ~> □ 2 </k> <env> .Map </env>     <store> .Map </store>
//   <k> x + 1 ~> env(.Map) </k>             <env> x |-> 0 </env>  <store> 0 |-> 2 </store>
#include "eval/k.h"

#include "eval/operator.h"
#include "eval/value.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

static LamValue make_function(const KEnvironment *environment, const Expression *form,
                              const KTask *tasks) {
  static const LamCode never_called = LAM_FUNCTION(NULL, 1, 0, 0, NULL);
  KFunction *function = COLLECTED_NEW(KFunction);
  *function = (KFunction){&never_called, environment, form, tasks};
  return LAM_TAGGED(function, LAM_TAG_FUNCTION);
}

static void push(KMachine *machine, KTask task) {
  KTask *pushed = COLLECTED_NEW(KTask);
  *pushed = task;
  pushed->next = machine->tasks;
  machine->tasks = pushed;
}

static void give(KMachine *machine, LamValue value) {
  machine->front = NULL;
  machine->value = value;
}

// The environment with the name at a new location, which holds the value.
static const KEnvironment *allocate(KMachine *machine, const KEnvironment *environment,
                                    const Binder *binder, LamValue value) {
  if (machine->location_count == machine->store_size) {
    LamValue *store = lam_allocate(machine->store_size = 2 * machine->store_size + 1);
    if (machine->location_count > 0)
      memcpy(store, machine->store, machine->location_count * sizeof *store);
    machine->store = store;
  }
  machine->store[machine->location_count] = value;
  KEnvironment *extended = COLLECTED_NEW(KEnvironment);
  *extended = (KEnvironment){environment, binder, machine->location_count++};
  return extended;
}

// `body ~> env(ρ)`, in another environment.
static void enter(KMachine *machine, const Expression *body, const KEnvironment *environment) {
  push(machine, (KTask){.environment = machine->environment});
  machine->environment = environment;
  machine->front = body;
}

static const char *rule_lookup(KMachine *machine, const Binder *binder) {
  const KEnvironment *binding = machine->environment;
  while (binding != NULL && binding->binder != binder)
    binding = binding->next;
  if (binding == NULL)
    abort(); // the program is closed
  give(machine, machine->store[binding->location]);
  return "lookup";
}

static const char *rule_mu(KMachine *machine, const Expression *mu) {
  const KEnvironment *environment = allocate(machine, machine->environment, mu->mu.binder, 0);
  give(machine, machine->store[environment->location] = make_function(environment, mu, NULL));
  return "mu";
}

// Moves a child to the front, and leaves the form behind it with a hole.
static const char *take_up(KMachine *machine, const Expression *form, size_t hole) {
  push(machine, (KTask){.form = form,
                        .hole = hole,
                        .holds = hole > k_first_operand(form),
                        .held = machine->value});
  machine->front = tree_child(form, hole);
  return NULL;
}

static const char *move_on_expression(KMachine *machine, const Expression *front) {
  switch (front->kind) {
  case EXPRESSION_INTEGER:
    give(machine, value_integer(front->integer));
    return NULL;
  case EXPRESSION_BOOLEAN:
    give(machine, lam_boolean(front->boolean));
    return NULL;
  case EXPRESSION_VARIABLE:
    return rule_lookup(machine, front->variable.binder);
  case EXPRESSION_LAMBDA:
    give(machine, make_function(machine->environment, front, NULL));
    return "closure";
  case EXPRESSION_MU:
    return rule_mu(machine, front);
  default:
    return take_up(machine, front, k_first_operand(front));
  }
}

// `k_run` knows this rule by its name's address: a trace shows its result within the next task.
static const char rule_callcc_name[] = "callcc";

static const char *rule_callcc(KMachine *machine, const Expression *form) {
  const LamValue continuation = make_function(machine->environment, NULL, machine->tasks);
  lam_need_function(machine->value, site_of(&form->span));
  push(machine, (KTask){.form = form, .hole = 1, .holds = true, .held = machine->value});
  give(machine, continuation);
  return rule_callcc_name;
}

static const char *rule_apply(KMachine *machine, const KFunction *function) {
  if (function->form == NULL) {
    machine->tasks = function->tasks;
    machine->environment = function->environment;
    return "throw";
  }
  const Pattern *parameter = function->form->lambda.parameter;
  enter(machine, function->form->lambda.body,
        allocate(machine, function->environment,
                 parameter->kind == PATTERN_NAME ? parameter->binder : NULL, machine->value));
  return "apply";
}

// In `callcc e` the function is never evaluated, so no value is held.
static const char *move_on_application(KMachine *machine, const KTask *task) {
  if (task->hole == 1)
    return task->holds ? rule_apply(machine, AS_K_FUNCTION(task->held))
                       : rule_callcc(machine, task->form);
  value_need_function(machine->value, task->form);
  return take_up(machine, task->form, 1);
}

static const char *move_on_operator(KMachine *machine, const KTask *task) {
  const Expression *form = task->form;
  const LamSite site = site_of(&form->span);
  if (form->kind == EXPRESSION_UNARY) {
    give(machine, operator_apply_unary(form->unary.operation, machine->value, site));
    return spelling_of_rule(form->unary.operation);
  }
  if (task->hole == 1) {
    give(machine, operator_apply(form->binary.operation, task->held, machine->value, site));
    return spelling_of_rule(form->binary.operation);
  }
  operator_check(form->binary.operation, machine->value, site);
  return take_up(machine, form, 1);
}

static const char *rule_if(KMachine *machine, const Expression *branch) {
  lam_need_boolean(machine->value, site_of(&branch->span));
  const bool holds = machine->value == LAM_TRUE;
  machine->front = holds ? branch->branch.consequent : branch->branch.alternative;
  return holds ? "if-true" : "if-false";
}

// The function that is a `muclosure`, or NULL.
static const KFunction *as_muclosure(LamValue value) {
  const KFunction *function = lam_has_tag(value, LAM_TAG_FUNCTION) ? AS_K_FUNCTION(value) : NULL;
  return function != NULL && function->form != NULL && function->form->kind == EXPRESSION_MU
             ? function
             : NULL;
}

static const char *move(KMachine *machine) {
  if (machine->front != NULL)
    return move_on_expression(machine, machine->front);
  const KFunction *muclosure = as_muclosure(machine->value);
  if (muclosure != NULL) {
    enter(machine, muclosure->form->mu.body, muclosure->environment);
    return "muclosure";
  }
  const KTask *task = machine->tasks;
  if (task == NULL)
    return NULL;
  machine->tasks = task->next;
  if (task->form == NULL) {
    machine->environment = task->environment;
    return "restore";
  }
  if (task->form->kind == EXPRESSION_IF)
    return rule_if(machine, task->form);
  return task->form->kind == EXPRESSION_APPLY ? move_on_application(machine, task)
                                              : move_on_operator(machine, task);
}

static bool is_done(const KMachine *machine) {
  return machine->front == NULL && machine->tasks == NULL && as_muclosure(machine->value) == NULL;
}

static void trace(KMachine *machine, bool is_plugged) {
  if (!machine->monitor->traces)
    return;
  Text line = monitor_new_line(machine->monitor);
  k_write_configuration(&line, machine, is_plugged);
  monitor_trace(machine->monitor, "", &line, !is_done(machine));
}

void k_run(Monitor *monitor, const Expression *term) {
  KMachine machine = {term, .monitor = monitor};
  trace(&machine, false);
  while (!is_done(&machine)) {
    const char *rule = move(&machine);
    if (rule == NULL)
      continue;
    monitor_step(monitor, rule);
    trace(&machine, rule == rule_callcc_name);
  }
  monitor_finish(monitor);
  Text result = monitor_new_line(monitor);
  k_write_value(&result, &machine, machine.value);
  text_append(&result, "\n");
  lam_write(result.bytes, result.length);
}
