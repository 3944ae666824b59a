// Ties each name of a freshly parsed program to its binder, checks the rules that the grammars do
// not, and fills in the rest of the Program. Every fault is reported, not only the first.
#ifndef SYNTAX_RESOLVE_H
#define SYNTAX_RESOLVE_H

#include "syntax/scope.h"

void resolve_functional(Scope *scope); // `eager` and `normal`
void resolve_pure(Scope *scope);
void resolve_imp(Scope *scope);

// Reports that a program of `normal` uses this word or operator of `eager`.
void resolve_refuse_effect(Diagnostics *diagnostics, Span span, const char *spelling);

#endif
