// Both trees are walked in step. Binders that stand in the same place become partners, and two
// variables are the same if their binders are partners, or if neither has one and they are spelt
// alike.
#include "syntax/equal.h"

#include "syntax/tree.h"

#include <string.h>

static bool same_name(const Name *left, const Name *right) {
  return left == NULL || right == NULL ? left == right : strcmp(left->text, right->text) == 0;
}

static bool same_annotation(const Annotation *left, const Annotation *right) {
  if (left == NULL || right == NULL)
    return left == right;
  bool same = left->kind == right->kind && same_name(left->name, right->name) &&
              left->parts.count == right->parts.count;
  for (size_t i = 0; same && i < left->parts.count; i++)
    same = same_annotation(left->parts.items[i], right->parts.items[i]);
  return same;
}

static bool pair(Comparison *comparison, const Binder *left, const Binder *right) {
  map_set(comparison->arena, &comparison->partners[0], left, right);
  map_set(comparison->arena, &comparison->partners[1], right, left);
  return same_annotation(left->annotation, right->annotation) &&
         (!comparison->by_spelling || same_name(left->name, right->name));
}

static bool same_variable(const Comparison *comparison, const Expression *left,
                          const Expression *right) {
  const Binder *partner = map_get(&comparison->partners[0], left->variable.binder);
  const bool are_free =
      partner == NULL && map_get(&comparison->partners[1], right->variable.binder) == NULL;
  if (comparison->by_spelling || are_free)
    return same_name(left->variable.name, right->variable.name);
  return partner != NULL && partner == right->variable.binder;
}

static bool same_pattern(Comparison *comparison, const Pattern *left, const Pattern *right) {
  if (left->kind != right->kind)
    return false;
  if (left->kind == PATTERN_NAME)
    return pair(comparison, left->binder, right->binder);
  if (!tree_has_parts(left))
    return tree_same_literal(left, right);
  bool same = left->parts.count == right->parts.count && same_name(left->name, right->name);
  for (size_t i = 0; same && i < left->parts.count; i++)
    same = same_pattern(comparison, left->parts.items[i], right->parts.items[i]);
  return same;
}

// Of a `let`, a `letrec` or a `match`.
static const Pattern *pattern_at(const Expression *expression, size_t index) {
  return expression->kind == EXPRESSION_MATCH ? expression->match.arms.items[index].pattern
                                              : expression->let.definitions.items[index].pattern;
}

static bool same_patterns(Comparison *comparison, const Expression *left, const Expression *right) {
  for (size_t i = 0; i + 1 < tree_child_count(left); i++)
    if (!same_pattern(comparison, pattern_at(left, i), pattern_at(right, i)))
      return false;
  return true;
}

static bool same_expression(Comparison *comparison, const Expression *left,
                            const Expression *right) {
  switch (left->kind) {
  case EXPRESSION_VARIABLE:
    return same_variable(comparison, left, right);
  case EXPRESSION_PREDEFINED:
    return left->predefined == right->predefined;
  case EXPRESSION_INTEGER:
    return strcmp(left->integer, right->integer) == 0;
  case EXPRESSION_BOOLEAN:
    return left->boolean == right->boolean;
  case EXPRESSION_STRING:
    return tree_same_string(left->string, right->string);
  case EXPRESSION_CONSTRUCTOR:
    return same_name(left->constructor->binder->name, right->constructor->binder->name);
  case EXPRESSION_LAMBDA:
    return same_pattern(comparison, left->lambda.parameter, right->lambda.parameter);
  case EXPRESSION_MU:
    return pair(comparison, left->mu.binder, right->mu.binder);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
  case EXPRESSION_MATCH:
    return same_patterns(comparison, left, right);
  case EXPRESSION_NEWVAR:
    return pair(comparison, left->newvar.binder, right->newvar.binder);
  case EXPRESSION_UNARY:
    return left->unary.operation == right->unary.operation;
  case EXPRESSION_BINARY:
    return left->binary.operation == right->binary.operation;
  case EXPRESSION_PROJECT:
    return left->project.index == right->project.index;
  case EXPRESSION_QUANTIFIER:
    return left->quantifier.universal == right->quantifier.universal &&
           pair(comparison, left->quantifier.binder, right->quantifier.binder);
  default:
    return true;
  }
}

bool equal_nodes(Comparison *comparison, Node left, Node right) {
  comparison->differing[0] = left;
  comparison->differing[1] = right;
  if (node_child_count(left) != node_child_count(right))
    return false;
  if (left.command == NULL && right.command == NULL)
    return left.expression->kind == right.expression->kind &&
           same_expression(comparison, left.expression, right.expression);
  if (left.command == NULL || right.command == NULL || left.command->kind != right.command->kind)
    return false;
  return left.command->kind != COMMAND_NEWVAR ||
         pair(comparison, left.command->newvar.binder, right.command->newvar.binder);
}

bool equal_trees(Comparison *comparison, Node left, Node right) {
  bool same = equal_nodes(comparison, left, right);
  for (size_t i = 0; same && i < node_child_count(left); i++)
    same = equal_trees(comparison, node_child(left, i), node_child(right, i));
  return same;
}

static bool compare(Expression *left, Expression *right, bool by_spelling) {
  Comparison comparison = {.arena = arena_create(), .by_spelling = by_spelling};
  const bool same = equal_trees(&comparison, NODE(left), NODE(right));
  arena_destroy(comparison.arena);
  return same;
}

bool equal_up_to_names(Expression *left, Expression *right) {
  return compare(left, right, false);
}

bool equal_in_spelling(Expression *left, Expression *right) {
  return compare(left, right, true);
}
