// What is in scope at each expression, for the views that show whole environments.
#ifndef SYNTAX_SCOPES_H
#define SYNTAX_SCOPES_H

#include "syntax/ast.h"

typedef struct InScope InScope;

// Start from `(Scopes){.arena = arena}`.
typedef struct {
  Arena *arena;
  Map by_expression;
  const InScope *defined; // by the terms so far
  Map by_definition;      // from each of those binders to its place in that list
} Scopes;

// Adds the next term of a program. What it defines is in scope in later ones, if `is_kept`.
void scopes_add(Scopes *scopes, const Expression *term, bool is_kept);

// The binders that no other hides there, outermost first. None for an expression that is unknown.
Binders scopes_at(Arena *arena, const Scopes *scopes, const Expression *expression);

// The same, but of the binders that terms define it has only those in `wanted`. Its cost does not
// grow with the number of the others.
Binders scopes_at_among(Arena *arena, const Scopes *scopes, const Expression *expression,
                        Binders wanted);

#endif
