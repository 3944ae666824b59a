// Reports unbound names of `eager` and `normal`, each once, with the likeliest cause.
#ifndef RESOLVE_UNBOUND_H
#define RESOLVE_UNBOUND_H

#include "resolve/scope.h"

// Brackets the resolving of a `let`'s definitions.
void unbound_enter_let(Scope *scope, Expression *let);
void unbound_leave_let(Scope *scope);

void unbound_report(Scope *scope, const Expression *variable);

#endif
