// The stages of the front end in order: tree, then scope.
#include "resolve/reading.h"

#include "resolve/link.h"
#include "resolve/mod.h"
#include "resolve/resolve.h"

static Program *create_program(Arena *arena, const Source *source, const FrontendScope *scope) {
  Program *program = ARENA_NEW(arena, Program);
  program->source = source;
  program->names = scope != NULL ? scope->names : ARENA_NEW(arena, NameTable);
  if (scope == NULL)
    program->names->arena = arena;
  return program;
}

static void resolve_terms(Scope *scope) {
  Program *program = scope->program;
  if (program->dialect == DIALECT_IMP)
    resolve_imp(scope);
  else if (program->items.count > 0)
    link_program(scope);
  else if (program->dialect != DIALECT_PURE)
    resolve_functional(scope, program->terms.items[0]);
  else
    VECTOR_EACH (i, &program->terms)
      resolve_pure(scope, program->terms.items[i]);
}

static void resolve_names(Arena *arena, Reading *reading, const FrontendOptions *options,
                          Diagnostics *diagnostics) {
  Program *program = reading->program;
  FrontendScope nothing = {.names = program->names};
  FrontendScope *earlier = options->scope != NULL ? options->scope : &nothing;
  Scope scope = {arena,
                 program,
                 diagnostics,
                 options,
                 program->source,
                 program->items,
                 .earlier = earlier,
                 .letters.are_names = program->has_letters};
  program->binder_count = earlier->binder_count;
  program->library_count = earlier->library_count;
  resolve_terms(&scope);
  scope_return(&scope, 0);
  reading->too_deep = scope.too_deep;
  reading->has_slip = scope.has_slip && !scope.is_misjoined;
  reading->has_free = scope.has_free;
  reading->is_misjoined = scope.is_misjoined;
  reading->met_cursor = scope.met_cursor;
  reading->at_cursor = scope.at_cursor;
}

Reading reading_make(Arena *arena, const Source *source, TextForm form,
                     const FrontendOptions *options, const Diagnostics *diagnostics) {
  Messages *messages = ARENA_NEW(arena, Messages);
  messages->arena = arena;
  Reading reading = {.program = create_program(arena, source, options->scope),
                     .held = diagnostic_keep(messages, diagnostics)};
  FrontendOptions own = *options;
  own.unfinished = options->unfinished != NULL ? &reading.is_unfinished : NULL;

  reading.parse = mod_parse(arena, reading.program, form, own, options, &reading.held);
  reading.too_deep = reading.parse.status == PARSE_TOO_DEEP;
  if (reading.parse.status == PARSE_DONE)
    resolve_names(arena, &reading, &own, &reading.held);
  return reading;
}
