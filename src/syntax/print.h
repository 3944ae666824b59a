// Syntax trees as text, on one line, with the fewest brackets with which they read back. The
// printer looks only at the names of variables and binders, so a tree need not be resolved; it
// is up to whoever builds one to avoid capture.
#ifndef SYNTAX_PRINT_H
#define SYNTAX_PRINT_H

#include "support/text.h"
#include "syntax/node.h"

#include <stdio.h>

// Past `dialect` and `tuple_base`, a zeroed field asks for nothing.
typedef struct {
  Dialect dialect;
  unsigned tuple_base;

  // An Expression or a Command. Its first occurrence is put between the two strings.
  const void *highlight;
  const char *highlight_open, *highlight_close;

  // Gives the tree to print in a variable's place, or the variable itself. It is asked again
  // about the variables within that tree, and may be asked about one variable several times.
  const Expression *(*substitute)(void *context, const Expression *variable);
  void *context;

  FILE *stream; // the text is moved here as it grows, and at the end
  size_t limit; // after about this many bytes, the rest is `...`
} PrintOptions;

// Each appends to `text`. False means that the limit cut it short or that the stream failed.
bool print_expression(Text *text, const PrintOptions *options, const Expression *expression);
bool print_pattern(Text *text, const PrintOptions *options, const Pattern *pattern);
bool print_node(Text *text, const PrintOptions *options, Node node);

// A tree in the program's dialect, cut to what a message can hold.
const char *print_briefly(Arena *arena, const Program *program, Node node);

// The options with which the program's own dialect and tuple base read a tree back.
PrintOptions print_options_for(const Program *program);

// A whole program, under a `#lang` line unless it is plain `eager`. Its outermost `let`s and `;`s
// each end a line, and so does each term. Of items, it has those that are written in the file.
void print_program(Text *text, const Program *program);
void print_program_body(Text *text, const Program *program); // with no `#lang` line

#endif
