// One pass with a stack of the forms that are open. An item is complete where none is, and the
// last token ends an operand.
//
//   f x =
//     x + 1          f x = x + 1      a definition
//   f            =>  f 2              an expression, which `;;` ends
//     2;; f 3        f 3              another
#include "parse/items.h"

#include "parse/head.h"
#include "parse/opener.h"

bool items_starts_line(const Source *source, Tokens tokens, size_t index) {
  return !token_shares_line(source, tokens.items[index - 1], tokens.items[index]);
}

bool items_may_start(const Source *source, Token token) {
  return token_is_in_first_column(source, token) &&
         (token_has_role(token.kind, ROLE_EXPRESSION) || token.kind == TOKEN_WILDCARD);
}

bool items_are_announced(Stream *stream, Dialect dialect) {
  const Source *source = stream->source;
  const Token name = stream_token(stream, 1);
  const Token next = stream_token(stream, 2);
  if (name.kind == TOKEN_FINISH)
    return false;
  if (head_is_import(source, (Tokens){stream->tokens.items, 2, 0}))
    return token_shares_line(source, stream->tokens.items[0], name) &&
           (next.kind == TOKEN_FINISH || !token_shares_line(source, name, next));
  if (dialect == DIALECT_PURE)
    return false;
  for (size_t i = 0; head_may_have(stream_token(stream, i).kind);)
    i++; // the stream now holds the whole head
  return head_defines_predefined(source, stream->tokens);
}

// ---- Splitting

typedef struct {
  Arena *arena;
  Dialect dialect;
  Tokens tokens;
  const bool *reaches_in; // in `pure`: see `match_lets`
  OpenForms forms;        // what each open one awaits
  Pieces pieces;
  size_t first; // of the item in hand
} Splitter;

// For each token, whether it is a `let` that some later `in` closes.
static const bool *match_lets(Arena *arena, Tokens tokens) {
  bool *reaches_in = ARENA_ARRAY(arena, bool, tokens.count);
  VECTOR(size_t) open = {0};
  VECTOR_EACH (i, &tokens) {
    if (tokens.items[i].kind == TOKEN_LET)
      VECTOR_PUSH(arena, &open, i);
    else if (tokens.items[i].kind == TOKEN_IN && open.count > 0)
      reaches_in[VECTOR_POP(&open)] = true;
  }
  return reaches_in;
}

// An item's own `let` needs no `in`, and an abstraction of `pure` no dot.
static bool may_open(const Splitter *splitter, size_t index) {
  const TokenKind kind = splitter->tokens.items[index].kind;
  const bool is_pure = splitter->dialect == DIALECT_PURE;
  if (index == splitter->first && (kind == TOKEN_LET || kind == TOKEN_LETREC))
    return is_pure && splitter->reaches_in[index];
  return !(is_pure && kind == TOKEN_LAMBDA);
}

static void end_piece(Splitter *splitter, size_t end, bool has_end) {
  if (end > splitter->first) {
    const Tokens tokens = {splitter->tokens.items + splitter->first, end - splitter->first, 0};
    VECTOR_PUSH(splitter->arena, &splitter->pieces, (Piece){tokens, .has_end = has_end});
  }
  splitter->first = end + has_end;
  splitter->forms.count = 0;
}

// For a token after a complete item. Elsa's files have no rule on columns, so in `pure` an item's
// own word starts it anywhere, and a reduction goes on over lines that are just terms.
static bool starts_item(const Splitter *splitter, const Source *source, size_t index) {
  const Tokens rest = token_rest(splitter->tokens, index);
  const bool is_in_column = items_may_start(source, rest.items[0]);
  if (splitter->dialect != DIALECT_PURE)
    return is_in_column;
  if (rest.items[0].kind == TOKEN_LET && !splitter->reaches_in[index])
    return true;
  return is_in_column && (splitter->tokens.items[splitter->first].kind != TOKEN_REDUCTION ||
                          head_find_equals(rest) > 0 || head_is_import(source, rest));
}

static void split(Splitter *splitter, const Source *source) {
  const Tokens tokens = splitter->tokens;
  VECTOR_EACH (i, &tokens) {
    const TokenKind kind = tokens.items[i].kind;
    const bool is_outside = splitter->forms.count == 0;
    const bool is_pure = splitter->dialect == DIALECT_PURE;
    if (is_pure && head_is_reduction(source, token_rest(tokens, i)))
      tokens.items[i].kind = TOKEN_REDUCTION;
    if (kind == TOKEN_ITEM_END || (kind == TOKEN_SEMICOLON && is_pure && is_outside))
      end_piece(splitter, i, true);
    else if (tokens.items[i].kind == TOKEN_REDUCTION ||
             (is_outside && i > splitter->first && starts_item(splitter, source, i) &&
              token_has_role(tokens.items[i - 1].kind, ROLE_ENDS_OPERAND)))
      end_piece(splitter, i, false);
    opener_follow(splitter->arena, &splitter->forms, tokens.items[i].kind, may_open(splitter, i));
  }
  end_piece(splitter, tokens.count, false);
}

// ---- Sorting

typedef bool Likeness(const Source *source, Tokens tokens);

// Whether the writer may have thought that an item starts here.
static bool seems_to_start(const Source *source, Tokens tokens, size_t index) {
  return index == 0 || items_may_start(source, tokens.items[index]) ||
         tokens.items[index - 1].kind == TOKEN_SEMICOLON;
}

// A file can use the word in another way only if it binds or imports it, and then it is a name
// throughout. What was meant as an item, but is within the one before, is no such use.
static Span find_other_use(const Source *source, Pieces pieces, const char *word,
                           Likeness *is_like) {
  VECTOR_EACH (i, &pieces) {
    const Tokens tokens = pieces.items[i].tokens;
    VECTOR_EACH (j, &tokens)
      if (token_spells(source, tokens.items[j], word) &&
          !(seems_to_start(source, tokens, j) && is_like(source, token_rest(tokens, j))))
        return token_span(source, tokens.items[j]);
  }
  return (Span){0};
}

// Makes the word a keyword where it starts a piece, unless the file also uses it as a name.
static void find_keyword(const Source *source, Pieces pieces, TokenKind keyword,
                         Likeness *is_like) {
  const Span rival = find_other_use(source, pieces, token_symbol(keyword), is_like);
  VECTOR_EACH (i, &pieces) {
    Piece *piece = &pieces.items[i];
    if (!is_like(source, piece->tokens))
      continue;
    piece->rival = rival;
    if (rival.source == NULL)
      piece->tokens.items[0].kind = keyword;
  }
}

// In `pure` the word `letrec` is a name, but no one means `letrec f x = e` to define it.
static ItemKind kind_of(const Source *source, Tokens tokens) {
  const TokenKind first = tokens.items[0].kind;
  if (first == TOKEN_DATA || first == TOKEN_IMPORT)
    return first == TOKEN_DATA ? ITEM_DATA : ITEM_IMPORT;
  if (first == TOKEN_REDUCTION)
    return ITEM_REDUCTION;
  if (first == TOKEN_LET || first == TOKEN_LETREC)
    return ITEM_LET;
  if (token_spells(source, tokens.items[0], "letrec") && head_find_equals(tokens) > 1)
    return ITEM_EXPRESSION;
  return head_find_equals(tokens) > 0 ? ITEM_DEFINITION : ITEM_EXPRESSION;
}

Pieces items_split(Stream *stream, Dialect dialect) {
  stream_token(stream, SIZE_MAX);
  Splitter splitter = {stream->arena, dialect, .tokens = stream->tokens};
  if (dialect == DIALECT_PURE)
    splitter.reaches_in = match_lets(stream->arena, stream->tokens);
  split(&splitter, stream->source);
  const Pieces pieces = splitter.pieces;
  find_keyword(stream->source, pieces, TOKEN_IMPORT, head_is_import);
  if (dialect != DIALECT_PURE)
    find_keyword(stream->source, pieces, TOKEN_DATA, head_is_data);
  VECTOR_EACH (i, &pieces)
    pieces.items[i].kind = kind_of(stream->source, pieces.items[i].tokens);
  return pieces;
}

// ---- For messages, and for the prompt

size_t items_find_swallowed(const Source *source, Tokens tokens, size_t last) {
  for (size_t i = 1; i <= last && i < tokens.count; i++) {
    const TokenKind before = tokens.items[i - 1].kind;
    const bool may_define = before == TOKEN_COMMA || before == TOKEN_LET ||
                            before == TOKEN_LETREC || before == TOKEN_SEMICOLON;
    if (items_may_start(source, tokens.items[i]) &&
        (token_has_role(before, ROLE_ENDS_OPERAND) ||
         (!may_define && head_find_equals(token_rest(tokens, i)) > 0)))
      return i;
  }
  return 0;
}

bool items_end_in_arms(Stream *stream, Dialect dialect) {
  const Pieces pieces = items_split(stream, dialect);
  if (pieces.count == 0 || VECTOR_LAST(&pieces).has_end)
    return false;
  const Tokens tokens = VECTOR_LAST(&pieces).tokens;
  size_t depth = 0;
  for (size_t i = tokens.count - 1; i > 0; i--) {
    const TokenKind kind = tokens.items[i].kind;
    depth += token_has_role(kind, ROLE_CLOSES);
    depth -= token_has_role(kind, ROLE_OPENS);
    if (depth == 0 && (kind == TOKEN_BAR || tokens.items[i - 1].kind == TOKEN_WITH) &&
        items_starts_line(stream->source, tokens, i))
      return true;
  }
  return false;
}
