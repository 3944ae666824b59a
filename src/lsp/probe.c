// Puts a name in place of the word, and has the resolver tell what that sees. Since its item may
// not parse so, it is also tried cut off after the name, with the forms that are open there closed.
//
//   f n = (if n > 0 then |          with the cursor at the bar, is also read as
//   f n = (if n > 0 then x else x )
#include "lsp/probe.h"

#include "lsp/survey.h"
#include "parse/character.h"
#include "parse/head.h"
#include "parse/items.h"
#include "parse/opener.h"
#include "parse/refine.h"
#include "parse/tokenize.h"
#include "support/text.h"
#include "syntax/tree.h"

#define HOLE "x"

typedef struct {
  Arena *arena;
  Span word;
  Dialect dialect;
  FrontendOptions options;
  Tokens before;      // the word
  uint32_t next_item; // where the first line after the word starts that may start one
} Prober;

// The text up to the word, the hole, `filling`, and the text from `rest` on.
static const Source *patch(const Prober *prober, const char *filling, uint32_t rest) {
  const Source *source = prober->word.source;
  Text text = {.arena = prober->arena};
  text_append_bytes(&text, source->text, prober->word.start);
  text_format(&text, HOLE " %s", filling);
  text_append_bytes(&text, source->text + rest, source->length - rest);
  return source_create(prober->arena, source->path, text_string(&text), text.length);
}

static Reading read_patched(const Prober *prober, const Source *patched) {
  FrontendOptions options = prober->options;
  options.cursor = (Span){patched, prober->word.start, prober->word.start + 1};
  return survey_read_leniently(prober->arena, patched, options);
}

// Splitting and refining change the kinds of tokens, so each works on a copy.
static Stream stream_before(const Prober *prober) {
  Tokens copy = {0};
  VECTOR_EACH (i, &prober->before)
    VECTOR_PUSH(prober->arena, &copy, prober->before.items[i]);
  return stream_of_tokens(&(Stream){prober->arena, .source = prober->word.source}, copy);
}

static const char *filling_after(TokenKind sequel) {
  if (token_has_role(sequel, ROLE_CLOSES))
    return "";
  return sequel == TOKEN_WITH ? "_ -> " HOLE : HOLE;
}

// What must follow the hole, to close the forms that the tokens from `first` on leave open.
static const char *closing_from(const Prober *prober, size_t first) {
  Stream stream = stream_before(prober);
  OpenForms forms = {0};
  for (size_t i = first; i < prober->before.count; i++)
    opener_follow(prober->arena, &forms, refine_token(&stream, prober->dialect, i).kind, true);
  Text closing = {.arena = prober->arena};
  while (forms.count > 0)
    for (const TokenKind *kind = VECTOR_POP(&forms); *kind != TOKEN_NAME; kind++)
      text_format(&closing, "%s %s ", token_symbol(*kind), filling_after(*kind));
  text_append(&closing, "\n");
  return text_string(&closing);
}

// The index of the first token of the hole's item. A line that starts as a definition is taken for
// one, even if the item before it is unfinished.
static size_t start_of_item(const Prober *prober) {
  Stream stream = stream_before(prober);
  const Tokens tokens = stream.tokens;
  const Pieces pieces = items_split(&stream, prober->dialect);
  const size_t first =
      pieces.count == 0 ? 0 : (size_t)(VECTOR_LAST(&pieces).tokens.items - tokens.items);
  for (size_t i = tokens.count; i-- > first;)
    if (items_may_start(stream.source, tokens.items[i]) && head_is_plain(token_rest(tokens, i)))
      return i;
  return first;
}

// Where no expression can stand, as in a pattern: what the items before it define.
static Binders defined_before(Arena *arena, const Program *program, Span word) {
  Binders binders = {0};
  for (size_t i = 0; i < program->items.count && program->items.items[i].span.end <= word.start;
       i++)
    VECTOR_EACH (j, &program->items.items[i].defined)
      VECTOR_PUSH(arena, &binders, program->items.items[i].defined.items[j]);
  return binders;
}

// A reading may reach the hole only by passing over the start of its item, and so see less.
static Binders find_visible(const Prober *prober, const Source *patched) {
  const Reading plain = read_patched(prober, patched);
  const Reading closed = read_patched(
      prober, patch(prober, closing_from(prober, start_of_item(prober)), prober->next_item));
  if (!plain.met_cursor && !closed.met_cursor)
    return defined_before(prober->arena, plain.program, prober->word);
  return closed.at_cursor.count > plain.at_cursor.count ? closed.at_cursor : plain.at_cursor;
}

// In `imp` any name is a variable wherever it stands.
static Binders list_all_names(Arena *arena, const Source *source, Tokens tokens, size_t hole) {
  NameTable *names = ARENA_NEW(arena, NameTable);
  names->arena = arena;
  Binders binders = {0};
  VECTOR_EACH (i, &tokens) {
    const Span span = token_span(source, tokens.items[i]);
    if (tokens.items[i].kind == TOKEN_NAME && i != hole)
      VECTOR_PUSH(arena, &binders, tree_binder(arena, span, character_intern_name(names, span)));
  }
  return binders;
}

static uint32_t find_next_item(Arena *arena, Span word, Dialect dialect) {
  const Tokens tokens = tokenize_source(arena, word.source, dialect);
  VECTOR_EACH (i, &tokens)
    if (tokens.items[i].start > word.end && items_may_start(word.source, tokens.items[i]))
      return tokens.items[i].start;
  return (uint32_t)word.source->length;
}

Probe probe_scope(Arena *arena, Span word, Dialect dialect, FrontendOptions options) {
  Prober prober = {arena, word, dialect, options,
                   .next_item = find_next_item(arena, word, dialect)};
  const Source *patched = patch(&prober, "", word.end);
  const Tokens tokens = tokenize_source(arena, patched, dialect);
  size_t hole = 0;
  while (hole < tokens.count && tokens.items[hole].start < word.start)
    hole++;
  if (hole == tokens.count || tokens.items[hole].start != word.start)
    return (Probe){.takes_name = false};
  prober.before = (Tokens){tokens.items, hole, 0};
  return (Probe){true, dialect == DIALECT_IMP ? list_all_names(arena, patched, tokens, hole)
                                              : find_visible(&prober, patched)};
}
