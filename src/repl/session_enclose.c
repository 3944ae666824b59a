// Only the evaluator keeps definitions from one input to the next. For every other stage, an input
// is made a whole program, by putting before it the definitions that it needs:
//
//   a = 1                                   a = 1
//   b = 2      and the input  c + 1  give   c = a
//   c = a                                   c + 1
#include "repl/session.h"

#include "syntax/prune.h"
#include "syntax/tree.h"

#include <string.h>

// `between` are terms to go before the program's own. `*count` becomes that of the definitions.
static const Program *enclose(Arena *arena, const Session *session, const Program *program,
                              Expressions between, size_t *count) {
  if (program->dialect == DIALECT_IMP)
    return program;
  Program *whole = tree_with_term(arena, program, NULL);
  whole->terms.count = 0;
  VECTOR_EACH (i, &session->definitions)
    VECTOR_PUSH(arena, &whole->terms, session->definitions.items[i]->terms.items[0]);
  VECTOR_EACH (i, &between)
    VECTOR_PUSH(arena, &whole->terms, between.items[i]);
  VECTOR_PUSH(arena, &whole->terms, program->terms.items[0]);
  bool *is_optional = ARENA_ARRAY(arena, bool, whole->terms.count);
  memset(is_optional, true, session->definitions.count);
  whole->terms = prune_terms(arena, whole, is_optional);
  VECTOR_EACH (i, &session->definitions)
    whole->uses_effects |= !is_optional[i] && session->definitions.items[i]->uses_effects;
  whole->modules = session->scope.modules;
  whole->known_forms = session->known_forms;
  whole->constructors = session->constructors;
  *count = whole->terms.count - between.count - 1;
  return whole;
}

const Program *session_enclose(Arena *arena, const Session *session, const Program *program) {
  return enclose(arena, session, program, (Expressions){0}, &(size_t){0});
}

// Whether the program needs a definition that may hold a reference or a continuation. The type of
// such a one is not generalised, so what one input makes of it binds all later ones.
static bool shares_state(Arena *arena, const Session *session, const Program *program) {
  Program alone = *program;
  alone.uses_effects = false;
  return session_enclose(arena, session, &alone)->uses_effects;
}

Typing *session_type(Arena *arena, const Session *session, const Program *program,
                     TypeOptions options, Diagnostics *diagnostics) {
  const bool is_constrained = shares_state(arena, session, program);
  program =
      enclose(arena, session, program, is_constrained ? session->constraints : (Expressions){0},
              &options.earlier_definitions);
  return types_infer(arena, program, options, diagnostics);
}

// An input counts from before it runs, since one that faults may already have assigned.
bool session_admit_by_type(Session *session, const Program *program) {
  Arena *scratch = arena_create();
  const bool has_type = session_type(scratch, session, program, session->settings->typing,
                                     session->settings->diagnostics) != NULL;
  if (has_type && shares_state(scratch, session, program))
    VECTOR_PUSH(session->settings->arena, &session->constraints, program->terms.items[0]);
  arena_destroy(scratch);
  return has_type;
}
