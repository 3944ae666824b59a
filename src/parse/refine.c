// Over a whole term, each rule takes linear time.
//
//   f -3             the `-` is the sign of a literal (`eager` and `normal`)
//   \f\x f x         a `\` with no dot binds one name (`pure`)
//   \x -> e          the arrow is a dot (`pure`)
//   while ... od     a `while` needs its `od` if any has one, and so for `fi` and `end` (`imp`)
//   (x := 1;)        the `;` only trails (`imp`)
//   n mod 2          the name is `%`, unless it is bound
#include "parse/refine.h"

#include "parse/character.h"

// The `-` of `f -3`, but not that of `n - 3`, `n-3` or `(-3)`.
static TokenKind refine_functional(Stream *stream, size_t index, Token token) {
  if (token.kind != TOKEN_MINUS || index == 0)
    return token.kind;
  const Token next = stream_token(stream, index + 1);
  const bool is_sign = token_has_role(stream_token(stream, index - 1).kind, ROLE_ENDS_OPERAND) &&
                       character_follows_blank(stream->source, token.start) &&
                       next.kind == TOKEN_INTEGER && next.start == token.end;
  return is_sign ? TOKEN_SIGN : TOKEN_MINUS;
}

static TokenKind refine_pure(Stream *stream, size_t index, TokenKind kind) {
  if (kind != TOKEN_LAMBDA)
    return kind;
  do
    kind = stream_token(stream, ++index).kind;
  while (kind == TOKEN_NAME);
  if (kind == TOKEN_ARROW)
    kind = stream->tokens.items[index].kind = TOKEN_DOT;
  return kind == TOKEN_DOT ? TOKEN_LAMBDA : TOKEN_DOTLESS_LAMBDA;
}

// A closing word that appears once is required throughout.
static TokenKind refine_imp(Stream *stream, size_t index, TokenKind kind) {
  if (kind == TOKEN_WHILE && stream_holds(stream, TOKEN_OD))
    return TOKEN_CLOSED_WHILE;
  if (kind == TOKEN_IF && stream_holds(stream, TOKEN_FI))
    return TOKEN_CLOSED_IF;
  if (kind == TOKEN_NEWVAR && stream_holds(stream, TOKEN_END))
    return TOKEN_CLOSED_NEWVAR;
  if (kind == TOKEN_SEMICOLON &&
      token_has_role(stream_token(stream, index + 1).kind, ROLE_ENDS_BLOCK))
    return TOKEN_TRAILING_SEMICOLON;
  return kind;
}

static bool is_mod(Stream *stream, size_t index, Token token) {
  return stream->reads_mod && index > 0 && token_spells(stream->source, token, "mod") &&
         token_has_role(stream_token(stream, index - 1).kind, ROLE_ENDS_OPERAND);
}

Token refine_token(Stream *stream, Dialect dialect, size_t index) {
  Token token = stream_token(stream, index);
  if (token.kind == TOKEN_FINISH)
    return token;
  if (is_mod(stream, index, token))
    token.kind = TOKEN_REMAINDER;
  else if (dialect == DIALECT_IMP)
    token.kind = refine_imp(stream, index, token.kind);
  else if (dialect == DIALECT_PURE)
    token.kind = refine_pure(stream, index, token.kind);
  else
    token.kind = refine_functional(stream, index, token);
  stream->tokens.items[index] = token;
  return token;
}
