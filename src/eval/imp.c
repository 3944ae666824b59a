// The rules of `imp`, as a big-step interpreter. It keeps a list of the commands that it is within,
// from which a trace rebuilds the small-step configuration.
#include "eval/imp.h"

#include "eval/operator.h"
#include "eval/value.h"

#include <string.h>

static LamValue *variable(const Imp *imp, const Binder *binder) {
  return &imp->state[binder->index];
}

static void open_local(Imp *imp, Binder *binder, LamValue value) {
  *variable(imp, binder) = value;
  VECTOR_PUSH(imp->arena, &imp->locals, binder);
}

// ---- Expressions --------------------------------------------------------------------------------

static LamValue evaluate(Imp *imp, const Expression *expression);

static LamValue evaluate_binary(Imp *imp, const Expression *binary) {
  const Operator operation = binary->binary.operation;
  const LamValue left = evaluate(imp, binary->binary.left);
  LamValue result;
  if (lam_is_boolean(left) && operator_is_decided(operation, left, &result))
    return result;
  const LamValue right = evaluate(imp, binary->binary.right);
  return operator_apply(operation, left, right, site_of(&binary->span));
}

// Each instance counts as a step, so that a long range can be stopped.
static LamValue evaluate_quantifier(Imp *imp, const Expression *expression) {
  const LamValue undecided = lam_boolean(expression->quantifier.universal);
  const LamValue low = evaluate(imp, expression->quantifier.low);
  const LamValue high = evaluate(imp, expression->quantifier.high);
  LamValue *bound = variable(imp, expression->quantifier.binder);
  open_local(imp, expression->quantifier.binder, low);
  LamValue result = undecided;
  for (; result == undecided && !lam_less(high, *bound); *bound = lam_add(*bound, LAM_INT(1))) {
    monitor_step(imp->monitor, NULL);
    result = evaluate(imp, expression->quantifier.body);
  }
  imp->locals.count--;
  return result;
}

static LamValue value_of(Imp *imp, const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    return *variable(imp, expression->variable.binder);
  case EXPRESSION_INTEGER:
    return value_integer(expression->integer);
  case EXPRESSION_BOOLEAN:
    return lam_boolean(expression->boolean);
  case EXPRESSION_UNARY:
    return operator_apply_unary(expression->unary.operation,
                                evaluate(imp, expression->unary.operand),
                                site_of(&expression->span));
  case EXPRESSION_BINARY:
    return evaluate_binary(imp, expression);
  default:
    return evaluate_quantifier(imp, expression);
  }
}

static LamValue evaluate(Imp *imp, const Expression *expression) {
  if (imp->monitor->derivation == NULL)
    return value_of(imp, expression);
  imp_open_expression(imp, expression);
  const LamValue value = value_of(imp, expression);
  imp_close_expression(imp, value);
  return value;
}

// ---- Commands -----------------------------------------------------------------------------------

static void execute(Imp *imp, const Command *command);

// Says that `command` takes the next step.
static void step(Imp *imp, const Command *command) {
  imp->command = command;
  if (!imp->monitor->is_active)
    return;
  imp_trace(imp);
  monitor_step(imp->monitor, NULL);
}

static void name_rule(const Imp *imp, const char *rule) {
  if (imp->monitor->derivation != NULL)
    derivation_rename(imp->monitor->derivation, rule);
}

// Runs the first part of `whole`, and tells whether it ended without failing.
static bool execute_within(Imp *imp, const Command *whole, const Command *part) {
  const Surrounding surrounding = {imp->surroundings, whole};
  imp->surroundings = &surrounding;
  execute(imp, part);
  imp->surroundings = surrounding.outer;
  return imp->failure == NULL;
}

static void rule_output(Imp *imp, const Command *command) {
  imp->labelled = evaluate(imp, command->output);
  imp->label = STEP_OUTPUT;
  lam_print(imp->labelled);
}

static void rule_input(Imp *imp, const Command *command) {
  imp->labelled = lam_read(site_of(&command->span));
  imp->label = STEP_INPUT;
  *variable(imp, command->input->variable.binder) = imp->labelled;
}

static void rule_if(Imp *imp, const Command *command) {
  const bool holds = evaluate(imp, command->branch.condition) == LAM_TRUE;
  name_rule(imp, holds ? "E-if-true" : "E-if-false");
  execute(imp, holds ? command->branch.consequent : command->branch.alternative);
}

// In a derivation each turn is a premise of the one before. So their judgements stay open, and are
// all closed at the end.
static void rule_while(Imp *imp, const Command *command) {
  size_t turns = 0;
  for (;; turns++) {
    monitor_unfold(imp->monitor, turns);
    const bool holds = evaluate(imp, command->loop.condition) == LAM_TRUE;
    name_rule(imp, holds ? "E-while-true" : "E-while-false");
    if (!holds || !execute_within(imp, command, command->loop.body))
      break;
    imp_open_command(imp, command);
    step(imp, command);
  }
  for (; turns > 0 && imp->monitor->derivation != NULL; turns--)
    imp_close_command(imp);
}

static void rule_newvar(Imp *imp, const Command *command) {
  open_local(imp, command->newvar.binder, evaluate(imp, command->newvar.initial));
  execute_within(imp, command, command->newvar.body);
  imp->locals.count--;
}

static void rule_catch(Imp *imp, const Command *command) {
  if (execute_within(imp, command, command->catchin.body))
    return;
  imp->failure = NULL;
  name_rule(imp, "E-catch-fail");
  execute(imp, command->catchin.handler);
}

// A sequence, a `catchin`, and a `newvar` that has its value leave the step to their first part.
static bool takes_a_step(const Command *command) {
  if (command->kind == COMMAND_NEWVAR)
    return command->newvar.initial->kind != EXPRESSION_INTEGER;
  return command->kind != COMMAND_SEQUENCE && command->kind != COMMAND_CATCH;
}

static void apply_rule(Imp *imp, const Command *command) {
  switch (command->kind) {
  case COMMAND_SKIP:
    break;
  case COMMAND_FAIL:
    imp->failure = command;
    imp->label = STEP_FAILURE;
    break;
  case COMMAND_ASSIGN:
    *variable(imp, command->assign.target->variable.binder) = evaluate(imp, command->assign.value);
    break;
  case COMMAND_OUTPUT:
    rule_output(imp, command);
    break;
  case COMMAND_INPUT:
    rule_input(imp, command);
    break;
  case COMMAND_SEQUENCE:
    if (execute_within(imp, command, command->sequence.first))
      execute(imp, command->sequence.second);
    break;
  case COMMAND_IF:
    rule_if(imp, command);
    break;
  case COMMAND_WHILE:
    rule_while(imp, command);
    break;
  case COMMAND_NEWVAR:
    rule_newvar(imp, command);
    break;
  case COMMAND_CATCH:
    rule_catch(imp, command);
    break;
  }
}

static void execute(Imp *imp, const Command *command) {
  imp_open_command(imp, command);
  if (takes_a_step(command))
    step(imp, command);
  apply_rule(imp, command);
  imp_close_command(imp);
}

// ---- Programs -----------------------------------------------------------------------------------

static void grow_state(Imp *imp, size_t size) {
  if (size <= imp->state_size)
    return;
  LamValue *state = lam_allocate(2 * size);
  state[0] = LAM_INT(0); // the other words come zeroed
  if (imp->state_size > 0)
    memcpy(state, imp->state, imp->state_size * sizeof *state);
  imp->state = state;
  imp->state_size = 2 * size;
}

// Sets the variables that the words name, and tells whether the final state is to be printed.
static bool read_arguments(Imp *imp, size_t word_count, char *const *words) {
  const Binders *variables = &imp->program->variables;
  const char **names = ARENA_ARRAY(imp->arena, const char *, variables->count);
  VECTOR_EACH (i, variables)
    names[i] = variables->items[i]->name->text;
  const LamProgram description = {.kind = LAM_PROGRAM_COMMAND,
                                  .variables = names,
                                  .variable_count = variables->count,
                                  .has_output = imp->program->has_output};
  const LamArguments arguments = lam_read_arguments(&description, word_count, words);
  VECTOR_EACH (i, variables)
    if (arguments.values[i] != LAM_INT(0))
      *variable(imp, variables->items[i]) = arguments.values[i];
  return arguments.shows_state;
}

static void run_expression(Imp *imp, const Expression *expression) {
  imp_trace_expression(imp, expression);
  const LamValue value = evaluate(imp, expression);
  imp_trace_value(imp, value);
  monitor_finish(imp->monitor);
  lam_print(value);
}

static void run_command(Imp *imp, const Command *command) {
  execute(imp, command);
  imp->command = NULL;
  imp_trace(imp);
  monitor_finish(imp->monitor);
}

void imp_run(Imp *imp, size_t word_count, char *const *words) {
  const Program *program = imp->program;
  *imp = (Imp){program, imp->monitor, imp->arena, imp->state, .state_size = imp->state_size};
  grow_state(imp, program->binder_count);
  const bool shows_state = read_arguments(imp, word_count, words);
  if (program->command == NULL)
    run_expression(imp, program->terms.items[0]);
  else
    run_command(imp, program->command);
  for (size_t i = 0; i < program->variables.count && shows_state; i++) {
    const Binder *binder = program->variables.items[i];
    lam_print_variable(binder->name->text, *variable(imp, binder));
  }
  if (imp->failure != NULL)
    lam_fault_fail(site_of(&imp->failure->span));
}
