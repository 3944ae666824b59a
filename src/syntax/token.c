// The table of tokens, as data.
#include "syntax/token.h"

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

Span token_span(const Source *source, Token token) {
  return (Span){source, token.start, token.end};
}
