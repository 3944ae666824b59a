// One pass over the tokens, with a stack of the forms that are open. Unlike `opener_follow`, it
// lets any closing token close any form, since the text may be wrong in other ways too.
#include "parse/misjoin.h"

#include "parse/scanner.h"

static bool opens(TokenKind kind) {
  return token_has_role(kind, ROLE_OPENS) || kind == TOKEN_LET || kind == TOKEN_LETREC ||
         kind == TOKEN_NEWVAR || kind == TOKEN_IF || kind == TOKEN_WHILE || kind == TOKEN_MATCH;
}

static bool closes(TokenKind kind) {
  return token_has_role(kind, ROLE_CLOSES) || kind == TOKEN_IN || kind == TOKEN_ELSE ||
         kind == TOKEN_DO || kind == TOKEN_WITH;
}

// Follows what may be the head of a definition. `head` has no joiner while there is none.
static void follow_head(Arena *arena, Misjoins *found, Misjoin *head, TokenKind kind, Span span) {
  if (head->joiner.source == NULL)
    return;
  if (head->name.source == NULL && kind == TOKEN_NAME) {
    head->name = span;
    return;
  }
  if (head->name.source != NULL && kind == TOKEN_EQUALS) {
    head->end = span.end;
    VECTOR_PUSH(arena, found, *head);
  }
  if (!token_is_in_pattern(kind))
    *head = (Misjoin){0};
}

Misjoins misjoin_find_all(Arena *arena, const Source *source, Dialect dialect) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  scanner_read_directive(scanner);
  scanner_begin(scanner, dialect);
  VECTOR(TokenKind) open = {0};
  Misjoins found = {0};
  Misjoin head = {0};
  for (Token token; (token = scanner_next(scanner)).kind != TOKEN_FINISH;) {
    const Span span = token_span(source, token);
    const TokenKind form = open.count > 0 ? VECTOR_LAST(&open) : TOKEN_FINISH;
    if (source_spells(span, "where") ||
        ((form == TOKEN_LET || form == TOKEN_LETREC) &&
         (token.kind == TOKEN_SEMICOLON || source_spells(span, "and"))))
      head = (Misjoin){.joiner = span};
    else
      follow_head(arena, &found, &head, token.kind, span);
    if (opens(token.kind))
      VECTOR_PUSH(scratch, &open, token.kind);
    else if (closes(token.kind) && open.count > 0)
      open.count--;
  }
  arena_destroy(scratch);
  return found;
}

const char *misjoin_advice(const Misjoin *misjoin) {
  if (source_spells(misjoin->joiner, "where"))
    return "there is no 'where': a local definition comes first, as in 'let x = e in e'";
  return source_spells(misjoin->joiner, "and")
             ? "definitions are parted by ',', not by 'and'; conjunction is written '&&'"
             : "definitions are parted by ',', not by ';'";
}
