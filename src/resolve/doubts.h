// Warnings about programs that are valid, but hardly what was meant. Each takes resolved trees.
#ifndef RESOLVE_DOUBTS_H
#define RESOLVE_DOUBTS_H

#include "resolve/scope.h"

// Warns of an arm that can never fit, and is then false. `outer` is the `match` in one of whose
// arms this one is, or NULL.
bool doubts_check_arms(const Scope *scope, const Expression *match, const Expression *outer);

// Warns of `[1; 2]`.
void doubts_check_list(const Scope *scope, const Expression *list);

// Warns of a line that is an argument of what can be no function, and is then false.
bool doubts_check_argument(const Scope *scope, const Expression *apply);

// For the items of `pure`: warns of a free name that a later item defines.
void doubts_check_order(const Scope *scope);

#endif
