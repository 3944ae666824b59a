// Changing what a function does with its result.
#ifndef OPT_RETURNS_H
#define OPT_RETURNS_H

#include "cps/builder.h"

// Writes what is to happen to `value`, in place of returning it. It must end the path.
typedef void ReturnWriter(void *context, Builder *builder, Atom *value, Span span);

// Rewrites the return or tail call at `place`. A tail call stops being one.
void returns_rewrite(Ir *ir, Term **place, ReturnWriter *writer, void *context);

// Calls `visit` on the place of each return and tail call of a function.
void returns_each(Function *function, void (*visit)(void *context, Term **place), void *context);

#endif
