// Where a view is written: as lines for a terminal or a pipe, or as one LaTeX document.
#ifndef SHOW_SHEET_H
#define SHOW_SHEET_H

#include "show/fit.h"
#include "support/text.h"

// They go around the redex of a line, in either form.
#define SHEET_MARK "\033[1;4m"
#define SHEET_UNMARK "\033[0m"

// A zeroed one is plain lines of any length.
typedef struct {
  bool is_latex;
  size_t width; // of the terminal, or 0
} Layout;

typedef struct {
  Layout layout;
  Text text; // what has been written; its owner may take it away
  Text line; // in LaTeX, the one that has not ended yet
  Namer namer;
  size_t part_count; // of the trees that have been set apart
} Sheet;

Sheet sheet_start(Arena *arena, Layout layout);

// Plain text, which need not end a line.
void sheet_write(Sheet *sheet, const char *bytes, size_t length);
void sheet_write_text(Sheet *sheet, const char *text);

// Writes the trees of a derivation, and what the names in them stand for. Leaves it empty.
void sheet_write_derivation(Sheet *sheet, Derivation *derivation);

void sheet_finish(Sheet *sheet);

#endif
