// Each check looks at the layout of the text as well as at the tree, and changes neither.
#include "resolve/doubts.h"

#include "syntax/tree.h"

#include <string.h>

enum { MOST_COMPARED = 200 }; // of the arms before one

// ---- Arms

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

bool doubts_check_arms(const Scope *scope, const Expression *match, const Expression *outer) {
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

// ---- Sequences and lines

static bool is_output(const Expression *function) {
  return function->kind == EXPRESSION_PREDEFINED &&
         (function->predefined == PREDEFINED_PRINT || function->predefined == PREDEFINED_WRITE);
}

// Whether it is plainly there for its effect, so that a `;` after it is meant.
static bool acts(const Expression *expression) {
  if (expression->kind == EXPRESSION_BINARY)
    return expression->binary.operation == OPERATOR_ASSIGN;
  return expression->kind == EXPRESSION_WHILE || is_output(tree_head(expression, 1, &(size_t){0}));
}

void doubts_check_list(const Scope *scope, const Expression *list) {
  const Expression *only = list->elements.count == 1 ? list->elements.items[0] : NULL;
  if (only != NULL && only->kind == EXPRESSION_BINARY &&
      only->binary.operation == OPERATOR_SEQUENCE && !acts(only->binary.left) &&
      memchr(list->span.source->text + list->span.start, '(',
             only->span.start - list->span.start) == NULL)
    scope_report(
        scope, SEVERITY_WARNING, only->span,
        "this is one element, since ';' drops the value before it; elements are parted by ','");
}

static bool is_no_function(const Expression *expression) {
  const ExpressionKind kind = expression->kind;
  if (kind == EXPRESSION_APPLY)
    return is_output(expression->apply.function);
  return kind == EXPRESSION_INTEGER || kind == EXPRESSION_BOOLEAN || kind == EXPRESSION_STRING ||
         kind == EXPRESSION_TUPLE || kind == EXPRESSION_LIST;
}

// Lines that were meant as steps or as items also read as an application.
bool doubts_check_argument(const Scope *scope, const Expression *apply) {
  const Span argument = apply->apply.argument->span;
  if (!is_no_function(apply->apply.function) || !source_starts_line(argument, "( \t"))
    return true;
  scope_report(scope, SEVERITY_WARNING, argument,
               "this line is an argument of the one before; to part them, end that line with "
               "';', or with ';;' between items");
  return false;
}

// ---- The order of items

// `later` has the binders of the items after the term's, by name.
static void warn_of_later(const Scope *scope, Map *later, const Expression *term) {
  const bool is_free = term->kind == EXPRESSION_VARIABLE && term->variable.binder == NULL;
  const Binder *definer = is_free ? map_get(later, term->variable.name) : NULL;
  if (definer != NULL) {
    scope_report(scope, SEVERITY_WARNING, term->span,
                 "%s is free here: an item sees only the definitions before it",
                 scope_quote(scope, term->span));
    scope_report(scope, SEVERITY_NOTE, definer->span, "it is defined here");
    map_set(scope->arena, later, definer->name, NULL); // once is enough
  }
  for (size_t i = 0; i < tree_child_count(term); i++)
    warn_of_later(scope, later, tree_child(term, i));
}

void doubts_check_order(const Scope *scope) {
  Map later = {0};
  for (size_t i = scope->items.count; i-- > 0;) {
    const Item *item = &scope->items.items[i];
    if (!tree_has_term(item))
      continue;
    warn_of_later(scope, &later, item->term);
    VECTOR_EACH (j, &item->defined)
      map_set(scope->arena, &later, item->defined.items[j]->name, item->defined.items[j]);
  }
}
