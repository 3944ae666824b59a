// Where items start and end, and what sort each is. That shows in the tokens alone, so each item is
// then parsed by itself.
#ifndef PARSE_ITEMS_H
#define PARSE_ITEMS_H

#include "parse/stream.h"

typedef struct {
  Tokens tokens; // a `data` or an `import` that is the keyword has that kind
  ItemKind kind; // ITEM_LET if it starts so, whether or not it has an `in`
  bool has_end;
  Span rival; // of one that starts with `data` or `import` as a name: the use that makes it so
} Piece;

typedef VECTOR(Piece) Pieces;

// Takes all the stream's tokens.
Pieces items_split(Stream *stream, Dialect dialect);

// Whether the text starts so that it has items, even if it is also a valid expression.
bool items_are_announced(Stream *stream, Dialect dialect);

// Whether a token that is not the first is on a later line than the one before it.
bool items_starts_line(const Source *source, Tokens tokens, size_t index);

// Among the tokens up to `last`: the first that seems meant to start an item, but could not because
// the one before was incomplete. 0 if there is none.
size_t items_find_swallowed(const Source *source, Tokens tokens, size_t last);

// Whether the text ends among arms or constructors that start their lines, so that more may follow.
bool items_end_in_arms(Stream *stream, Dialect dialect);

// Whether the token, on a line after a complete item, starts another.
bool items_may_start(const Source *source, Token token);

#endif
