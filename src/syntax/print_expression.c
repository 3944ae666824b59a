// Expressions. An operator needs brackets where its place asks for a tighter level. An open form
// may stand at any level, and needs them only where it would take in what comes next.
#include "syntax/printer.h"
#include "syntax/spelling.h"

#include <string.h>

typedef enum { GROUPS_LEFT, GROUPS_RIGHT, GROUPS_NEITHER } Grouping;

static const struct {
  Level level;
  Grouping grouping;
} operators[] = {
    [OPERATOR_SEQUENCE] = {LEVEL_SEQUENCE, GROUPS_RIGHT},
    [OPERATOR_ASSIGN] = {LEVEL_ASSIGN, GROUPS_RIGHT},
    [OPERATOR_IMPLIES] = {LEVEL_IMPLIES, GROUPS_RIGHT},
    [OPERATOR_IFF] = {LEVEL_IMPLIES, GROUPS_RIGHT},
    [OPERATOR_OR] = {LEVEL_OR, GROUPS_LEFT},
    [OPERATOR_OR_ELSE] = {LEVEL_OR, GROUPS_LEFT},
    [OPERATOR_AND] = {LEVEL_AND, GROUPS_LEFT},
    [OPERATOR_AND_THEN] = {LEVEL_AND, GROUPS_LEFT},
    [OPERATOR_NOT] = {LEVEL_NOT, GROUPS_RIGHT},
    [OPERATOR_EQUAL] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_NOT_EQUAL] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_LESS] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_LESS_EQUAL] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_GREATER] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_GREATER_EQUAL] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_SAME_REFERENCE] = {LEVEL_COMPARE, GROUPS_NEITHER},
    [OPERATOR_CONS] = {LEVEL_CONS, GROUPS_RIGHT},
    [OPERATOR_JOIN] = {LEVEL_CONS, GROUPS_RIGHT},
    [OPERATOR_ADD] = {LEVEL_SUM, GROUPS_LEFT},
    [OPERATOR_SUBTRACT] = {LEVEL_SUM, GROUPS_LEFT},
    [OPERATOR_MULTIPLY] = {LEVEL_PRODUCT, GROUPS_LEFT},
    [OPERATOR_DIVIDE] = {LEVEL_PRODUCT, GROUPS_LEFT},
    [OPERATOR_REMAINDER] = {LEVEL_PRODUCT, GROUPS_LEFT},
    [OPERATOR_NEGATE] = {LEVEL_NEGATE, GROUPS_RIGHT},
};

static const Place anywhere = {0};

static bool needs_brackets(const Expression *expression, Place place) {
  switch (expression->kind) {
  case EXPRESSION_INTEGER: // `(1).2` is no float, and `(-1) x` no negation
    return place.level == LEVEL_PROJECT ||
           (place.level == LEVEL_APPLY && *expression->integer == '-');
  case EXPRESSION_APPLY:
    return place.level > LEVEL_APPLY;
  case EXPRESSION_UNARY:
    return place.level > operators[expression->unary.operation].level;
  case EXPRESSION_BINARY:
    return place.level > operators[expression->binary.operation].level;
  case EXPRESSION_MATCH:
    return place.next >= NEXT_BAR;
  case EXPRESSION_LAMBDA:
  case EXPRESSION_MU:
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
  case EXPRESSION_NEWVAR:
  case EXPRESSION_QUANTIFIER:
    return place.next >= NEXT_SEMICOLON;
  case EXPRESSION_IF:
  case EXPRESSION_WHILE:
    return place.next >= NEXT_OPERATOR;
  default:
    return false;
  }
}

static const Expression *substituted(const Printer *printer, const Expression *expression) {
  const PrintOptions *options = printer->options;
  if (expression->kind != EXPRESSION_VARIABLE || options->substitute == NULL)
    return expression;
  return options->substitute(options->context, expression);
}

static void write_after(Printer *printer, const char *word, const Expression *expression,
                        Place place) {
  printer_write(printer, word);
  printer_expression(printer, expression, place);
}

// The place of the last part of a form that binds names.
static Place body_place(Place place) {
  return (Place){LEVEL_SEQUENCE, place.next, place.breaks_lines};
}

// In `pure`, `02` may be a numeral where `2` is a bound name, so a numeral keeps its zeros.
static void write_integer(Printer *printer, const Expression *integer) {
  const Span span = integer->span;
  if (printer->options->dialect == DIALECT_PURE && span.source != NULL)
    for (size_t i = span.start;
         i + strlen(integer->integer) < span.end && span.source->text[i] == '0'; i++)
      printer_write(printer, "0");
  printer_write(printer, integer->integer);
}

static void write_elements(Printer *printer, const Expression *expression) {
  const bool is_tuple = expression->kind == EXPRESSION_TUPLE;
  printer_open_elements(printer, is_tuple);
  for (size_t i = 0; i < expression->elements.count && !printer->stopped; i++)
    write_after(printer, i > 0 ? ", " : "", expression->elements.items[i], anywhere);
  printer_close_elements(printer, is_tuple, expression->elements.count);
}

// Writes ` x y` for `\x. \y. e`, and returns `e`. The highlighted node is never merged away.
static const Expression *write_parameters(Printer *printer, const Expression *expression) {
  for (; expression->kind == EXPRESSION_LAMBDA && expression != printer->highlight;
       expression = expression->lambda.body) {
    printer_write(printer, " ");
    printer_pattern(printer, expression->lambda.parameter);
  }
  return expression;
}

static void write_lambda(Printer *printer, const Expression *lambda, Place place) {
  printer_write(printer, "\\");
  printer_pattern(printer, lambda->lambda.parameter);
  const Expression *body = write_parameters(printer, lambda->lambda.body);
  write_after(printer, ". ", body, body_place(place));
}

void printer_definition(Printer *printer, const Definition *definition) {
  printer_pattern(printer, definition->pattern);
  const Expression *value = definition->value;
  if (definition->pattern->kind == PATTERN_NAME)
    value = write_parameters(printer, value);
  write_after(printer, " = ", value, anywhere);
}

static void write_let(Printer *printer, const Expression *let, Place place) {
  const bool is_pure = printer->options->dialect == DIALECT_PURE;
  printer_write(printer, let->kind == EXPRESSION_LETREC && !is_pure ? "letrec " : "let ");
  VECTOR_EACH (i, &let->let.definitions) {
    if (i > 0)
      printer_write(printer, ", ");
    printer_definition(printer, &let->let.definitions.items[i]);
  }
  if (let->let.is_open)
    return;
  printer_write(printer, " in");
  printer_separate(printer, place);
  printer_expression(printer, let->let.body, body_place(place));
}

static void write_newvar(Printer *printer, const Expression *newvar, Place place) {
  printer_write(printer, "newvar ");
  printer_binder(printer, newvar->newvar.binder);
  write_after(printer, " := ", newvar->newvar.initial, anywhere);
  printer_write(printer, " in");
  printer_separate(printer, place);
  printer_expression(printer, newvar->newvar.body, body_place(place));
}

static void write_mu(Printer *printer, const Expression *mu, Place place) {
  printer_write(printer, "mu ");
  printer_binder(printer, mu->mu.binder);
  write_after(printer, ". ", mu->mu.body, body_place(place));
}

static void write_match(Printer *printer, const Expression *match, Place place) {
  const Arms *arms = &match->match.arms;
  write_after(printer, "match ", match->match.subject, anywhere);
  VECTOR_EACH (i, arms) {
    printer_write(printer, i == 0 ? " with " : " | ");
    printer_arm_pattern(printer, arms->items[i].pattern);
    write_after(printer, " -> ", arms->items[i].body,
                (Place){.next = i + 1 < arms->count ? NEXT_BAR : place.next});
  }
}

static void write_if(Printer *printer, const Expression *branch, Place place) {
  write_after(printer, "if ", branch->branch.condition, anywhere);
  write_after(printer, " then ", branch->branch.consequent, anywhere);
  write_after(printer, " else ", branch->branch.alternative,
              (Place){.level = LEVEL_ASSIGN, .next = place.next});
}

static void write_while(Printer *printer, const Expression *loop, Place place) {
  write_after(printer, "while ", loop->loop.condition, anywhere);
  write_after(printer, " do ", loop->loop.body, (Place){.level = LEVEL_ASSIGN, .next = place.next});
}

static void write_quantifier(Printer *printer, const Expression *quantifier, Place place) {
  printer_write(printer, quantifier->quantifier.universal ? "forall " : "exists ");
  printer_binder(printer, quantifier->quantifier.binder);
  if (quantifier->quantifier.low != NULL) {
    write_after(printer, " in ", quantifier->quantifier.low, anywhere);
    write_after(printer, "..", quantifier->quantifier.high, anywhere);
  }
  write_after(printer, ". ", quantifier->quantifier.body, body_place(place));
}

static void write_apply(Printer *printer, const Expression *apply, Place place) {
  printer_expression(printer, apply->apply.function,
                     (Place){.level = LEVEL_APPLY, .next = NEXT_OPERATOR});
  write_after(printer, " ", apply->apply.argument,
              (Place){.level = LEVEL_ARGUMENT, .next = place.next});
}

// The space keeps `- 3` from being a literal, `- -x` from being a comment, and `~ a = b` from
// looking like a comparison with `~a`.
static void write_unary(Printer *printer, const Expression *unary, Place place) {
  const Operator operation = unary->unary.operation;
  const ExpressionKind kind = substituted(printer, unary->unary.operand)->kind;
  const bool spaced = operation == OPERATOR_NOT
                          ? kind == EXPRESSION_BINARY
                          : kind == EXPRESSION_INTEGER || kind == EXPRESSION_UNARY;
  printer_write(printer, spelling_of_operator(operation));
  write_after(printer, spaced ? " " : "", unary->unary.operand,
              (Place){.level = operators[operation].level, .next = place.next});
}

static void write_binary(Printer *printer, const Expression *binary, Place place) {
  const Operator operation = binary->binary.operation;
  const bool is_sequence = operation == OPERATOR_SEQUENCE;
  const Level level = operators[operation].level;
  const Level tighter = (Level)(level + 1);
  const Grouping grouping = operators[operation].grouping;
  const Place left = {.level = grouping == GROUPS_LEFT ? level : tighter,
                      .next = is_sequence ? NEXT_SEMICOLON : NEXT_OPERATOR};
  const Place right = {grouping == GROUPS_RIGHT ? level : tighter, place.next,
                       is_sequence && place.breaks_lines};
  printer_expression(printer, binary->binary.left, left);
  if (!is_sequence)
    printer_write(printer, " ");
  printer_write(printer, spelling_of_operator(operation));
  printer_separate(printer, right);
  printer_expression(printer, binary->binary.right, right);
}

static void write_projection(Printer *printer, const Expression *projection) {
  printer_expression(printer, projection->project.tuple,
                     (Place){.level = LEVEL_PROJECT, .next = NEXT_OPERATOR});
  char component[sizeof ".18446744073709551615"];
  snprintf(component, sizeof component, ".%zu",
           projection->project.index + printer->options->tuple_base);
  printer_write(printer, component);
}

static void write_closed(Printer *printer, const Expression *expression, Place place) {
  (void)place;
  if (expression->kind == EXPRESSION_VARIABLE)
    printer_write(printer, expression->variable.name->text);
  else if (expression->kind == EXPRESSION_PREDEFINED)
    printer_write(printer, spelling_of_predefined(expression->predefined));
  else if (expression->kind == EXPRESSION_INTEGER)
    write_integer(printer, expression);
  else if (expression->kind == EXPRESSION_BOOLEAN)
    printer_write(printer, expression->boolean ? "true" : "false");
  else if (expression->kind == EXPRESSION_STRING)
    printer_string(printer, expression->string);
  else if (expression->kind == EXPRESSION_CONSTRUCTOR)
    printer_write(printer, expression->constructor->binder->name->text);
  else if (expression->kind == EXPRESSION_PROJECT)
    write_projection(printer, expression);
  else
    write_elements(printer, expression);
}

static void (*const writers[])(Printer *, const Expression *, Place) = {
    [EXPRESSION_VARIABLE] = write_closed,
    [EXPRESSION_PREDEFINED] = write_closed,
    [EXPRESSION_INTEGER] = write_closed,
    [EXPRESSION_BOOLEAN] = write_closed,
    [EXPRESSION_STRING] = write_closed,
    [EXPRESSION_CONSTRUCTOR] = write_closed,
    [EXPRESSION_TUPLE] = write_closed,
    [EXPRESSION_LIST] = write_closed,
    [EXPRESSION_PROJECT] = write_closed,
    [EXPRESSION_LAMBDA] = write_lambda,
    [EXPRESSION_APPLY] = write_apply,
    [EXPRESSION_MU] = write_mu,
    [EXPRESSION_LET] = write_let,
    [EXPRESSION_LETREC] = write_let,
    [EXPRESSION_NEWVAR] = write_newvar,
    [EXPRESSION_MATCH] = write_match,
    [EXPRESSION_IF] = write_if,
    [EXPRESSION_WHILE] = write_while,
    [EXPRESSION_UNARY] = write_unary,
    [EXPRESSION_BINARY] = write_binary,
    [EXPRESSION_QUANTIFIER] = write_quantifier,
};

void printer_expression(Printer *printer, const Expression *expression, Place place) {
  if (printer->stopped)
    return;
  const Expression *shown = substituted(printer, expression);
  const bool bracketed = needs_brackets(shown, place);
  const bool highlighted =
      printer_open(printer, expression == printer->highlight ? expression : shown, bracketed);
  writers[shown->kind](printer, shown, bracketed ? anywhere : place);
  printer_close(printer, highlighted, bracketed);
}
