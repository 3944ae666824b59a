// Expressions and commands as one sort of tree, for what treats all four dialects alike.
#ifndef SYNTAX_NODE_H
#define SYNTAX_NODE_H

#include "syntax/ast.h"

// Just one of the two is set.
typedef struct {
  Expression *expression;
  Command *command;
} Node;

#define NODE(tree) ((Node){.expression = (tree)})

// The program's own text as one tree: each definition is a `let` around the items after it, and
// expressions follow each other as `;` has them. All else is shared with the program, so a change
// to that shows in both.
Node node_of_program(Arena *arena, const Program *program);

Span node_span(Node node);

// As `tree_child_count` and `tree_child`. The variable that a command sets is its first child.
size_t node_child_count(Node node);
Node node_child(Node node, size_t index);

// The variable of `x := e` or `?x`; else NULL.
Expression *node_assigned(Node node);

// As `binders_opened_at`.
void node_opened_at(Arena *arena, Node node, size_t child, Binders *binders);

// Appends all the binders that the node itself has.
void node_binders(Arena *arena, Node node, Binders *binders);

// The number of nodes in the tree.
size_t node_size(Node node);

#endif
