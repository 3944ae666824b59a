// Polymorphism. A type scheme is a type some of whose variables have LEVEL_GENERIC.
#ifndef TYPES_SCHEME_H
#define TYPES_SCHEME_H

#include "types/type.h"

// Makes generic, in place, each variable of the type that is deeper than the store's level.
void scheme_generalise(TypeStore *store, Type *type);

// The scheme with new variables for its generic ones. It shares the parts that have none.
Type *scheme_instantiate(TypeStore *store, Type *scheme);

#endif
