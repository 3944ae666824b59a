// The table of tokens as data, and what can be told of a token from the source.
#include "parse/token.h"

#include <string.h>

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

bool token_spells(const Source *source, Token token, const char *word) {
  return token.kind == TOKEN_NAME && source_spells(token_span(source, token), word);
}

bool token_is_in_first_column(const Source *source, Token token) {
  return token.start == 0 || source->text[token.start - 1] == '\n';
}

bool token_shares_line(const Source *source, Token first, Token second) {
  return memchr(source->text + first.end, '\n', second.start - first.end) == NULL;
}

TokenKind token_kind_at(Tokens tokens, size_t index) {
  return index < tokens.count ? tokens.items[index].kind : TOKEN_FINISH;
}

Tokens token_rest(Tokens tokens, size_t first) {
  return (Tokens){tokens.items + first, tokens.count - first, 0};
}
