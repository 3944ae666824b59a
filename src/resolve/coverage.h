// Whether a `match` has an arm for every constructor.
#ifndef RESOLVE_COVERAGE_H
#define RESOLVE_COVERAGE_H

#include "resolve/scope.h"

// Warns if the arms, which are resolved, leave one out.
void coverage_check(const Scope *scope, const Expression *match);

#endif
