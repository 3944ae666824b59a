// Reports unbound names of `eager` and `normal`, each once, with the likeliest cause.
#ifndef RESOLVE_UNBOUND_H
#define RESOLVE_UNBOUND_H

#include "resolve/scope.h"

// A zeroed struct has seen nothing.
typedef struct {
  Map reported;
  Map after_rec;        // the `f` of each `let rec f`, which defines a function named `rec`
  Map misjoined;        // from a name to the Misjoin that may have left it unbound
  bool has_misjoined;   // that has been filled
  Expressions defining; // the `let`s whose definitions are being resolved
  size_t effort;        // spent on searching for causes
} Unbound;

// Brackets the resolving of a `let`'s definitions.
void unbound_enter_let(Unbound *unbound, const Scope *scope, Expression *let);
void unbound_leave_let(Unbound *unbound);

void unbound_report(Unbound *unbound, Scope *scope, const Expression *variable);

#endif
