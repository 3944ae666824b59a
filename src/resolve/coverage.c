// Looks for a value that no arm fits because of a constructor, by taking the arms' patterns apart
// column by column. A list, an integer or a string that no arm asks for is not counted: programs
// leave those out on purpose.
//
//   data t = A | B t
//   match x with A -> 0 | B A -> 1
//
// Given `A`, the first row fits. Given `B`, the second is left, and asks for `A` in the field. So
// given `B` there too, no row is left: no arm fits `B (B _)`.
#include "resolve/coverage.h"

#include "syntax/print.h"
#include "syntax/tree.h"

#include <string.h>

enum { WORK_LIMIT = 20000, WORK_PER_ARM = 200, LONGEST_EXAMPLE = 60 };

// The patterns that the parts still to be looked at must fit. NULL fits anything.
typedef struct Row {
  const Pattern *first;
  const struct Row *rest;
} Row;

typedef VECTOR(const Row *) Rows;

typedef struct {
  Arena *arena;
  size_t work_left;
  Patterns example; // of what no row fits: a pattern for each column, in reverse
} Search;

static const Row *prepend(Search *search, const Pattern *first, const Row *rest) {
  search->work_left -= search->work_left > 0;
  return memcpy(ARENA_NEW(search->arena, Row), &(Row){first, rest}, sizeof(Row));
}

// What a row asks of its first part, with a list that has elements as a cell; or NULL.
static const Pattern *shape_of(Search *search, const Row *row) {
  const Pattern *pattern = row->first;
  if (pattern == NULL || pattern->kind == PATTERN_NAME || pattern->kind == PATTERN_WILDCARD)
    return NULL;
  if (pattern->kind != PATTERN_LIST || pattern->parts.count == 0)
    return pattern;
  const Patterns later = {pattern->parts.items + 1, pattern->parts.count - 1, 0};
  Pattern *cell = tree_pattern(search->arena, (Pattern){.kind = PATTERN_CONS});
  VECTOR_PUSH(search->arena, &cell->parts, pattern->parts.items[0]);
  Pattern *tail = tree_pattern(search->arena, (Pattern){PATTERN_LIST, .parts = later});
  VECTOR_PUSH(search->arena, &cell->parts, tail);
  return cell;
}

static size_t width_of(const Pattern *shape) {
  return tree_has_parts(shape) ? shape->parts.count : 0;
}

static bool same_shape(const Pattern *left, const Pattern *right) {
  if (left->kind != right->kind || width_of(left) != width_of(right))
    return false;
  return tree_has_parts(left) ? left->constructor == right->constructor
                              : tree_same_literal(left, right);
}

// What remains of the rows for a first part of this shape; or, given NULL, of none that they name.
static Rows narrowed(Search *search, Rows rows, const Pattern *shape) {
  Rows remaining = {0};
  VECTOR_EACH (i, &rows) {
    const Pattern *own = shape_of(search, rows.items[i]);
    search->work_left -= search->work_left > 0;
    if (own != NULL && (shape == NULL || !same_shape(own, shape)))
      continue;
    const Row *row = rows.items[i]->rest;
    for (size_t part = shape != NULL ? width_of(shape) : 0; part-- > 0;)
      row = prepend(search, own != NULL ? own->parts.items[part] : NULL, row);
    VECTOR_PUSH(search->arena, &remaining, row);
  }
  return remaining;
}

static void add_anything(Search *search, Patterns *patterns) {
  VECTOR_PUSH(search->arena, patterns,
              tree_pattern(search->arena, (Pattern){.kind = PATTERN_WILDCARD}));
}

// Whether some `width` values fit none of the rows. If so, the search has an example of them.
static bool finds_gap(Search *search, Rows rows, size_t width);

static bool finds_gap_under(Search *search, Rows rows, size_t width, const Pattern *shape) {
  if (!finds_gap(search, narrowed(search, rows, shape), width - 1 + width_of(shape)))
    return false;
  Pattern *example = tree_pattern(search->arena, *shape);
  if (tree_has_parts(shape))
    example->parts = (Patterns){0};
  for (size_t i = 0; i < width_of(shape); i++) {
    Pattern *part = VECTOR_POP(&search->example);
    VECTOR_PUSH(search->arena, &example->parts, part);
  }
  VECTOR_PUSH(search->arena, &search->example, example);
  return true;
}

static bool finds_gap_in_type(Search *search, Rows rows, size_t width, const DataType *type) {
  for (size_t i = 0; i < type->constructors.count && search->work_left > 0; i++) {
    const Constructor *constructor = type->constructors.items[i];
    Pattern shape = {PATTERN_CONSTRUCTOR, .name = constructor->binder->name,
                     .constructor = constructor};
    while (shape.parts.count < constructor->fields.count)
      add_anything(search, &shape.parts);
    if (finds_gap_under(search, rows, width, &shape))
      return true;
  }
  return false;
}

// Whether an earlier shape has led to the same search.
static bool is_repeat(Search *search, Patterns shapes, const Pattern *shape) {
  search->work_left -= search->work_left < shapes.count ? search->work_left : shapes.count;
  VECTOR_EACH (i, &shapes)
    if (shape->kind == PATTERN_CONSTRUCTOR && shapes.items[i]->kind == PATTERN_CONSTRUCTOR
            ? shape->constructor->type == shapes.items[i]->constructor->type
            : same_shape(shape, shapes.items[i]))
      return true;
  return false;
}

// Whether a value of the same sort may have none of these shapes.
static bool leave_others(Patterns shapes) {
  const PatternKind kind = shapes.count > 0 ? shapes.items[0]->kind : PATTERN_WILDCARD;
  if (kind == PATTERN_BOOLEAN || kind == PATTERN_CONS || kind == PATTERN_LIST)
    return shapes.count < 2;
  return kind != PATTERN_TUPLE && kind != PATTERN_CONSTRUCTOR;
}

// Rows can run out only for a constructor, since any other shape that is tried is some row's.
static bool finds_gap(Search *search, Rows rows, size_t width) {
  while (rows.count == 0 && search->example.count < width)
    add_anything(search, &search->example);
  if (rows.count == 0 || width == 0)
    return rows.count == 0;
  Patterns shapes = {0};
  for (size_t i = 0; i < rows.count && search->work_left > 0; i++) {
    const Pattern *shape = shape_of(search, rows.items[i]);
    if (shape == NULL || is_repeat(search, shapes, shape))
      continue;
    VECTOR_PUSH(search->arena, &shapes, (Pattern *)shape);
    if (shape->kind == PATTERN_CONSTRUCTOR
            ? finds_gap_in_type(search, rows, width, shape->constructor->type)
            : finds_gap_under(search, rows, width, shape))
      return true;
  }
  const Rows others = narrowed(search, rows, NULL);
  if (search->work_left == 0 || others.count == 0 || !leave_others(shapes) ||
      !finds_gap(search, others, width - 1))
    return false;
  add_anything(search, &search->example);
  return true;
}

void coverage_check(const Scope *scope, const Expression *match) {
  const Arms arms = match->match.arms;
  Search search = {arena_create(), .work_left = WORK_LIMIT + WORK_PER_ARM * arms.count};
  Rows rows = {0};
  VECTOR_EACH (i, &arms) {
    const Row *row = prepend(&search, arms.items[i].pattern, NULL);
    VECTOR_PUSH(search.arena, &rows, row);
  }
  if (finds_gap(&search, rows, 1)) {
    Text text = {.arena = search.arena};
    print_pattern(&text, &(PrintOptions){.limit = LONGEST_EXAMPLE}, search.example.items[0]);
    scope_report(scope, SEVERITY_WARNING, tree_match_word(match), "no arm of this match fits %s",
                 diagnostic_quote(search.arena, text_string(&text)));
  }
  arena_destroy(search.arena);
}
