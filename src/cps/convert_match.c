// Needs a `match`; leaves a decision tree, with a label for each arm.
//
//   match v with           if is_nil(v)
//   | [] -> 0        =>      arm()
//   | x :: _ -> x          else
//                            if is_cons(v)
//                              let x = head(v)
//                              arm.2(x)
//                            else
//                              no_arm(v)
//
// Each arm is a row of demands on parts of the subject. The first demand of the first row is
// tested, and the answer settles that demand in every row, so no part is asked the same twice.
// Trees can grow exponentially: past a budget, the rows that are left are tried one by one.
#include "cps/converter.h"
#include "syntax/tree.h"

#include <string.h>

enum { ROWS_AT_ONCE = 64, BASE_BUDGET = 4096, BUDGET_PER_ARM = 256 };

// A part must fit a pattern; of a list pattern, the elements from `skipped` on.
typedef struct Demand {
  Atom *part; // NULL if the demand is known to fail
  const Pattern *pattern;
  size_t skipped;
  const struct Demand *next;
} Demand;

// An arm's label, and the names that its parameters stand for.
typedef struct {
  Label *label;
  Binders binders;
} Target;

typedef struct {
  const Demand *demands; // left to right
  const Demand *names;   // those already met by a name
  const Target *target;
} Row;

typedef VECTOR(Row) Rows;

typedef struct {
  Converter *converter;
  Arena *arena;
  const Expression *match;
  Atom *subject;
  size_t budget;
} Matcher;

static const Demand *prepend(Matcher *matcher, Demand demand, const Demand *next) {
  demand.next = next;
  return memcpy(ARENA_NEW(matcher->arena, Demand), &demand, sizeof demand);
}

static void add_demand(Matcher *matcher, Row *row, Demand demand) {
  if (demand.pattern->kind == PATTERN_NAME)
    row->names = prepend(matcher, demand, row->names);
  else if (demand.pattern->kind != PATTERN_WILDCARD)
    row->demands = prepend(matcher, demand, row->demands);
}

// The test of the outermost shape that a demand asks for.
static Operation shape_of(Matcher *matcher, const Demand *demand) {
  const Pattern *pattern = demand->pattern;
  switch (pattern->kind) {
  case PATTERN_TUPLE:
    return OPERATION(IS_TUPLE, .width = pattern->parts.count);
  case PATTERN_CONSTRUCTOR:
    return OPERATION(IS_DATA, .width = pattern->parts.count,
                     .variant = convert_variant(matcher->converter, pattern->constructor));
  case PATTERN_STRING:
    return OPERATION(IS_TEXT);
  case PATTERN_INTEGER:
    return OPERATION(SAME, .text = pattern->integer);
  case PATTERN_BOOLEAN:
    return pattern->boolean ? OPERATION(IS_TRUE) : OPERATION(IS_FALSE);
  case PATTERN_LIST:
    return demand->skipped == pattern->parts.count ? OPERATION(IS_NIL) : OPERATION(IS_CONS);
  default:
    return OPERATION(IS_CONS);
  }
}

static bool same_shape(Matcher *matcher, const Demand *one, const Demand *other) {
  const Operation left = shape_of(matcher, one);
  const Operation right = shape_of(matcher, other);
  return left.primitive == right.primitive && left.width == right.width &&
         left.variant == right.variant &&
         (left.text == NULL || strcmp(left.text, right.text) == 0) &&
         (left.primitive != PRIMITIVE_IS_TEXT ||
          tree_same_string(one->pattern->string, other->pattern->string));
}

static void add_inner_demands(Matcher *matcher, Row *row, const Demand *met, Atoms fields) {
  const Patterns parts = met->pattern->parts;
  if (met->pattern->kind == PATTERN_LIST && fields.count > 0) {
    add_demand(matcher, row, (Demand){fields.items[1], met->pattern, met->skipped + 1, NULL});
    add_demand(matcher, row, (Demand){fields.items[0], parts.items[met->skipped], 0, NULL});
    return;
  }
  for (size_t i = fields.count; i-- > 0;)
    add_demand(matcher, row, (Demand){fields.items[i], parts.items[i], 0, NULL});
}

// What is known after a test: that a part has the shape asked for, with these fields, or has not.
typedef struct {
  const Demand *asked;
  bool fits;
  Atoms fields;
} Answer;

// Leaves in `row` what remains of `demands`. A lazy row that must fail still forces what it would
// have inspected first, so there the demands before the failure stay.
static void settle(Matcher *matcher, Row *row, const Demand *demands, const Answer *answer) {
  matcher->budget -= matcher->budget > 0;
  row->demands = demands;
  if (demands == NULL || demands->part == NULL)
    return;
  if (demands->part != answer->asked->part) {
    settle(matcher, row, demands->next, answer);
    const bool fails = row->demands != NULL && row->demands->part == NULL;
    if (!fails || matcher->converter->is_lazy)
      row->demands = prepend(matcher, *demands, row->demands);
  } else if (same_shape(matcher, demands, answer->asked) != answer->fits) {
    row->demands = prepend(matcher, (Demand){0}, NULL);
  } else if (answer->fits) {
    row->demands = demands->next;
    add_inner_demands(matcher, row, demands, answer->fields);
  }
}

static Rows settle_rows(Matcher *matcher, Rows rows, const Answer *answer) {
  Rows remaining = {0};
  VECTOR_EACH (i, &rows) {
    Row row = rows.items[i];
    settle(matcher, &row, row.demands, answer);
    if (row.demands == NULL || row.demands->part != NULL)
      VECTOR_PUSH(matcher->arena, &remaining, row);
  }
  return remaining;
}

// A large integer cannot be compared as a word, and only an integer can be compared with it.
static Fork test_integer(Converter *converter, Atom *value, Atom *integer, Span span) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  if (integer->sort == ATOM_SMALL)
    return builder_if(builder, OPERATION(SAME), ATOMS(ir, value, integer), span);
  Label *differs = builder_label(builder, "else", NO_ATOMS, span);
  const Fork kind = builder_if(builder, OPERATION(IS_INTEGER), ATOMS(ir, value), span);
  builder->hole = kind.yes;
  const Fork equal = builder_if(builder, OPERATION(EQUAL), ATOMS(ir, value, integer), span);
  *kind.no = ir_jump(ir, differs, NO_ATOMS, span);
  *equal.no = ir_jump(ir, differs, NO_ATOMS, span);
  return (Fork){equal.yes, &differs->body};
}

static Fork test_shape(Converter *converter, Atom *value, Operation shape, const Pattern *pattern) {
  Ir *ir = converter->ir;
  if (pattern->kind == PATTERN_INTEGER)
    return test_integer(converter, value, ir_integer(ir, pattern->integer), pattern->span);
  const Atoms operands = pattern->kind == PATTERN_STRING
                             ? ATOMS(ir, value, ir_string(ir, &pattern->string))
                             : ATOMS(ir, value);
  return builder_if(&converter->builder, shape, operands, pattern->span);
}

static Operation taking(Operation shape, size_t index) {
  if (shape.primitive == PRIMITIVE_IS_CONS)
    return index == 0 ? OPERATION(HEAD) : OPERATION(TAIL);
  shape.primitive = shape.variant != NULL ? PRIMITIVE_DATA_FIELD : PRIMITIVE_FIELD;
  shape.index = index;
  return shape;
}

static Atoms take_fields(Converter *converter, Atom *value, Operation shape, Span span) {
  Ir *ir = converter->ir;
  Atoms fields = {0};
  for (size_t i = 0; i < (shape.primitive == PRIMITIVE_IS_CONS ? 2 : shape.width); i++)
    VECTOR_PUSH(ir->arena, &fields,
                builder_let(&converter->builder, taking(shape, i), ATOMS(ir, value), span));
  return fields;
}

static void take_arm(Matcher *matcher, const Row *row) {
  Converter *converter = matcher->converter;
  const Binders binders = row->target->binders;
  for (const Demand *name = row->names; name != NULL; name = name->next)
    convert_bind(converter, name->pattern->binder, name->part);
  Atoms arguments = {0};
  VECTOR_EACH (i, &binders)
    VECTOR_PUSH(matcher->arena, &arguments, converter->meanings[binders.items[i]->index].atom);
  builder_jump(&converter->builder, row->target->label, arguments, matcher->match->span);
}

// The message tells only the width of a tuple, so `match (a, b)` need not build one for it.
static void give_up(Matcher *matcher) {
  Ir *ir = matcher->converter->ir;
  Builder *builder = &matcher->converter->builder;
  const Term *tuple = ir_made_by(matcher->subject, PRIMITIVE_TUPLE);
  Atom *shown = matcher->subject;
  if (tuple != NULL && tuple->operands.count < NARROW_WIDTHS) {
    Atoms blanks = {0};
    VECTOR_EACH (i, &tuple->operands)
      VECTOR_PUSH(ir->arena, &blanks, ir_singleton(ir, KIND_UNIT));
    shown = builder_tuple(builder, blanks, tuple->span);
  }
  builder_fault(builder, OPERATION(NO_ARM), ATOMS(ir, shown), matcher->match->span);
}

static void decide(Matcher *matcher, Rows rows, Label *otherwise);

static void test_first_demand(Matcher *matcher, Rows rows, Label *otherwise) {
  Converter *converter = matcher->converter;
  const Demand *demand = rows.items[0].demands;
  const Span span = demand->pattern->span;
  const Operation shape = shape_of(matcher, demand);
  Answer answer = {demand, true, NO_ATOMS};
  Atom *value = convert_force(converter, demand->part, span);
  const Fork fork = test_shape(converter, value, shape, demand->pattern);
  converter->builder.hole = fork.yes;
  answer.fields = take_fields(converter, value, shape, span);
  decide(matcher, settle_rows(matcher, rows, &answer), otherwise);
  converter->builder.hole = fork.no;
  answer.fits = false;
  decide(matcher, settle_rows(matcher, rows, &answer), otherwise);
}

// Goes to the arm of the first row that fits; failing that to `otherwise`, or a fault if NULL.
static void decide(Matcher *matcher, Rows rows, Label *otherwise) {
  Builder *builder = &matcher->converter->builder;
  const size_t at_once = matcher->budget > 0 ? ROWS_AT_ONCE : 1;
  if (rows.count == 0 && otherwise == NULL) {
    give_up(matcher);
  } else if (rows.count == 0) {
    builder_jump(builder, otherwise, NO_ATOMS, matcher->match->span);
  } else if (rows.items[0].demands == NULL) {
    take_arm(matcher, &rows.items[0]);
  } else if (rows.count <= at_once) {
    test_first_demand(matcher, rows, otherwise);
  } else {
    Label *rest = builder_label(builder, "else", NO_ATOMS, matcher->match->span);
    decide(matcher, (Rows){rows.items, at_once, 0}, rest);
    builder->hole = &rest->body;
    decide(matcher, (Rows){rows.items + at_once, rows.count - at_once, 0}, otherwise);
  }
}

// Binds the arm's label, and converts its body there.
static Row start_row(Matcher *matcher, const Arm *arm, Label *label) {
  Converter *converter = matcher->converter;
  Target *target = ARENA_NEW(matcher->arena, Target);
  tree_pattern_binders(matcher->arena, arm->pattern, &target->binders);
  Atoms parameters = {0};
  VECTOR_EACH (i, &target->binders) {
    VECTOR_PUSH(matcher->arena, &parameters, ir_variable(converter->ir, NULL, (Span){0}));
    convert_bind(converter, target->binders.items[i], VECTOR_LAST(&parameters));
  }
  target->label = builder_label(&converter->builder, "arm", parameters, arm->pattern->span);
  Term **after = converter->builder.hole;
  converter->builder.hole = &target->label->body;
  convert_into(converter, arm->body, label);
  converter->builder.hole = after;

  Row row = {.target = target};
  add_demand(matcher, &row, (Demand){matcher->subject, arm->pattern, 0, NULL});
  return row;
}

void convert_match(Converter *converter, const Expression *expression, Label *label) {
  const Arms arms = expression->match.arms;
  const PatternKind first = arms.items[0].pattern->kind;
  Atom *subject = first == PATTERN_NAME || first == PATTERN_WILDCARD
                      ? convert_argument(converter, expression->match.subject)
                      : convert_value(converter, expression->match.subject);
  Matcher matcher = {converter, converter->ir->arena, expression, subject,
                     BASE_BUDGET + BUDGET_PER_ARM * arms.count};
  Rows rows = {0};
  VECTOR_EACH (i, &arms) {
    const Row row = start_row(&matcher, &arms.items[i], label);
    VECTOR_PUSH(matcher.arena, &rows, row);
  }
  decide(&matcher, rows, NULL);
}
