// The actions that build expressions. The tree keeps some forms otherwise than they are written:
//
//   \x y. e                 =>  \x. \y. e
//   let f x = a in e        =>  let f = \x. a in e
//   let x = a; y = b in e   =>  let x = a in let y = b in e      (in `pure`)
#include "parse/build.h"

#include "parse/literal.h"
#include "parse/slip.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

#include <stdlib.h>

// No source is large enough to hold a tuple this wide, so every later component faults alike.
enum { LAST_COMPONENT = INT32_MAX };

Expression *build_variable(Parser *parser, Span name) {
  return tree_variable(parser->arena, name, parser_name(parser, name), NULL);
}

Expression *build_integer(Parser *parser, Span digits) {
  return tree_integer(parser->arena, digits, literal_decimal(parser->arena, digits, false));
}

static Expression *chained(Parser *parser, Expression *node) {
  depth_note_link(parser->stream->arena, &parser->depth, node);
  return node;
}

Expression *build_binary(Parser *parser, Span span, Operator operation, Expression *left,
                         Expression *right) {
  return chained(parser, tree_binary(parser->arena, span, operation, left, right));
}

Expression *build_apply(Parser *parser, Span span, Expression *function, Expression *argument) {
  return chained(parser, tree_apply(parser->arena, span, function, argument));
}

static Expression *negative_literal(Parser *parser, Span sign, Span digits) {
  return tree_integer(parser->arena, source_join(sign, digits),
                      literal_decimal(parser->arena, digits, true));
}

Expression *build_negation(Parser *parser, Span span, Span minus, Expression *operand) {
  const char first = span.source->text[minus.end];
  if (operand->kind == EXPRESSION_INTEGER && first >= '0' && first <= '9')
    return negative_literal(parser, minus, operand->span);
  return tree_unary(parser->arena, span, OPERATOR_NEGATE, operand);
}

Expression *build_negative_argument(Parser *parser, Expression *function, Span function_span,
                                    Span sign, Span digits) {
  Expression *call = build_apply(parser, source_join(function_span, digits), function,
                                 negative_literal(parser, sign, digits));
  call->apply.subtraction = arena_format(
      parser->arena, "%s - %s", parser_text(parser, function_span), parser_text(parser, digits));
  return call;
}

static size_t component_index(Parser *parser, Span digits) {
  const unsigned base = parser->program->tuple_base;
  const unsigned long number = strtoul(digits.source->text + digits.start, NULL, 10);
  if (number >= base)
    return (number < LAST_COMPONENT ? number : LAST_COMPONENT) - base;
  parser_report(parser, SEVERITY_ERROR, digits,
                "components count from 1; to count from 0, pass --tuple-base=0 or start the file "
                "with '#lang %s tuple-base=0'",
                spelling_of_dialect(parser->program->dialect));
  return 0;
}

Expression *build_projection(Parser *parser, Span span, Expression *tuple, Span digits) {
  size_t index = 0;
  if (tuple->kind == EXPRESSION_INTEGER && tuple->span.end + 1 == digits.start)
    parser_report(parser, SEVERITY_ERROR, span, SLIP_NO_FLOATS);
  else
    index = component_index(parser, digits);
  const Expression projection = {EXPRESSION_PROJECT, span, .project = {tuple, index}};
  return chained(parser, tree_expression(parser->arena, projection));
}

Expression *build_lambda(Parser *parser, Span span, Patterns parameters, Expression *body) {
  while (parameters.count > 0) {
    Pattern *parameter = VECTOR_POP(&parameters);
    const Span part = parameters.count == 0 ? span : source_join(parameter->span, span);
    body = tree_lambda(parser->arena, part, parameter, body);
  }
  return body;
}

Expression *build_let_chain(Parser *parser, Span span, Definitions definitions, Expression *body) {
  while (definitions.count > 0) {
    const Definition definition = VECTOR_POP(&definitions);
    const Span part = definitions.count == 0 ? span : source_join(definition.pattern->span, span);
    body =
        tree_expression(parser->arena, (Expression){EXPRESSION_LET, part, .let = {.body = body}});
    VECTOR_PUSH(parser->arena, &body->let.definitions, definition);
  }
  return body;
}
