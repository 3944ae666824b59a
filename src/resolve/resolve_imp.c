// Scope in `imp`, where a variable that nothing binds is part of the program's state, and the
// check that integers and conditions are not mixed.
#include "parse/slip.h"
#include "resolve/resolve.h"
#include "resolve/unset.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

typedef enum { SORT_INTEGER, SORT_CONDITION } Sort;

static bool is_connective(Operator operation) {
  return operation == OPERATOR_AND || operation == OPERATOR_OR || operation == OPERATOR_IMPLIES ||
         operation == OPERATOR_IFF || operation == OPERATOR_NOT;
}

static Sort sort_of(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_QUANTIFIER:
    return SORT_CONDITION;
  case EXPRESSION_UNARY:
    return expression->unary.operation == OPERATOR_NOT ? SORT_CONDITION : SORT_INTEGER;
  case EXPRESSION_BINARY:
    return expression->binary.operation <= OPERATOR_REMAINDER ? SORT_INTEGER : SORT_CONDITION;
  default:
    return SORT_INTEGER;
  }
}

static void resolve_variable(Scope *scope, Expression *variable) {
  if (scope_use(scope, variable))
    return;
  Program *program = scope->program;
  Binder *binder = tree_binder(scope->arena, variable->span, variable->variable.name);
  scope_bind_outermost(scope, binder);
  VECTOR_PUSH(scope->arena, &program->variables, binder);
  scope_use(scope, variable);
}

static void resolve_expression(Scope *scope, Expression *expression, Sort needed);

static void resolve_quantifier(Scope *scope, const Expression *expression) {
  const size_t outer = scope->bindings.count;
  if (expression->quantifier.low != NULL) {
    resolve_expression(scope, expression->quantifier.low, SORT_INTEGER);
    resolve_expression(scope, expression->quantifier.high, SORT_INTEGER);
  } else if (!scope->options->allows_free) {
    scope_report(scope, SEVERITY_ERROR,
                 source_join(expression->span, expression->quantifier.binder->span), SLIP_RANGE);
  }
  scope_bind(scope, expression->quantifier.binder);
  resolve_expression(scope, expression->quantifier.body, SORT_CONDITION);
  scope_return(scope, outer);
}

static void resolve_operands(Scope *scope, const Expression *expression, Operator operation) {
  for (size_t i = 0; i < tree_child_count(expression); i++)
    resolve_expression(scope, tree_child(expression, i),
                       is_connective(operation) ? SORT_CONDITION : SORT_INTEGER);
}

static void resolve_expression(Scope *scope, Expression *expression, Sort needed) {
  if (!scope_descend(scope, expression->span))
    return;
  if (sort_of(expression) != needed)
    scope_report(scope, SEVERITY_ERROR, expression->span, "%s",
                 needed == SORT_INTEGER
                     ? "an integer is needed here, but this is a condition"
                     : "a condition, such as 'e != 0', is needed here, but this is an integer");
  if (expression->kind == EXPRESSION_VARIABLE)
    resolve_variable(scope, expression);
  else if (expression->kind == EXPRESSION_QUANTIFIER)
    resolve_quantifier(scope, expression);
  else if (expression->kind == EXPRESSION_UNARY)
    resolve_operands(scope, expression, expression->unary.operation);
  else if (expression->kind == EXPRESSION_BINARY)
    resolve_operands(scope, expression, expression->binary.operation);
  scope_ascend(scope);
}

static void resolve_command(Scope *scope, const Command *command);

static void resolve_parts(Scope *scope, const Command *command) {
  switch (command->kind) {
  case COMMAND_SKIP:
  case COMMAND_FAIL:
    break;
  case COMMAND_ASSIGN:
    resolve_variable(scope, command->assign.target);
    resolve_expression(scope, command->assign.value, SORT_INTEGER);
    break;
  case COMMAND_OUTPUT:
    scope->program->has_output = true;
    resolve_expression(scope, command->output, SORT_INTEGER);
    break;
  case COMMAND_INPUT:
    resolve_variable(scope, command->input);
    break;
  case COMMAND_SEQUENCE:
    resolve_command(scope, command->sequence.first);
    resolve_command(scope, command->sequence.second);
    break;
  case COMMAND_IF:
    resolve_expression(scope, command->branch.condition, SORT_CONDITION);
    resolve_command(scope, command->branch.consequent);
    resolve_command(scope, command->branch.alternative);
    break;
  case COMMAND_WHILE:
    resolve_expression(scope, command->loop.condition, SORT_CONDITION);
    resolve_command(scope, command->loop.body);
    break;
  case COMMAND_NEWVAR:
    resolve_expression(scope, command->newvar.initial, SORT_INTEGER);
    scope_bind(scope, command->newvar.binder);
    resolve_command(scope, command->newvar.body);
    break;
  case COMMAND_CATCH:
    resolve_command(scope, command->catchin.body);
    resolve_command(scope, command->catchin.handler);
    break;
  }
}

static void resolve_command(Scope *scope, const Command *command) {
  if (!scope_descend(scope, command->span))
    return;
  const size_t outer = scope->bindings.count;
  resolve_parts(scope, command);
  scope_return(scope, outer);
  scope_ascend(scope);
}

bool resolve_is_condition(const Expression *expression) {
  return sort_of(expression) == SORT_CONDITION;
}

static int compare_names(const void *first, const void *second) {
  return strcmp((*(Binder *const *)first)->name->text, (*(Binder *const *)second)->name->text);
}

// The state has the variables that this program adds, and those of earlier inputs.
static void finish_state(Scope *scope) {
  Binders *variables = &scope->program->variables;
  VECTOR_EACH (i, variables)
    scope_unbind_outermost(scope, variables->items[i]);
  VECTOR_EACH (i, &scope->earlier->binders)
    VECTOR_PUSH(scope->arena, variables, scope->earlier->binders.items[i]);
  if (variables->count > 0)
    qsort(variables->items, variables->count, sizeof(Binder *), compare_names);
}

void resolve_imp(Scope *scope) {
  Program *program = scope->program;
  program->has_output = program->command == NULL;
  if (program->command != NULL)
    resolve_command(scope, program->command);
  else
    resolve_expression(scope, program->terms.items[0], sort_of(program->terms.items[0]));
  if (!scope->options->allows_free && !scope->too_deep)
    unset_warn(scope);
  finish_state(scope);
}
