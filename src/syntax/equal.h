// Whether two resolved trees are the same. They may come from different programs.
#ifndef SYNTAX_EQUAL_H
#define SYNTAX_EQUAL_H

#include "syntax/node.h"

// Start from `(Comparison){.arena = arena}`, which compares up to bound names.
typedef struct {
  Arena *arena;
  bool by_spelling;  // every name must be spelt alike, and it is not asked what binds it
  Map partners[2];   // from the binders on each side to those on the other
  Node differing[2]; // after a false answer: the first place, on each side
} Comparison;

bool equal_trees(Comparison *comparison, Node left, Node right);

// The same for just the two nodes, but for their children. Their binders then count as the same.
bool equal_nodes(Comparison *comparison, Node left, Node right);

// The two common questions.
bool equal_up_to_names(Expression *left, Expression *right);
bool equal_in_spelling(Expression *left, Expression *right);

#endif
