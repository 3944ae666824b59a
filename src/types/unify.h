// Unification, the one way in which inference learns about a type.
#ifndef TYPES_UNIFY_H
#define TYPES_UNIFY_H

#include "types/type.h"

// Makes `found`, the type of what stands at `span`, equal to the type that its context needs.
// If they clash, it reports both, and where the parts that differ came from, and refuses.
void unify(TypeStore *store, Span span, Type *found, Type *needed);

#endif
