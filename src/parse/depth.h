// The limit on depth. The resolver's count is the exact one; the gauge lets the parser give up on
// a hopeless text without first building all of its tree.
#ifndef PARSE_DEPTH_H
#define PARSE_DEPTH_H

#include "parse/settings.h"
#include "parse/token.h"

// Nodes that are each the first child of the next, as in `a + b + c`.
typedef struct {
  const Expression *last;
  size_t length;
} Chain;

// Measures what the height of the parser's stack does not show. A zeroed gauge is at depth 0.
typedef struct {
  size_t brackets;
  VECTOR(Chain) chains; // those that may yet grow, in source order
  bool exceeded;
} DepthGauge;

void depth_note_token(DepthGauge *gauge, TokenKind kind);

// For each new node whose text starts with its first child.
void depth_note_link(Arena *arena, DepthGauge *gauge, const Expression *node);

// Reports that the program goes past FRONTEND_DEPTH_LIMIT here.
void depth_refuse(Diagnostics *diagnostics, Span span);

#endif
