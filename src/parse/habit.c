// Each habit is known by how its item starts, and by the token that did not fit.
#include "parse/habit.h"

#include "parse/slip.h"

bool habit_declares_type(Span word) {
  return source_spells(word, "type") || source_spells(word, "newtype") ||
         source_spells(word, "datatype");
}

static const char *habit_in_data(const SyntaxError *error) {
  if (error->expected->has[TOKEN_EQUALS])
    return error->found == TOKEN_NAME ? "a type's parameter starts with a quote: " SLIP_DATA : NULL;
  if (error->found == TOKEN_TIMES || error->found == TOKEN_OPEN_CURLY)
    return SLIP_FIELDS;
  return error->found == TOKEN_ARROW
             ? "a field that is a function needs brackets, as in 'F (int -> int)'"
             : NULL;
}

// `f x | x > 0 = ...`
static bool is_guard(const SyntaxError *error) {
  for (size_t i = 0; i < error->index; i++)
    if (!token_is_in_pattern(parser_token(error->parser, i).kind))
      return false;
  return error->found == TOKEN_BAR && error->index > 1;
}

const char *habit_in_item(const SyntaxError *error, Span *place) {
  const Parser *parser = error->parser;
  if (parser->piece == NULL || parser->program->dialect == DIALECT_PURE)
    return NULL;
  const TokenKind second = parser_token(parser, 1).kind;
  const bool is_declaration =
      parser->piece->kind == ITEM_DATA || parser->piece->kind == ITEM_IMPORT;
  if (is_declaration && error->found == TOKEN_SEMICOLON && error->expected->has[TOKEN_FINISH])
    return "';' does not end an item; leave it out and start a new line, or write ';;'";
  if (parser->piece->kind == ITEM_DATA)
    return habit_in_data(error);
  if (parser->piece->kind == ITEM_IMPORT && error->found != TOKEN_OPEN_STRING)
    return SLIP_IMPORT;
  if (habit_declares_type(parser_span(parser, 0)) && second != TOKEN_EQUALS) {
    *place = parser_span(parser, 0);
    return SLIP_DATA;
  }
  if (parser_token(parser, 0).kind == TOKEN_NAME &&
      ((second == TOKEN_CONS && error->found == TOKEN_ARROW) ||
       (second == TOKEN_COLON && parser->piece->kind == ITEM_EXPRESSION))) {
    *place = parser_span(parser, 1);
    return "types are inferred, so there are no signatures; a parameter may carry one, as in "
           "'f x:int = e'";
  }
  return is_guard(error) ? "there are no guards or comprehensions; write 'f x = if c then a else b'"
                         : NULL;
}
