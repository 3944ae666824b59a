// Hands tokens to a grammar, and messages to the user.
#include "parse/parser.h"

#include "parse/character.h"
#include "parse/refine.h"

Token parser_token(const Parser *parser, size_t index) {
  return stream_token(parser->stream, index);
}

Span parser_span(const Parser *parser, size_t index) {
  return token_span(parser->program->source, parser_token(parser, index));
}

const Name *parser_name(const Parser *parser, Span span) {
  return character_intern_name(parser->program->names, span);
}

// An item starts with a token that is not in the text, and tells the grammar which rule to take.
int parser_advance(Parser *parser, Span *span) {
  if (parser->piece != NULL && !parser->is_announced) {
    parser->is_announced = true;
    *span = parser_span(parser, 0);
    return parser->symbols[parser->piece->kind == ITEM_DEFINITION ? TOKEN_DEFINITION : TOKEN_ITEM];
  }
  const Token token = refine_token(parser->stream, parser->program->dialect, parser->next++);
  *span = token_span(parser->program->source, token);
  depth_note_token(&parser->depth, token.kind);
  if (!parser->depth.exceeded)
    return parser->symbols[token.kind];
  depth_refuse(parser->diagnostics, *span);
  return parser->grammar->error_symbol;
}

void parser_report(const Parser *parser, Severity severity, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(parser->diagnostics, severity, span, format, arguments);
  va_end(arguments);
}

const char *parser_text(const Parser *parser, Span span) {
  return diagnostic_text(parser->arena, span);
}

const char *parser_quote(const Parser *parser, Span span) {
  return diagnostic_quote(parser->arena, parser_text(parser, span));
}
