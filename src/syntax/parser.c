// Hands tokens to a grammar, and messages to the user.
#include "syntax/parser.h"

Token parser_token(const Parser *parser, size_t index) {
  if (index < parser->tokens.count)
    return parser->tokens.items[index];
  const uint32_t end = parser->tokens.count == 0 ? 0 : VECTOR_LAST(&parser->tokens).end;
  return (Token){TOKEN_FINISH, end, end};
}

Span parser_span(const Parser *parser, size_t index) {
  return token_span(parser->program->source, parser_token(parser, index));
}

int parser_advance(Parser *parser, Span *span) {
  *span = parser_span(parser, parser->next);
  if (parser->prompt_pending) {
    parser->prompt_pending = false;
    return parser->symbols[TOKEN_PROMPT];
  }
  return parser->symbols[parser_token(parser, parser->next++).kind];
}

void parser_report(const Parser *parser, Severity severity, Span span, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(parser->diagnostics, severity, span, format, arguments);
  va_end(arguments);
}

const char *parser_quote(const Parser *parser, Span span) {
  return diagnostic_quote(parser->arena, span);
}
