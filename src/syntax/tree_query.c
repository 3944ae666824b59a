// Questions about one node, which look no further than it.
#include "syntax/tree.h"

#include <string.h>

bool tree_has_definitions(const Expression *expression) {
  return expression->kind == EXPRESSION_LET || expression->kind == EXPRESSION_LETREC;
}

bool tree_is_open(const Expression *term) {
  return tree_has_definitions(term) && term->let.is_open;
}

bool tree_is_function(const Definition *definition) {
  return definition->pattern->kind == PATTERN_NAME && definition->value->kind == EXPRESSION_LAMBDA;
}

Span tree_match_word(const Expression *match) {
  return (Span){match->span.source, match->span.start,
                match->span.start + (uint32_t)strlen("match")};
}

bool tree_same_string(String left, String right) {
  return left.length == right.length && memcmp(left.bytes, right.bytes, left.length) == 0;
}

bool tree_same_literal(const Pattern *left, const Pattern *right) {
  if (left->kind == PATTERN_INTEGER)
    return strcmp(left->integer, right->integer) == 0;
  if (left->kind == PATTERN_STRING)
    return tree_same_string(left->string, right->string);
  return left->kind != PATTERN_BOOLEAN || left->boolean == right->boolean;
}

bool tree_has_parts(const Pattern *pattern) {
  return pattern->kind == PATTERN_TUPLE || pattern->kind == PATTERN_CONS ||
         pattern->kind == PATTERN_LIST || pattern->kind == PATTERN_CONSTRUCTOR;
}
