// A program as a reader divides it: the parts that can be pointed at, and the names.
//
// The parts are nearly the nodes of the syntax tree. But `f a b` is one call and `\x y. e` is one
// function; a definition and an arm are parts; and a pattern belongs to the part around it.
#ifndef PAGE_PARTS_H
#define PAGE_PARTS_H

#include "support/listing.h"
#include "syntax/ast.h"

#define PARTS_NONE SIZE_MAX

typedef struct {
  Span span;
  size_t parent;    // or PARTS_NONE
  const char *kind; // a word for the reader; the scripts know "function", "variable", "constant"
  const Name *name; // of a function that a definition names; else NULL
  Span lambda;      // of a function: its outermost abstraction
} Part;

typedef struct {
  Arena *arena;
  const Program *program;
  VECTOR(Part) parts;     // each before those within it, and otherwise in source order
  VECTOR(NameMark) names; // the identity of a bound name is its binder's index
  Map owners, binders;    // keyed by spans
  size_t module_count;    // of those that have their owners
} Parts;

Parts parts_collect(Arena *arena, const Program *program);

// The index of the part that a node with this span belongs to, or PARTS_NONE.
size_t parts_owner(const Parts *parts, Span span);

// The identity of the name that is bound at this span, or PARTS_NONE.
size_t parts_binder(const Parts *parts, Span span);

#endif
