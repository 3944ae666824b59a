// What a stage's printer writes: text and, on request, marks that tie the text to the source.
// `--emit` takes the text alone; the page of all stages also takes the marks.
#ifndef SUPPORT_LISTING_H
#define SUPPORT_LISTING_H

#include "support/source.h"
#include "support/text.h"
#include "support/vector.h"

#include <stdbool.h>

// The line that starts at `offset` came from the expression at `origin`.
typedef struct {
  size_t offset;
  Span origin;
  bool opens_function;
  const char *summary; // where a function opens, if known: its closure and its convention
} LineMark;

// The bytes [start, end) spell a variable or a label.
typedef struct {
  size_t start, end;
  uint32_t identity; // the same wherever a program's listings name the same thing
  Span origin;       // the name in the source's binding, or else the expression that it holds
  bool binds;
} NameMark;

typedef struct {
  Text text;
  bool wants_marks;
  VECTOR(LineMark) lines;
  VECTOR(NameMark) names;
} Listing;

// Ends the current line, if any, and starts one that is `depth` levels in. Indentation stops
// growing at some depth, so that a listing's size stays in proportion to the program's.
void listing_line(Listing *listing, size_t depth, Span origin);

// Says that the current line opens a function.
void listing_open_function(Listing *listing, const char *summary);

void listing_name(Listing *listing, const char *spelling, uint32_t identity, Span origin,
                  bool binds);

#endif
