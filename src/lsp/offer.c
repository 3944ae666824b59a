// Needs a cursor; leaves each word once, in the order in which the editor should list them.
#include "lsp/offer.h"

#include "lsp/mention.h"
#include "lsp/probe.h"
#include "lsp/survey.h"
#include "parse/character.h"
#include "parse/directive.h"
#include "parse/tokenize.h"
#include "resolve/predefined.h"

#include <ctype.h>
#include <string.h>

// The protocol's numbers.
typedef enum {
  OFFER_FUNCTION = 3,
  OFFER_CONSTRUCTOR = 4,
  OFFER_VARIABLE = 6,
  OFFER_KEYWORD = 14,
  OFFER_CONSTANT = 21,
} OfferKind;

typedef struct {
  Arena *arena;
  Map seen;
  json_t *items;
} Offers;

static void add(Offers *offers, const char *word, OfferKind kind) {
  void **seen = map_place(offers->arena, &offers->seen, word, strlen(word));
  if (*seen != NULL)
    return;
  *seen = offers;
  json_array_append_new(offers->items,
                        json_pack("{s:s, s:i, s:s}", "label", word, "kind", (int)kind, "sortText",
                                  arena_format(offers->arena, "%09zu", offers->seen.count)));
}

static OfferKind kind_of(const Binder *binder) {
  if (binder->constructor != NULL)
    return OFFER_CONSTRUCTOR;
  const bool is_function =
      binder->definition != NULL && binder->definition->kind == EXPRESSION_LAMBDA;
  return is_function ? OFFER_FUNCTION : OFFER_VARIABLE;
}

static void add_predefined(void *offers, const char *word) {
  add(offers, word, OFFER_CONSTANT);
}

// The scanner knows which words a dialect reserves; `data` and `import` it leaves to the items.
static void add_keywords(Offers *offers, Dialect dialect) {
  for (TokenKind kind = TOKEN_TRUE; kind < TOKEN_FINISH; kind++) {
    const char *word = token_symbol(kind);
    if (isalpha((unsigned char)*word) && tokenize_word(offers->arena, word, dialect) == kind &&
        !(dialect == DIALECT_NORMAL && token_has_role(kind, ROLE_EFFECT)))
      add(offers, word, OFFER_KEYWORD);
  }
  if (dialect != DIALECT_IMP)
    add(offers, token_symbol(TOKEN_IMPORT), OFFER_KEYWORD);
  if (dialect_is_applicative(dialect))
    add(offers, token_symbol(TOKEN_DATA), OFFER_KEYWORD);
}

// The name, keyword or number that the cursor is in or just after; else the cursor.
static Span word_at(Arena *arena, Span cursor, Dialect dialect) {
  const Tokens tokens = tokenize_source(arena, cursor.source, dialect);
  VECTOR_EACH (i, &tokens) {
    const Span span = token_span(cursor.source, tokens.items[i]);
    if (source_encloses(span, cursor) && character_first_name(span).end == span.end)
      return span;
  }
  return cursor;
}

json_t *offer_list(Request *request) {
  Arena *arena = request->arena;
  const FrontendOptions *options = &request->settings->reading;
  const Dialect dialect = directive_peek(request->document->source, options).dialect;
  const Probe probe =
      probe_scope(arena, word_at(arena, request->cursor, dialect), dialect, *options);
  Offers offers = {arena, .items = json_array()};
  if (!probe.takes_name)
    return offers.items;
  for (size_t i = probe.visible.count; i-- > 0;) {
    const Binder *binder = probe.visible.items[i];
    if (binder->type == NULL && mention_is_spelt(arena, binder->span, binder->name))
      add(&offers, binder->name->text, kind_of(binder));
  }
  if (dialect_is_applicative(dialect))
    predefined_each(dialect, add_predefined, &offers);
  add_keywords(&offers, dialect);
  return offers.items;
}
