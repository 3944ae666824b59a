// Terms as books write them, where `xy` is two names: reading them so, and noticing them otherwise.
#ifndef RESOLVE_LETTERS_H
#define RESOLVE_LETTERS_H

#include "resolve/scope.h"

// Parts the words that the node itself has: one that it is, binds, or has as an argument.
void letters_part(Scope *scope, Expression *term);

// For a text that is not read so. Each may warn, once in a file, that it seems to be.
// `first` is what `scope->letters.free_count` was before the abstraction's body.
void letters_note_free(Scope *scope, Span name);
void letters_note_unused(Scope *scope, const Binder *binder, size_t first);

#endif
