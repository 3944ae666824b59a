// Makes nodes, and copies them.
#include "syntax/tree.h"

#include <string.h>

Expression *tree_expression(Arena *arena, Expression contents) {
  Expression *expression = ARENA_NEW(arena, Expression);
  *expression = contents;
  return expression;
}

Pattern *tree_pattern(Arena *arena, Pattern contents) {
  Pattern *pattern = ARENA_NEW(arena, Pattern);
  *pattern = contents;
  return pattern;
}

Command *tree_command(Arena *arena, Command contents) {
  Command *command = ARENA_NEW(arena, Command);
  *command = contents;
  return command;
}

Binder *tree_binder(Arena *arena, Span span, const Name *name) {
  Binder *binder = ARENA_NEW(arena, Binder);
  *binder = (Binder){.name = name, .span = span};
  return binder;
}

Pattern *tree_name_pattern(Arena *arena, Binder *binder) {
  return tree_pattern(arena, (Pattern){PATTERN_NAME, binder->span, .binder = binder});
}

const Name *tree_name(Arena *arena, const char *text) {
  Name *name = ARENA_NEW(arena, Name);
  *name = (Name){.text = text, .length = strlen(text)};
  return name;
}

Expression *tree_variable(Arena *arena, Span span, const Name *name, Binder *binder) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_VARIABLE, span, .variable = {name, binder}});
}

Expression *tree_use(Arena *arena, Binder *binder) {
  return tree_variable(arena, binder->span, binder->name, binder);
}

Expression *tree_integer(Arena *arena, Span span, const char *decimal) {
  return tree_expression(arena, (Expression){EXPRESSION_INTEGER, span, .integer = decimal});
}

Expression *tree_boolean(Arena *arena, Span span, bool value) {
  return tree_expression(arena, (Expression){EXPRESSION_BOOLEAN, span, .boolean = value});
}

Expression *tree_unit(Arena *arena, Span span) {
  return tree_expression(arena, (Expression){EXPRESSION_TUPLE, span, .elements = {0}});
}

Expression *tree_lambda(Arena *arena, Span span, Pattern *parameter, Expression *body) {
  return tree_expression(arena, (Expression){EXPRESSION_LAMBDA, span, .lambda = {parameter, body}});
}

Expression *tree_apply(Arena *arena, Span span, Expression *function, Expression *argument) {
  return tree_expression(
      arena,
      (Expression){EXPRESSION_APPLY, span, .apply = {.function = function, .argument = argument}});
}

Expression *tree_unary(Arena *arena, Span span, Operator operation, Expression *operand) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_UNARY, span, .unary = {operation, operand}});
}

Expression *tree_binary(Arena *arena, Span span, Operator operation, Expression *left,
                        Expression *right) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_BINARY, span, .binary = {operation, left, right}});
}

Expression *tree_open_let(Arena *arena, ExpressionKind kind, Span span, Definitions definitions) {
  Expression *body = tree_unit(arena, (Span){span.source, span.end, span.end});
  return tree_expression(arena, (Expression){kind, span, .let = {definitions, body, true}});
}

Expression *tree_church_numeral(Arena *arena, Span span, size_t count) {
  static const Name names[] = {{"f", 1, 0}, {"x", 1, 1}};
  Binder *function = tree_binder(arena, span, &names[0]);
  Binder *start = tree_binder(arena, span, &names[1]);
  start->index = 1;
  Expression *body = tree_variable(arena, span, start->name, start);
  while (count-- > 0)
    body = tree_apply(arena, span, tree_variable(arena, span, function->name, function), body);
  body = tree_lambda(arena, span, tree_name_pattern(arena, start), body);
  return tree_lambda(arena, span, tree_name_pattern(arena, function), body);
}

Expression *tree_copy_node(Arena *arena, const Expression *expression) {
  Expression *copy = tree_expression(arena, *expression);
  if (copy->kind == EXPRESSION_TUPLE || copy->kind == EXPRESSION_LIST) {
    copy->elements = (Expressions){0};
    VECTOR_EACH (i, &expression->elements)
      VECTOR_PUSH(arena, &copy->elements, expression->elements.items[i]);
  } else if (tree_has_definitions(copy)) {
    copy->let.definitions = (Definitions){0};
    VECTOR_EACH (i, &expression->let.definitions)
      VECTOR_PUSH(arena, &copy->let.definitions, expression->let.definitions.items[i]);
  } else if (copy->kind == EXPRESSION_MATCH) {
    copy->match.arms = (Arms){0};
    VECTOR_EACH (i, &expression->match.arms)
      VECTOR_PUSH(arena, &copy->match.arms, expression->match.arms.items[i]);
  }
  return copy;
}
