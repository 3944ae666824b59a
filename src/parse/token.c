// The table of tokens, as data.
#include "parse/token.h"

#define TOKEN_ROW(kind, symbol, roles) {(symbol), (roles)},

static const struct {
  const char *symbol;
  unsigned roles;
} tokens[] = {TOKENS(TOKEN_ROW)};

const char *token_symbol(TokenKind kind) {
  return tokens[kind].symbol;
}

bool token_has_role(TokenKind kind, unsigned roles) {
  return (tokens[kind].roles & roles) != 0;
}

bool token_is_in_pattern(TokenKind kind) {
  return token_has_role(kind, ROLE_PATTERN | ROLE_CLOSES) || kind == TOKEN_COMMA ||
         kind == TOKEN_CONS || kind == TOKEN_COLON || kind == TOKEN_SIGN;
}

Span token_span(const Source *source, Token token) {
  return (Span){source, token.start, token.end};
}
