// From text to a syntax tree whose names are not yet resolved.
#ifndef PARSE_PARSE_H
#define PARSE_PARSE_H

#include "parse/settings.h"

typedef enum {
  PARSE_DONE,
  PARSE_FAILED,
  PARSE_TOO_DEEP,
  PARSE_BAD_DIRECTIVE,
  PARSE_OTHER_FORM, // nothing was tried, since the text is plainly not of the form asked for
} ParseStatus;

typedef enum {
  TEXT_EXPRESSION,
  TEXT_UNANNOUNCED_EXPRESSION, // unless the text starts so that it has items
  TEXT_ITEMS,
  TEXT_SEVERAL_ITEMS, // unless the text is just one expression
} TextForm;

typedef struct {
  ParseStatus status;
  bool starts_by_declaring; // its first item is `f x = e`, `data` or `import`
} ParseResult;

// Settles the dialect of a program whose source and names are set, and fills in its terms, its
// items or its command. Only an expression or a command can be in `imp`, or be read by the line. A
// parse that is done may have met errors too, which `diagnostics` counts.
ParseResult parse_program(Arena *arena, Program *program, TextForm form,
                          const FrontendOptions *options, Diagnostics *diagnostics);

// Reports that a program of `normal` uses this word or operator of `eager`.
void parse_refuse_effect(Diagnostics *diagnostics, Span span, const char *spelling);

#endif
