// Operators and conditions. Each operand is checked as soon as it is evaluated, by an operation of
// its own, so the order of faults is in the IR. A condition becomes branches, not a boolean.
//
//   if a < b then ...    =>    need_integer(a)
//                              need_integer(b)
//                              if less(a, b)
#include "cps/converter.h"

// What an operator needs of both its operands, and what it then does.
typedef struct {
  Primitive check, primitive;
} Rule;

static const Rule rules[] = {
    [OPERATOR_ADD] = {PRIMITIVE_NEED_INTEGER, PRIMITIVE_ADD},
    [OPERATOR_SUBTRACT] = {PRIMITIVE_NEED_INTEGER, PRIMITIVE_SUBTRACT},
    [OPERATOR_MULTIPLY] = {PRIMITIVE_NEED_INTEGER, PRIMITIVE_MULTIPLY},
    [OPERATOR_DIVIDE] = {PRIMITIVE_NEED_INTEGER, PRIMITIVE_DIVIDE},
    [OPERATOR_REMAINDER] = {PRIMITIVE_NEED_INTEGER, PRIMITIVE_REMAINDER},
    [OPERATOR_EQUAL] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_EQUAL},
    [OPERATOR_NOT_EQUAL] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_NOT_EQUAL},
    [OPERATOR_LESS] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_LESS},
    [OPERATOR_LESS_EQUAL] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_LESS_EQUAL},
    [OPERATOR_GREATER] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_GREATER},
    [OPERATOR_GREATER_EQUAL] = {PRIMITIVE_NEED_COMPARED, PRIMITIVE_GREATER_EQUAL},
    [OPERATOR_SAME_REFERENCE] = {PRIMITIVE_NEED_REFERENCE, PRIMITIVE_SAME},
    [OPERATOR_AND] = {PRIMITIVE_NEED_BOOLEAN, PRIMITIVE_AND},
    [OPERATOR_OR] = {PRIMITIVE_NEED_BOOLEAN, PRIMITIVE_OR},
    [OPERATOR_IMPLIES] = {PRIMITIVE_NEED_BOOLEAN, PRIMITIVE_OR},
    [OPERATOR_IFF] = {PRIMITIVE_NEED_BOOLEAN, PRIMITIVE_SAME},
    [OPERATOR_JOIN] = {PRIMITIVE_NEED_STRING, PRIMITIVE_JOIN},
};

// For an operator that may skip its right operand: when it does, and what it then gives.
typedef struct {
  bool skips, when, gives;
} Shortcut;

static Shortcut shortcut_of(const Converter *converter, const Expression *expression) {
  if (expression->kind != EXPRESSION_BINARY)
    return (Shortcut){0};
  const Operator operation = expression->binary.operation;
  const bool all_skip = converter->dialect != DIALECT_EAGER;
  if (operation == OPERATOR_AND_THEN || (all_skip && operation == OPERATOR_AND))
    return (Shortcut){true, false, false};
  if (operation == OPERATOR_OR_ELSE || (all_skip && operation == OPERATOR_OR))
    return (Shortcut){true, true, true};
  return (Shortcut){all_skip && operation == OPERATOR_IMPLIES, false, true};
}

static Atoms convert_operands(Converter *converter, const Expression *binary) {
  const Operation check = {.primitive = rules[binary->binary.operation].check};
  Atom *left = convert_checked(converter, binary->binary.left, check, binary->span);
  Atom *right = convert_checked(converter, binary->binary.right, check, binary->span);
  return ATOMS(converter->ir, left, right);
}

static Atom *convert_by_rule(Converter *converter, const Expression *binary) {
  Builder *builder = &converter->builder;
  const Operator operation = binary->binary.operation;
  const Atoms operands = convert_operands(converter, binary);
  if (operation == OPERATOR_DIVIDE || operation == OPERATOR_REMAINDER)
    builder_let(builder, OPERATION(NEED_DIVISOR), ATOMS(converter->ir, operands.items[1]),
                binary->span);
  if (operation == OPERATOR_IMPLIES)
    operands.items[0] =
        builder_let(builder, OPERATION(NOT), ATOMS(converter->ir, operands.items[0]), binary->span);
  return builder_let(builder, (Operation){.primitive = rules[operation].primitive}, operands,
                     binary->span);
}

static Atom *convert_unary(Converter *converter, const Expression *unary) {
  Ir *ir = converter->ir;
  const bool is_not = unary->unary.operation == OPERATOR_NOT;
  Atom *operand =
      convert_checked(converter, unary->unary.operand,
                      is_not ? OPERATION(NEED_BOOLEAN) : OPERATION(NEED_INTEGER), unary->span);
  if (is_not)
    return builder_let(&converter->builder, OPERATION(NOT), ATOMS(ir, operand), unary->span);
  if (operand->sort == ATOM_SMALL && ir_fits_small(-operand->small))
    return ir_small(ir, -operand->small);
  return builder_let(&converter->builder, OPERATION(SUBTRACT), ATOMS(ir, ir_small(ir, 0), operand),
                     unary->span);
}

Atom *convert_operator(Converter *converter, const Expression *expression) {
  Ir *ir = converter->ir;
  const Span span = expression->span;
  if (expression->kind == EXPRESSION_UNARY)
    return convert_unary(converter, expression);
  if (expression->binary.operation == OPERATOR_CONS) {
    Atom *head = convert_argument(converter, expression->binary.left);
    Atom *tail = convert_argument(converter, expression->binary.right);
    return builder_let(&converter->builder, OPERATION(CONS), ATOMS(ir, head, tail), span);
  }
  if (expression->binary.operation == OPERATOR_ASSIGN) {
    Atom *reference =
        convert_checked(converter, expression->binary.left, OPERATION(NEED_REFERENCE), span);
    Atom *value = convert_value(converter, expression->binary.right);
    builder_let(&converter->builder, OPERATION(ASSIGN), ATOMS(ir, reference, value), span);
    return value;
  }
  return convert_by_rule(converter, expression);
}

bool convert_is_conditional(const Converter *converter, const Expression *expression) {
  return expression->kind == EXPRESSION_IF || expression->kind == EXPRESSION_QUANTIFIER ||
         shortcut_of(converter, expression).skips;
}

static Term ***side(Fork *fork, bool truth) {
  return truth ? &fork->yes : &fork->no;
}

static void give_boolean(Converter *converter, Term **hole, bool truth, Label *label, Span span) {
  Ir *ir = converter->ir;
  *hole = ir_jump(ir, label, ATOMS(ir, ir_boolean(ir, truth)), span);
}

void convert_conditional(Converter *converter, const Expression *expression, Label *label) {
  const Span span = expression->span;
  if (expression->kind == EXPRESSION_IF) {
    const Fork fork = convert_condition(converter, expression->branch.condition, span);
    converter->builder.hole = fork.yes;
    convert_into(converter, expression->branch.consequent, label);
    converter->builder.hole = fork.no;
    convert_into(converter, expression->branch.alternative, label);
  } else if (expression->kind == EXPRESSION_QUANTIFIER) {
    const Fork fork = convert_quantifier(converter, expression);
    give_boolean(converter, fork.yes, true, label, span);
    give_boolean(converter, fork.no, false, label, span);
  } else {
    const Shortcut shortcut = shortcut_of(converter, expression);
    Fork fork = convert_condition(converter, expression->binary.left, span);
    give_boolean(converter, *side(&fork, shortcut.when), shortcut.gives, label, span);
    converter->builder.hole = *side(&fork, !shortcut.when);
    convert_into(converter, expression->binary.right, label);
  }
}

// Either operand can lead to the shortcut's outcome, so that one needs a label.
static Fork convert_shortcut(Converter *converter, const Expression *binary, Span span) {
  const Shortcut shortcut = shortcut_of(converter, binary);
  Label *decided =
      builder_label(&converter->builder, shortcut.gives ? "then" : "else", NO_ATOMS, binary->span);
  Fork left = convert_condition(converter, binary->binary.left, binary->span);
  **side(&left, shortcut.when) = ir_jump(converter->ir, decided, NO_ATOMS, binary->span);
  converter->builder.hole = *side(&left, !shortcut.when);
  Fork right = convert_condition(converter, binary->binary.right, span);
  **side(&right, shortcut.gives) = ir_jump(converter->ir, decided, NO_ATOMS, binary->span);
  *side(&right, shortcut.gives) = &decided->body;
  return right;
}

static bool is_comparison(const Expression *expression) {
  return expression->kind == EXPRESSION_BINARY &&
         (size_t)expression->binary.operation < sizeof rules / sizeof rules[0] &&
         primitive_is_test(rules[expression->binary.operation].primitive);
}

Fork convert_condition(Converter *converter, const Expression *expression, Span span) {
  if (expression->kind == EXPRESSION_QUANTIFIER)
    return convert_quantifier(converter, expression);
  if (shortcut_of(converter, expression).skips)
    return convert_shortcut(converter, expression, span);
  if (expression->kind == EXPRESSION_UNARY && expression->unary.operation == OPERATOR_NOT) {
    const Fork fork = convert_condition(converter, expression->unary.operand, expression->span);
    return (Fork){.yes = fork.no, .no = fork.yes};
  }
  if (is_comparison(expression)) {
    const Atoms operands = convert_operands(converter, expression);
    const Operation test = {.primitive = rules[expression->binary.operation].primitive};
    return builder_if(&converter->builder, test, operands, expression->span);
  }
  Atom *truth = convert_checked(converter, expression, OPERATION(NEED_BOOLEAN), span);
  return builder_if(&converter->builder, OPERATION(IS_TRUE), ATOMS(converter->ir, truth),
                    expression->span);
}
