// The one place that knows where each kind of command keeps its children.
#include "syntax/node.h"

#include "syntax/binders.h"
#include "syntax/tree.h"

static Expression *put_before(Arena *arena, Expression *term, Expression *rest) {
  if (!tree_is_open(term))
    return rest == NULL ? term : tree_binary(arena, term->span, OPERATOR_SEQUENCE, term, rest);
  Expression *let = tree_expression(arena, *term);
  let->let.is_open = false;
  if (rest != NULL)
    let->let.body = rest;
  return let;
}

static bool is_imported(const Program *program, const Expression *term) {
  VECTOR_EACH (i, &program->modules)
    if (program->modules.items[i]->source == term->span.source)
      return true;
  return false;
}

Node node_of_program(Arena *arena, const Program *program) {
  if (program->command != NULL)
    return (Node){.command = program->command};
  Expression *rest = NULL;
  for (size_t i = program->terms.count; i-- > 0;)
    if (!is_imported(program, program->terms.items[i]))
      rest = put_before(arena, program->terms.items[i], rest);
  return NODE(rest != NULL ? rest : tree_unit(arena, (Span){program->source, 0, 0}));
}

Span node_span(Node node) {
  return node.command != NULL ? node.command->span : node.expression->span;
}

size_t node_child_count(Node node) {
  static const size_t counts[] = {
      [COMMAND_ASSIGN] = 2, [COMMAND_OUTPUT] = 1, [COMMAND_INPUT] = 1,  [COMMAND_SEQUENCE] = 2,
      [COMMAND_IF] = 3,     [COMMAND_WHILE] = 2,  [COMMAND_NEWVAR] = 2, [COMMAND_CATCH] = 2};
  return node.command != NULL ? counts[node.command->kind] : tree_child_count(node.expression);
}

static Node command_child(const Command *command, size_t index) {
  const bool is_first = index == 0;
  switch (command->kind) {
  case COMMAND_ASSIGN:
    return NODE(is_first ? command->assign.target : command->assign.value);
  case COMMAND_SEQUENCE:
    return (Node){.command = is_first ? command->sequence.first : command->sequence.second};
  case COMMAND_IF:
    if (is_first)
      return NODE(command->branch.condition);
    return (Node){.command = index == 1 ? command->branch.consequent : command->branch.alternative};
  case COMMAND_WHILE:
    return is_first ? NODE(command->loop.condition) : (Node){.command = command->loop.body};
  case COMMAND_NEWVAR:
    return is_first ? NODE(command->newvar.initial) : (Node){.command = command->newvar.body};
  case COMMAND_CATCH:
    return (Node){.command = is_first ? command->catchin.body : command->catchin.handler};
  case COMMAND_INPUT:
    return NODE(command->input);
  default:
    return NODE(command->output);
  }
}

Node node_child(Node node, size_t index) {
  return node.command != NULL ? command_child(node.command, index)
                              : NODE(tree_child(node.expression, index));
}

Expression *node_assigned(Node node) {
  const bool assigns = node.command != NULL && (node.command->kind == COMMAND_ASSIGN ||
                                                node.command->kind == COMMAND_INPUT);
  return assigns ? node_child(node, 0).expression : NULL;
}

void node_opened_at(Arena *arena, Node node, size_t child, Binders *binders) {
  if (node.command == NULL)
    binders_opened_at(arena, node.expression, child, binders);
  else if (node.command->kind == COMMAND_NEWVAR && child == 1)
    VECTOR_PUSH(arena, binders, node.command->newvar.binder);
}

void node_binders(Arena *arena, Node node, Binders *binders) {
  for (size_t i = 0; i < node_child_count(node); i++)
    node_opened_at(arena, node, i, binders);
}

size_t node_size(Node node) {
  size_t size = 1;
  for (size_t i = 0; i < node_child_count(node); i++)
    size += node_size(node_child(node, i));
  return size;
}
