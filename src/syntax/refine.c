// Negative literals in `eager` and `normal`, abstractions with no dot in `pure`, and closing words
// and trailing semicolons in `imp`. Each rule takes linear time.
#include "syntax/refine.h"

#include "syntax/character.h"

static TokenKind kind_at(Tokens tokens, size_t index) {
  return index < tokens.count ? tokens.items[index].kind : TOKEN_FINISH;
}

// The `-` of `f -3`, but not that of `n - 3`, `n-3` or `(-3)`.
static void find_signs(const Source *source, Tokens tokens) {
  for (size_t i = 1; i + 1 < tokens.count; i++) {
    Token *token = &tokens.items[i];
    if (token->kind == TOKEN_MINUS && token_has_role(token[-1].kind, ROLE_ENDS_OPERAND) &&
        token[1].kind == TOKEN_INTEGER && token[1].start == token->end &&
        character_follows_blank(source, token->start))
      token->kind = TOKEN_SIGN;
  }
}

static void find_dotless_lambdas(Tokens tokens) {
  VECTOR_EACH (i, &tokens) {
    if (tokens.items[i].kind != TOKEN_LAMBDA)
      continue;
    size_t after = i + 1;
    while (kind_at(tokens, after) == TOKEN_NAME)
      after++;
    if (kind_at(tokens, after) != TOKEN_DOT)
      tokens.items[i].kind = TOKEN_DOTLESS_LAMBDA;
  }
}

// A closing word that appears once is required throughout.
static void find_closed_forms(Tokens tokens) {
  TokenSet present = {0};
  VECTOR_EACH (i, &tokens)
    present.has[tokens.items[i].kind] = true;
  VECTOR_EACH (i, &tokens) {
    TokenKind *kind = &tokens.items[i].kind;
    if (*kind == TOKEN_WHILE && present.has[TOKEN_OD])
      *kind = TOKEN_CLOSED_WHILE;
    else if (*kind == TOKEN_IF && present.has[TOKEN_FI])
      *kind = TOKEN_CLOSED_IF;
    else if (*kind == TOKEN_NEWVAR && present.has[TOKEN_END])
      *kind = TOKEN_CLOSED_NEWVAR;
  }
}

static void find_trailing_semicolons(Tokens tokens) {
  VECTOR_EACH (i, &tokens)
    if (tokens.items[i].kind == TOKEN_SEMICOLON &&
        token_has_role(kind_at(tokens, i + 1), ROLE_ENDS_BLOCK))
      tokens.items[i].kind = TOKEN_TRAILING_SEMICOLON;
}

void refine_tokens(const Source *source, Dialect dialect, Tokens tokens) {
  switch (dialect) {
  case DIALECT_EAGER:
  case DIALECT_NORMAL:
    find_signs(source, tokens);
    break;
  case DIALECT_PURE:
    find_dotless_lambdas(tokens);
    break;
  case DIALECT_IMP:
    find_closed_forms(tokens);
    find_trailing_semicolons(tokens);
    break;
  }
}
