// Types as text.
#ifndef TYPES_SHOW_H
#define TYPES_SHOW_H

#include "types/type.h"

// Lengths in bytes: of a type in a message, and of what is shown of one too large to print.
enum { SHOW_LINE = 200, SHOW_PARAGRAPH = 1000 };

// Names variables 'a, 'b, ... in order of appearance, alike in all the types that it shows.
// It is spoiled by any other walk over the graph.
typedef struct {
  Arena *arena;
  size_t walk, variable_count;
  Map *numbers; // if set, they are 't1, 't2, ... instead, are kept here, and nothing spoils them
  bool was_cut; // the last type did not fit
} TypeNamer;

TypeNamer show_begin(TypeStore *store);

// A type longer than `limit` ends there in `...`, and costs no more than one of that length.
const char *show_type(TypeNamer *namer, Type *type, size_t limit);

// Adds a note to an error: where the type comes from.
void show_origin(const TypeStore *store, TypeNamer *namer, Type *type);

// The word that a type such as `int` or `tree 'a` starts with. For any other, "".
const char *show_name(const Type *type);

#endif
