// Terms of `pure` with numbers for their variables, as a graph in which equal parts are one.
#ifndef NAMELESS_GRAPH_H
#define NAMELESS_GRAPH_H

#include "support/table.h"
#include "syntax/ast.h"

typedef enum {
  SUBTERM_VARIABLE, // `number` binders out, from 0
  SUBTERM_OUTER,    // variable `number` of those that are bound outside the term
  SUBTERM_FREE_NAME,
  SUBTERM_NUMERAL,
  SUBTERM_LAMBDA,
  SUBTERM_FIX, // binds one variable, which stands for the node itself
  SUBTERM_APPLY,
} SubtermKind;

// A `let` is an application of an abstraction.
typedef struct Subterm Subterm;
struct Subterm {
  SubtermKind kind;
  uint32_t number;
  const char *text;         // a free name, a numeral's digits, or a parameter's name if it is kept
  const Subterm *parts[2];  // the body; or the function and the argument
  uint32_t id;              // dense, and greater than those of its parts
  const Expression *origin; // the first that made it
};

typedef struct {
  Arena *arena;
  bool keeps_names;
  Map nodes;
  Table marks; // by the index of a binder
} NamelessGraph;

NamelessGraph nameless_create(Arena *arena, bool keeps_names);

// Adds a resolved term. `outer` gets the binders outside it that it names, by their numbers.
const Subterm *nameless_add(NamelessGraph *graph, const Expression *term, Binders *outer);

#endif
