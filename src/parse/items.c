// One pass with a stack of the forms that are open. An item is complete where none is, and the
// last token ends an operand.
#include "parse/items.h"

#include "parse/opener.h"
#include "syntax/spelling.h"

#include <string.h>

static TokenKind kind_at(Tokens tokens, size_t index) {
  return index < tokens.count ? tokens.items[index].kind : TOKEN_FINISH;
}

static Tokens tokens_from(Tokens tokens, size_t first) {
  return (Tokens){tokens.items + first, tokens.count - first, 0};
}

static bool spells(const Source *source, Token token, const char *word) {
  return token.kind == TOKEN_NAME && source_spells(token_span(source, token), word);
}

static bool are_on_one_line(const Source *source, Token first, Token second) {
  return memchr(source->text + first.end, '\n', second.start - first.end) == NULL;
}

bool items_starts_line(const Source *source, Tokens tokens, size_t index) {
  return !are_on_one_line(source, tokens.items[index - 1], tokens.items[index]);
}

bool items_may_start(const Source *source, Token token) {
  return (token.start == 0 || source->text[token.start - 1] == '\n') &&
         (token_has_role(token.kind, ROLE_EXPRESSION) || token.kind == TOKEN_WILDCARD);
}

// ---- The heads of definitions

static bool is_plain(TokenKind kind) {
  return kind == TOKEN_NAME || kind == TOKEN_WILDCARD || kind == TOKEN_COMMA ||
         kind == TOKEN_OPEN_ROUND || kind == TOKEN_OPEN_ANGLE || kind == TOKEN_CLOSE_ROUND ||
         kind == TOKEN_CLOSE_ANGLE;
}

static bool is_in_head(TokenKind kind) {
  return token_is_in_pattern(kind) || kind == TOKEN_ARROW || kind == TOKEN_TYPE_VARIABLE;
}

// The index of the `=` of the definition that the tokens start with, or 0. A pattern that only
// `match` takes counts too, since such a clause is better refused than taken for a test.
static size_t end_of_head(Tokens tokens) {
  if (!is_plain(kind_at(tokens, 0)))
    return 0;
  size_t index = 0;
  size_t depth = 0;
  for (TokenKind kind; is_in_head(kind = kind_at(tokens, index)); index++) {
    if (depth == 0 && (kind == TOKEN_CONS || kind == TOKEN_MINUS || kind == TOKEN_COMMA))
      return 0;
    depth += token_has_role(kind, ROLE_OPENS);
    depth -= token_has_role(kind, ROLE_CLOSES);
  }
  const TokenKind last = kind_at(tokens, index);
  return depth == 0 && (last == TOKEN_EQUALS || last == TOKEN_DEFINED_AS) ? index : 0;
}

bool items_has_plain_head(Tokens tokens) {
  const size_t end = end_of_head(tokens);
  bool is_typed = false;
  for (size_t i = 0; i < end; i++) {
    is_typed |= tokens.items[i].kind == TOKEN_COLON;
    if (!is_typed && !is_plain(tokens.items[i].kind))
      return false;
  }
  return end > 0;
}

static bool is_like_import(const Source *source, Tokens tokens) {
  const TokenKind name = kind_at(tokens, 1);
  return (name == TOKEN_NAME || name == TOKEN_STRING || name == TOKEN_OPEN_STRING) &&
         spells(source, tokens.items[0], "import") && end_of_head(tokens) == 0;
}

static bool is_like_data(const Source *source, Tokens tokens) {
  return kind_at(tokens, 1) == TOKEN_NAME && spells(source, tokens.items[0], "data") &&
         end_of_head(tokens) > 0;
}

static bool defines_predefined(const Source *source, Tokens tokens) {
  for (unsigned i = PREDEFINED_EXPLODE; i <= PREDEFINED_READLINE; i++)
    if (spells(source, tokens.items[0], spelling_of_predefined((Predefined)i)))
      return items_has_plain_head(tokens);
  return false;
}

bool items_are_announced(Stream *stream, Dialect dialect) {
  const Source *source = stream->source;
  const Token name = stream_token(stream, 1);
  const Token next = stream_token(stream, 2);
  if (name.kind == TOKEN_FINISH)
    return false;
  if (is_like_import(source, (Tokens){stream->tokens.items, 2, 0}))
    return are_on_one_line(source, stream->tokens.items[0], name) &&
           (next.kind == TOKEN_FINISH || !are_on_one_line(source, name, next));
  for (size_t i = 0; dialect != DIALECT_PURE && is_in_head(stream_token(stream, i).kind);)
    i++;
  return dialect != DIALECT_PURE && defines_predefined(source, stream->tokens);
}

// ---- Splitting

typedef struct {
  Arena *arena;
  Dialect dialect;
  Tokens tokens;
  const bool *reaches_in; // for each `let`
  OpenForms forms;        // what each open one awaits
  Pieces pieces;
  size_t first; // of the item in hand
} Splitter;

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

static bool starts_reduction(const Source *source, Tokens tokens) {
  return kind_at(tokens, 1) == TOKEN_NAME && kind_at(tokens, 2) == TOKEN_COLON &&
         (spells(source, tokens.items[0], "eval") || spells(source, tokens.items[0], "conf"));
}

// For a token after a complete item. Elsa's files have no rule on columns, so in `pure` an item's
// own word starts it anywhere, and a reduction goes on over lines that are just terms.
static bool starts_item(const Splitter *splitter, const Source *source, size_t index) {
  const Tokens rest = tokens_from(splitter->tokens, index);
  const bool is_in_column = items_may_start(source, rest.items[0]);
  if (splitter->dialect != DIALECT_PURE)
    return is_in_column;
  if (rest.items[0].kind == TOKEN_LET && !splitter->reaches_in[index])
    return true;
  return is_in_column && (splitter->tokens.items[splitter->first].kind != TOKEN_REDUCTION ||
                          end_of_head(rest) > 0 || is_like_import(source, rest));
}

static void split(Splitter *splitter, const Source *source) {
  const Tokens tokens = splitter->tokens;
  VECTOR_EACH (i, &tokens) {
    const TokenKind kind = tokens.items[i].kind;
    const bool is_outside = splitter->forms.count == 0;
    const bool is_pure = splitter->dialect == DIALECT_PURE;
    if (is_pure && starts_reduction(source, tokens_from(tokens, i)))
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
      if (spells(source, tokens.items[j], word) &&
          !(seems_to_start(source, tokens, j) && is_like(source, tokens_from(tokens, j))))
        return token_span(source, tokens.items[j]);
  }
  return (Span){0};
}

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
  if (spells(source, tokens.items[0], "letrec") && end_of_head(tokens) > 1)
    return ITEM_EXPRESSION;
  return end_of_head(tokens) > 0 ? ITEM_DEFINITION : ITEM_EXPRESSION;
}

Pieces items_split(Stream *stream, Dialect dialect) {
  stream_token(stream, SIZE_MAX);
  Splitter splitter = {stream->arena, dialect, .tokens = stream->tokens};
  if (dialect == DIALECT_PURE)
    splitter.reaches_in = match_lets(stream->arena, stream->tokens);
  split(&splitter, stream->source);
  const Pieces pieces = splitter.pieces;
  find_keyword(stream->source, pieces, TOKEN_IMPORT, is_like_import);
  if (dialect != DIALECT_PURE)
    find_keyword(stream->source, pieces, TOKEN_DATA, is_like_data);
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
         (!may_define && end_of_head(tokens_from(tokens, i)) > 0)))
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
