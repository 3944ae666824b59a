// The grammars' actions: each builds a piece of tree from the spans of tokens and smaller pieces.
// One that finds a fault reports it and still returns a tree, so that the parse can go on.
#ifndef PARSE_BUILD_H
#define PARSE_BUILD_H

#include "parse/parser.h"

// ---- build_pattern.c

Binder *build_binder(Parser *parser, Span name, Annotation *annotation);
Pattern *build_name_pattern(Parser *parser, Span name, Annotation *annotation);
Pattern *build_integer_pattern(Parser *parser, Span span, Span digits, bool negative);
Pattern *build_cons_pattern(Parser *parser, Span span, Pattern *head, Pattern *tail);
Pattern *build_applied_pattern(Parser *parser, Span span, Span name, Patterns fields);

Annotation *build_type(Parser *parser, AnnotationKind kind, Span span, Annotations parts);
Annotation *build_named_type(Parser *parser, AnnotationKind kind, Span span, Span name,
                             Annotations arguments);
Annotation *build_list_type(Parser *parser, Span span, Annotation *element);
Annotation *build_function_type(Parser *parser, Span span, Annotation *parameter,
                                Annotation *result);

// ---- build.c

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

// ---- build_item.c

Constructor *build_constructor(Parser *parser, Span name, Annotations fields);

// `word` is `eval` or `conf`.
Reduction *build_reduction(Parser *parser, Span word, Span name, Expression *first);
void build_step(Parser *parser, Reduction *reduction, Span arrow, Expression *term);

// These end a parse.
void build_term(Parser *parser, Expression *term);
void build_item(Parser *parser, Item item);
void build_let_item(Parser *parser, ExpressionKind kind, Span span, Definitions definitions);
void build_definition_item(Parser *parser, Span span, Definition definition);
void build_import(Parser *parser, Span span, Span name, bool is_path);
void build_data(Parser *parser, Span span, Span name, Annotations parameters,
                Constructors constructors);

#endif
