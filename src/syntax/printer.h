// What the printers of expressions and of commands share: where the text goes, and what decides
// whether a piece needs brackets.
#ifndef SYNTAX_PRINTER_H
#define SYNTAX_PRINTER_H

#include "syntax/print.h"

typedef struct {
  Text *text;
  const PrintOptions *options;
  const void *highlight; // until it has been printed
  size_t written;
  bool stopped; // nothing more is written, and the walk may end
} Printer;

// How tightly a form holds together, loosest first.
typedef enum {
  LEVEL_SEQUENCE,
  LEVEL_ASSIGN,
  LEVEL_IMPLIES,
  LEVEL_OR,
  LEVEL_AND,
  LEVEL_NOT,
  LEVEL_COMPARE,
  LEVEL_CONS,
  LEVEL_SUM,
  LEVEL_PRODUCT,
  LEVEL_NEGATE,
  LEVEL_APPLY,
  LEVEL_ARGUMENT,
  LEVEL_PROJECT,
} Level;

// What comes right after a piece. Each is taken in by all the open forms that take in the one
// before it: a `|` by `match`, a `;` by every form that binds names, an operator by `if` too.
typedef enum { NEXT_CLOSER, NEXT_BAR, NEXT_SEMICOLON, NEXT_OPERATOR } Next;

// Where a piece stands. A zeroed place, such as that between two keywords, takes anything.
typedef struct {
  Level level;
  Next next;
  bool breaks_lines; // on the outermost chain of `let`s and `;`s of a whole program
} Place;

// Where a type stands: in brackets; after a bound name; or as a field or before an arm's `->`.
typedef enum { TYPE_PLACE_ANY, TYPE_PLACE_NAME, TYPE_PLACE_FIELD } TypePlace;

Printer printer_start(Text *text, const PrintOptions *options);
bool printer_finish(Printer *printer);

void printer_write(Printer *printer, const char *string);

// A space, or a line end if the place breaks lines.
void printer_separate(Printer *printer, Place place);

// Go around a node's text. `printer_open` returns whether the node is the highlighted one.
bool printer_open(Printer *printer, const void *node, bool bracketed);
void printer_close(Printer *printer, bool highlighted, bool bracketed);

// Go around the elements of a tuple or a list. A tuple of one ends in a comma.
void printer_open_elements(Printer *printer, bool is_tuple);
void printer_close_elements(Printer *printer, bool is_tuple, size_t count);

void printer_string(Printer *printer, String string);
void printer_type(Printer *printer, const Annotation *type, TypePlace place);
void printer_fields(Printer *printer, Annotations fields); // each after a blank
void printer_binder(Printer *printer, const Binder *binder);
void printer_pattern(Printer *printer, const Pattern *pattern);
void printer_arm_pattern(Printer *printer, const Pattern *pattern);
void printer_expression(Printer *printer, const Expression *expression, Place place);
void printer_definition(Printer *printer, const Definition *definition);
void printer_item(Printer *printer, const Item *item);
void printer_command(Printer *printer, const Command *command, Place place);

#endif
