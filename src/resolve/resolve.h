// Ties each name of a freshly parsed program to its binder, checks the rules that the grammars do
// not, and fills in the rest of the Program. Every fault is reported, not only the first.
#ifndef RESOLVE_RESOLVE_H
#define RESOLVE_RESOLVE_H

#include "resolve/scope.h"

// Each of these takes a term. What an open `let` or `letrec` defines stays in scope.
void resolve_functional(Scope *scope, Expression *expression); // `eager` and `normal`
void resolve_pure(Scope *scope, Expression *term);

void resolve_imp(Scope *scope);
bool resolve_is_condition(const Expression *expression); // of `imp`: or else it is an integer

// resolve_pattern.c. Binders from the index `first` on belong together, and their names must
// differ.
void resolve_binder(Scope *scope, Binder *binder, size_t first);
void resolve_pattern(Scope *scope, Pattern *pattern, size_t first);
void resolve_arm_pattern(Scope *scope, Pattern *pattern);

// Refuses the clauses of `f 0 = ...`, and returns whether it did.
bool resolve_refuse_clause(Scope *scope, const Definition *definition);

// resolve_type.c. The items declare types that may name each other.
void resolve_annotation(Scope *scope, Annotation *type, bool in_arm);
void resolve_data(Scope *scope, Items items);

#endif
