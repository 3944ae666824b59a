// The names that are in scope during a walk over the tree, and how deep the walk is.
#ifndef RESOLVE_SCOPE_H
#define RESOLVE_SCOPE_H

#include "parse/settings.h"

typedef struct {
  Binder *binder, *hidden;
} Binding;

typedef struct Unbound Unbound;

// For letters.c.
typedef struct {
  bool are_names;
  bool has_warned;
  size_t free_count; // of the uses of free names so far
  Table sightings;
} Letters;

// The state of the walk over one file.
typedef struct {
  Arena *arena;
  Program *program;
  Diagnostics *diagnostics;
  const FrontendOptions *options;
  const Source *source;
  Items items;
  Unbound *unbound;  // made when it is first needed
  Map library_names; // from each to its module
  bool has_read_library;
  FrontendScope *earlier;   // the walk binds in its `innermost`, and puts all back
  VECTOR(Binding) bindings; // the walk's own, outermost first; its count marks a point to return to
  Letters letters;
  const Binder *within;    // the function or item that the walk is in, for `apply.within`
  const Expression *match; // the innermost whose arms the walk is in
  Binders at_cursor;       // those of `bindings`, when the walk was at the options' cursor
  bool met_cursor;
  size_t depth;
  bool too_deep;
  bool has_free;     // a name of `eager` or `normal` is unbound, and is allowed to be
  bool has_slip;     // an unbound name is a misspelling, or a word of another language
  bool is_misjoined; // one is due to definitions that no ',' parts
} Scope;

// Where a name's innermost binder is kept.
Binder **scope_place(FrontendScope *earlier, const Name *name);

// Gives the binder its index, and lets it hide any other of its name.
void scope_bind(Scope *scope, Binder *binder);

// The same for one that has its index, from another file.
void scope_reveal(Scope *scope, Binder *binder);

// As `scope_bind`, for a name that is unbound. It outlasts every `scope_return`, until undone.
void scope_bind_outermost(Scope *scope, Binder *binder);
void scope_unbind_outermost(Scope *scope, const Binder *binder);

// Undoes every binding after the first `count`.
void scope_return(Scope *scope, size_t count);

// NULL if the name is unbound.
Binder *scope_find(const Scope *scope, const Name *name);

// The name that a type is bound under.
const Name *scope_type_name(const Scope *scope, const Name *name);

void scope_report(const Scope *scope, Severity severity, Span span, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

// The span's text in quotation marks.
const char *scope_quote(const Scope *scope, Span span);

// Ties a variable to its binder and counts the use. False if it has none.
bool scope_use(Scope *scope, Expression *variable);

// Notes that the walk goes into a definition of this `let`. Returns what `within` was.
const Binder *scope_enter_definition(Scope *scope, const Expression *let,
                                     const Definition *definition);

// Goes one level down, to be undone by `scope_ascend`. False, past the limit, ends the walk.
bool scope_descend(Scope *scope, Span span);
void scope_ascend(Scope *scope);

#endif
