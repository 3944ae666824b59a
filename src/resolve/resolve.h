// Ties each name of a freshly parsed program to its binder, checks the rules that the grammars do
// not, and fills in the rest of the Program. Every fault is reported, not only the first.
#ifndef RESOLVE_RESOLVE_H
#define RESOLVE_RESOLVE_H

#include "resolve/scope.h"

void resolve_functional(Scope *scope); // `eager` and `normal`
void resolve_pure(Scope *scope);
void resolve_imp(Scope *scope);

#endif
