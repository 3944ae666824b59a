// Each test looks at the tokens up to the first that no pattern or type can have.
#include "parse/head.h"

#include "syntax/spelling.h"

static bool is_in_plain_head(TokenKind kind) {
  return kind == TOKEN_NAME || kind == TOKEN_WILDCARD || kind == TOKEN_COMMA ||
         kind == TOKEN_OPEN_ROUND || kind == TOKEN_OPEN_ANGLE || kind == TOKEN_CLOSE_ROUND ||
         kind == TOKEN_CLOSE_ANGLE;
}

bool head_may_have(TokenKind kind) {
  return token_is_in_pattern(kind) || kind == TOKEN_ARROW || kind == TOKEN_TYPE_VARIABLE;
}

// A pattern that only `match` takes counts too, since such a clause is better refused than taken
// for a test.
size_t head_find_equals(Tokens tokens) {
  if (!is_in_plain_head(token_kind_at(tokens, 0)))
    return 0;
  size_t index = 0;
  size_t depth = 0;
  for (TokenKind kind; head_may_have(kind = token_kind_at(tokens, index)); index++) {
    if (depth == 0 && (kind == TOKEN_CONS || kind == TOKEN_MINUS || kind == TOKEN_COMMA))
      return 0;
    depth += token_has_role(kind, ROLE_OPENS);
    depth -= token_has_role(kind, ROLE_CLOSES);
  }
  const TokenKind last = token_kind_at(tokens, index);
  return depth == 0 && (last == TOKEN_EQUALS || last == TOKEN_DEFINED_AS) ? index : 0;
}

bool head_is_plain(Tokens tokens) {
  const size_t end = head_find_equals(tokens);
  bool is_typed = false;
  for (size_t i = 0; i < end; i++) {
    is_typed |= tokens.items[i].kind == TOKEN_COLON;
    if (!is_typed && !is_in_plain_head(tokens.items[i].kind))
      return false;
  }
  return end > 0;
}

bool head_is_import(const Source *source, Tokens tokens) {
  const TokenKind name = token_kind_at(tokens, 1);
  return (name == TOKEN_NAME || name == TOKEN_STRING || name == TOKEN_OPEN_STRING) &&
         token_spells(source, tokens.items[0], "import") && head_find_equals(tokens) == 0;
}

bool head_is_data(const Source *source, Tokens tokens) {
  return token_kind_at(tokens, 1) == TOKEN_NAME && token_spells(source, tokens.items[0], "data") &&
         head_find_equals(tokens) > 0;
}

bool head_is_reduction(const Source *source, Tokens tokens) {
  return token_kind_at(tokens, 1) == TOKEN_NAME && token_kind_at(tokens, 2) == TOKEN_COLON &&
         (token_spells(source, tokens.items[0], "eval") ||
          token_spells(source, tokens.items[0], "conf"));
}

bool head_defines_predefined(const Source *source, Tokens tokens) {
  for (unsigned i = PREDEFINED_EXPLODE; i <= PREDEFINED_READLINE; i++)
    if (token_spells(source, tokens.items[0], spelling_of_predefined((Predefined)i)))
      return head_is_plain(tokens);
  return false;
}
