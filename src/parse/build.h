// The grammars' actions: each builds a piece of tree from the spans of tokens and smaller pieces.
// One that finds a fault reports it and still returns a tree, so that the parse can go on.
#ifndef PARSE_BUILD_H
#define PARSE_BUILD_H

#include "parse/parser.h"

Binder *build_binder(Parser *parser, Span name, const Annotation *annotation);
Pattern *build_name_pattern(Parser *parser, Span name, const Annotation *annotation);
Pattern *build_cons_pattern(Parser *parser, Span span, Pattern *head, Pattern *tail);
Annotation *build_named_type(Parser *parser, Span name);
Annotation *build_function_type(Parser *parser, Span span, const Annotation *parameter,
                                const Annotation *result);

// The digits in the form that the tree keeps.
const char *build_decimal(Arena *arena, Span digits, bool negative);

Expression *build_variable(Parser *parser, Span name);
Expression *build_integer(Parser *parser, Span digits);

Expression *build_binary(Parser *parser, Span span, Operator operation, Expression *left,
                         Expression *right);
Expression *build_apply(Parser *parser, Span span, Expression *function, Expression *argument);

// `-3` is a literal; `- 3` and `-(3)` are negations.
Expression *build_negation(Parser *parser, Span span, Span minus, Expression *operand);

// `function -digits`, where `function_span` includes any brackets.
Expression *build_negative_argument(Parser *parser, Expression *function, Span function_span,
                                    Span sign, Span digits);

Expression *build_projection(Parser *parser, Span span, Expression *tuple, Span digits);

// One abstraction for each parameter; with none, the body. `span` is that of the outermost.
Expression *build_lambda(Parser *parser, Span span, Patterns parameters, Expression *body);

// A `let` of `pure`: one node for each definition.
Expression *build_let_chain(Parser *parser, Span span, Definitions definitions, Expression *body);

// These end a parse. `build_open_body` stands for the body that a prompt's definition lacks.
Expression *build_open_body(Parser *parser, Span span);
void build_term(Parser *parser, Expression *term);

#endif
