// The tokens of a term, scanned only as they are asked for, so that an early error in a large text
// is met early. They are kept, since messages look back at them.
#ifndef PARSE_STREAM_H
#define PARSE_STREAM_H

#include "parse/scanner.h"

typedef struct {
  Arena *arena;
  Scanner *scanner;
  const Source *source;
  bool each_line; // a term ends with its line
  bool reads_mod; // as in FrontendOptions
  Tokens tokens;  // those of the current term so far
  Token ahead;    // the one after them
  TokenSet seen;  // the kinds of all so far
} Stream;

Stream stream_create(Arena *arena, Scanner *scanner, const Program *program);

// The same for a source that is not being parsed, past any `#lang` line.
Stream stream_of_source(Arena *arena, const Source *source, Dialect dialect);

// A stream of just these tokens of another.
Stream stream_of_tokens(const Stream *whole, Tokens tokens);

// Past the term's last token comes TOKEN_FINISH, with no width.
Token stream_token(Stream *stream, size_t index);

// Whether the kind occurs anywhere in the term, which this scans to its end.
bool stream_holds(Stream *stream, TokenKind kind);

// Moves on to the next line that has a token. False if there is none.
bool stream_next_term(Stream *stream);

#endif
