// Warnings about expressions that are valid, but hardly what was meant.
#include "resolve/resolve.h"
#include "syntax/tree.h"

#include <string.h>

enum { MOST_COMPARED = 200 }; // of the arms before one

static bool fits_all(const Pattern *pattern) {
  return pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_WILDCARD;
}

static bool covers(const Pattern *wide, const Pattern *narrow);

// `narrow` is a list pattern without its first `skipped` elements.
static bool covers_rest(const Pattern *wide, const Pattern *narrow, size_t skipped) {
  const Pattern rest = {PATTERN_LIST,
                        .parts = {narrow->parts.items + skipped, narrow->parts.count - skipped, 0}};
  return covers(wide, &rest);
}

// Whether every value that fits one pattern fits the other. A program need not have a type, so
// several arms together never cover one that none of them does.
static bool covers(const Pattern *wide, const Pattern *narrow) {
  if (fits_all(wide))
    return true;
  if (wide->kind == PATTERN_CONS && narrow->kind == PATTERN_LIST)
    return narrow->parts.count > 0 && covers(wide->parts.items[0], narrow->parts.items[0]) &&
           covers_rest(wide->parts.items[1], narrow, 1);
  if (wide->kind != narrow->kind)
    return false;
  if (!tree_has_parts(wide))
    return tree_same_literal(wide, narrow);
  bool is_covered =
      wide->constructor == narrow->constructor && wide->parts.count == narrow->parts.count;
  for (size_t i = 0; is_covered && i < wide->parts.count; i++)
    is_covered = covers(wide->parts.items[i], narrow->parts.items[i]);
  return is_covered;
}

// The index of an earlier arm that covers this one, or else its own.
static size_t find_cover(Arms arms, size_t index) {
  for (size_t i = index < MOST_COMPARED ? 0 : index - MOST_COMPARED; i < index; i++)
    if (covers(arms.items[i].pattern, arms.items[index].pattern))
      return i;
  return index;
}

static uint32_t column_of(const Arm *arm) {
  return source_position(arm->pattern->span).column;
}

// Whether the arm is laid out as one of the outer match, and not as the inner's first is.
static bool looks_outer(const Expression *outer, Arms arms, size_t index) {
  const Arm *arm = &arms.items[index];
  return source_starts_line(arm->pattern->span, " \t|(") &&
         column_of(arm) < column_of(&arms.items[0]) &&
         column_of(arm) == column_of(&VECTOR_LAST(&outer->match.arms));
}

bool resolve_check_arms(const Scope *scope, const Expression *match, const Expression *outer) {
  const Arms arms = match->match.arms;
  const bool is_open = outer != NULL && outer->span.end == match->span.end;
  for (size_t i = 1; i < arms.count; i++) {
    const size_t cover = find_cover(arms, i);
    const bool is_taken = is_open && looks_outer(outer, arms, i);
    if (cover == i && !is_taken)
      continue;
    scope_report(scope, SEVERITY_WARNING, arms.items[i].pattern->span,
                 is_taken ? "this arm is never tried for the outer 'match': the inner one takes it"
                          : "this arm can never fit");
    if (!is_taken)
      scope_report(scope, SEVERITY_NOTE, arms.items[cover].pattern->span,
                   "this one fits all that it does");
    if (is_open)
      scope_report(scope, SEVERITY_NOTE, tree_match_word(match),
                   "this 'match' takes all the arms after it; to end it, put it in brackets");
    return false;
  }
  return true;
}

static bool acts(const Expression *expression) {
  const Expression *head = tree_head(expression, 1, &(size_t){0});
  if (expression->kind == EXPRESSION_BINARY)
    return expression->binary.operation == OPERATOR_ASSIGN;
  return expression->kind == EXPRESSION_WHILE ||
         (head->kind == EXPRESSION_PREDEFINED &&
          (head->predefined == PREDEFINED_PRINT || head->predefined == PREDEFINED_WRITE));
}

void resolve_check_list(const Scope *scope, const Expression *list) {
  const Expression *only = list->elements.count == 1 ? list->elements.items[0] : NULL;
  if (only != NULL && only->kind == EXPRESSION_BINARY &&
      only->binary.operation == OPERATOR_SEQUENCE && !acts(only->binary.left) &&
      memchr(list->span.source->text + list->span.start, '(',
             only->span.start - list->span.start) == NULL)
    scope_report(
        scope, SEVERITY_WARNING, only->span,
        "this is one element, since ';' drops the value before it; elements are parted by ','");
}
