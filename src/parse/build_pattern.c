// The actions that build patterns, and the types that are written on their names.
#include "parse/build.h"
#include "parse/literal.h"
#include "syntax/tree.h"

Binder *build_binder(Parser *parser, Span name, Annotation *annotation) {
  Binder *binder = tree_binder(parser->arena, name, parser_name(parser, name));
  binder->annotation = annotation;
  return binder;
}

Pattern *build_name_pattern(Parser *parser, Span name, Annotation *annotation) {
  return tree_name_pattern(parser->arena, build_binder(parser, name, annotation));
}

Pattern *build_integer_pattern(Parser *parser, Span span, Span digits, bool negative) {
  const char *decimal = literal_decimal(parser->arena, digits, negative);
  return tree_pattern(parser->arena, (Pattern){PATTERN_INTEGER, span, .integer = decimal});
}

Pattern *build_cons_pattern(Parser *parser, Span span, Pattern *head, Pattern *tail) {
  Pattern *pattern = tree_pattern(parser->arena, (Pattern){PATTERN_CONS, span, .parts = {0}});
  VECTOR_PUSH(parser->arena, &pattern->parts, head);
  VECTOR_PUSH(parser->arena, &pattern->parts, tail);
  return pattern;
}

Pattern *build_applied_pattern(Parser *parser, Span span, Span name, Patterns fields) {
  return tree_pattern(parser->arena, (Pattern){PATTERN_CONSTRUCTOR, span, .parts = fields,
                                               .name = parser_name(parser, name)});
}

Annotation *build_type(Parser *parser, AnnotationKind kind, Span span, Annotations parts) {
  Annotation *type = ARENA_NEW(parser->arena, Annotation);
  *type = (Annotation){kind, span, .parts = parts};
  return type;
}

Annotation *build_named_type(Parser *parser, AnnotationKind kind, Span span, Span name,
                             Annotations arguments) {
  Annotation *type = build_type(parser, kind, span, arguments);
  type->name = parser_name(parser, name);
  return type;
}

Annotation *build_list_type(Parser *parser, Span span, Annotation *element) {
  Annotation *type = build_type(parser, ANNOTATION_LIST, span, (Annotations){0});
  VECTOR_PUSH(parser->arena, &type->parts, element);
  return type;
}

Annotation *build_function_type(Parser *parser, Span span, Annotation *parameter,
                                Annotation *result) {
  Annotation *type = build_type(parser, ANNOTATION_FUNCTION, span, (Annotations){0});
  VECTOR_PUSH(parser->arena, &type->parts, parameter);
  VECTOR_PUSH(parser->arena, &type->parts, result);
  return type;
}
