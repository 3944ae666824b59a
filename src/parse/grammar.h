// What every grammar in grammar/ starts with: Bison's settings, and shorthands for actions.
// Each ends by including grammar.inc.
#ifndef PARSE_GRAMMAR_H
#define PARSE_GRAMMAR_H

#include "parse/build.h"
#include "parse/layout.h"
#include "parse/literal.h"
#include "syntax/tree.h"

// One level of nesting keeps fewer symbols than this on the stack, its brackets included.
#define YYMAXDEPTH (9L * FRONTEND_DEPTH_LIMIT)

// No rule is empty, so each has a first and a last symbol.
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
  ((whole) = source_join(YYRHSLOC(parts, (count) > 0), YYRHSLOC(parts, count)))

#define EXPRESSION(kind, span, ...)                                                                \
  tree_expression(parser->arena, (Expression){EXPRESSION_##kind, (span), __VA_ARGS__})
#define PATTERN(kind, span, ...)                                                                   \
  tree_pattern(parser->arena, (Pattern){PATTERN_##kind, (span), __VA_ARGS__})
#define COMMAND(kind, span, ...)                                                                   \
  tree_command(parser->arena, (Command){COMMAND_##kind, (span), __VA_ARGS__})
#define BINARY(operation, span, left, right)                                                       \
  build_binary(parser, (span), OPERATOR_##operation, (left), (right))

// `list` becomes a vector of one item, or `earlier` with one item more.
#define FIRST(list, item) ((list).items = NULL, (list).count = (list).capacity = 0, ADD(list, item))
#define MORE(list, earlier, item) ((list) = (earlier), ADD(list, item))
#define ADD(list, item) VECTOR_PUSH(parser->arena, &(list), (item))

// Brackets leave no node, so they show as a difference between two spans.
#define IS_BRACKETED(node, written) ((node)->span.start != (written).start)

// Bison's prefix renames both in each grammar.
#define DECLARE_CALLBACKS                                                                          \
  static int yylex(const YYSTYPE *value, Span *span, Parser *parser);                              \
  static void yyerror(const Span *span, Parser *parser, const char *message)

#endif
