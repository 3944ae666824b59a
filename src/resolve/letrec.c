// The pattern is still matched once, and only when one of its names is first used.
//
//   letrec (a, b) = (1, a)   =>   letrec whole2 = let (a, b) = (1, a) in (a, b),
//                                        a = whole2.1, b = whole2.2
#include "resolve/letrec.h"

#include "syntax/tree.h"

#include <string.h>

// Parsing is over, so a name that the table lacks is nowhere in the program.
static const Name *fresh_name(Arena *arena, NameTable *names) {
  for (size_t number = names->map.count;; number++) {
    const char *text = arena_format(arena, "whole%zu", number);
    if (map_find(&names->map, text, strlen(text)) == NULL)
      return name_intern(names, text, strlen(text));
  }
}

static Definition define(Arena *arena, Span span, const Name *name, Expression value) {
  return (Definition){tree_name_pattern(arena, tree_binder(arena, span, name)),
                      tree_expression(arena, value)};
}

static void split(Arena *arena, NameTable *names, Definition definition, Definitions *result) {
  const Span span = definition.pattern->span;
  const Name *whole = fresh_name(arena, names);
  Expression *parts = tree_unit(arena, span);
  Expression match = {EXPRESSION_LET, span, .let = {.body = parts}};
  VECTOR_PUSH(arena, &match.let.definitions, definition);
  const Definition first = define(arena, span, whole, match);
  VECTOR_PUSH(arena, result, first);

  Binders binders = {0};
  tree_pattern_binders(arena, definition.pattern, &binders);
  VECTOR_EACH (i, &binders) {
    const Binder *part = binders.items[i];
    const Expression component = {EXPRESSION_PROJECT, part->span,
                                  .project = {tree_variable(arena, span, whole, NULL), i}};
    VECTOR_PUSH(arena, &parts->elements, tree_variable(arena, part->span, part->name, NULL));
    VECTOR_PUSH(arena, result, define(arena, part->span, part->name, component));
  }
}

void letrec_name_definitions(Arena *arena, NameTable *names, Expression *letrec) {
  Definitions named = {0};
  VECTOR_EACH (i, &letrec->let.definitions) {
    const Definition definition = letrec->let.definitions.items[i];
    if (definition.pattern->kind == PATTERN_NAME)
      VECTOR_PUSH(arena, &named, definition);
    else
      split(arena, names, definition, &named);
  }
  letrec->let.definitions = named;
}
