// The front end as one call: source text in, a resolved syntax tree out.
#ifndef RESOLVE_FRONTEND_H
#define RESOLVE_FRONTEND_H

#include "resolve/reading.h"

// Parses and resolves. Returns NULL after reporting why the program is refused.
Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options,
                       Diagnostics *diagnostics);

// The reading that `frontend_read` would choose, however far it got. Its messages stay held.
Reading frontend_choose_reading(Arena *arena, const Source *source, const FrontendOptions *options,
                                const Diagnostics *diagnostics);

// Whether the text holds nothing but blanks and comments.
bool frontend_is_blank(const Source *source);

// ---- frontend_scope.c: for a prompt

// Lets later inputs see a binder, unless they already do.
void frontend_define(FrontendScope *scope, Binder *binder);

// The binder that later inputs see under this name, or NULL.
Binder *frontend_find(FrontendScope *scope, const Name *name);

// If an imported file has changed, lets it be loaded anew, and all the user's that came after it.
void frontend_forget_changed(FrontendScope *scope);

#endif
