// Carrying definitions from one input to the next: to the front end as a scope, to the evaluator as
// values, and to the other stages as `let`s around the input.
#include "repl/session.h"

#include "eval/binders.h"
#include "syntax/tree.h"

void session_start(Session *session, const ReplSettings *settings, Console *console,
                   Dialect dialect) {
  Arena *arena = settings->arena;
  *session = (Session){settings, console, .reading = settings->reading,
                       .scope.names = ARENA_NEW(arena, NameTable)};
  session->scope.names->arena = arena;
  session->reading.has_dialect = true;
  session->reading.dialect = dialect;
  session->reading.scope = &session->scope;
  session->reading.allow_definition = dialect != DIALECT_IMP;
  evaluator_start(&session->evaluator, arena, dialect, console_interrupt_flag());
}

const Program *session_read(Session *session, const Source *source, FrontendOptions options) {
  const ReplSettings *settings = session->settings;
  const Program *program = frontend_read(settings->arena, source, &options, settings->diagnostics);
  if (program != NULL)
    session->scope.binder_count = program->binder_count;
  return program;
}

bool session_can_read(const Source *source, FrontendOptions options) {
  Arena *scratch = arena_create();
  const bool is_read = frontend_read(scratch, source, &options, &(Diagnostics){0}) != NULL;
  arena_destroy(scratch);
  return is_read;
}

static void define_all(Session *session, const Binders *binders) {
  VECTOR_EACH (i, binders)
    frontend_define(&session->scope, binders->items[i]);
}

static void remember(Session *session, const Program *definition) {
  VECTOR_PUSH(session->settings->arena, &session->definitions, definition);
  define_all(session, &definition->defined);
}

// Whether the program needs a definition that may hold a reference or a continuation. The type of
// such a one is not generalised, so what one input makes of it binds all later ones.
static bool shares_state(const Session *session, const Program *program) {
  Program alone = *program;
  alone.uses_effects = false;
  return session_enclose(session, &alone)->uses_effects;
}

// An input counts from before it runs, since one that faults may already have assigned.
static bool admit_by_type(Session *session, const Program *program) {
  if (session_type(session, program) == NULL)
    return false;
  if (shares_state(session, program))
    VECTOR_PUSH(session->settings->arena, &session->constraints, program);
  return true;
}

bool session_evaluate(Session *session, const Program *program, const EvalOptions *options) {
  const ReplSettings *settings = session->settings;
  if (settings->is_typed && !admit_by_type(session, program))
    return false;
  console_begin_work(session->console);
  const int status =
      evaluator_run(&session->evaluator, program, options, 0, NULL, settings->diagnostics);
  console_end_work(session->console);
  if (program->dialect == DIALECT_IMP)
    define_all(session, &program->variables);
  else if (status == STATUS_OK && program->is_definition)
    remember(session, program);
  return status == STATUS_OK;
}

static void mark_needed(const Expression *expression, bool *needed) {
  if (expression->kind == EXPRESSION_VARIABLE && expression->variable.binder != NULL)
    needed[expression->variable.binder->index] = true;
  for (size_t i = 0; i < tree_child_count(expression); i++)
    mark_needed(tree_child(expression, i), needed);
}

static bool is_needed(const Program *definition, const bool *needed) {
  VECTOR_EACH (i, &definition->defined)
    if (needed[definition->defined.items[i]->index])
      return true;
  return false;
}

// `*forms` grows by the number of `let` and `letrec` forms that are put around the program.
static const Program *enclose(const Session *session, const Program *program, size_t *forms) {
  if (program->dialect == DIALECT_IMP)
    return program;
  Arena *arena = session->settings->arena;
  bool uses_effects = program->uses_effects;
  Expression *term = program->terms.items[0];
  bool *needed = ARENA_ARRAY(arena, bool, program->binder_count);
  mark_needed(term, needed);
  for (size_t i = session->definitions.count; i-- > 0;) {
    const Program *definition = session->definitions.items[i];
    if (!is_needed(definition, needed))
      continue;
    mark_needed(definition->terms.items[0], needed);
    term = binders_enclose(arena, definition->terms.items[0], term, forms);
    uses_effects |= definition->uses_effects;
  }
  Program *whole = tree_with_term(arena, program, term);
  whole->uses_effects = uses_effects;
  return whole;
}

const Program *session_enclose(const Session *session, const Program *program) {
  return enclose(session, program, NULL);
}

// `c1; c2; e`, where `e` is the program.
static const Program *after_constraints(const Session *session, const Program *program) {
  Arena *arena = session->settings->arena;
  Expression *term = program->terms.items[0];
  for (size_t i = session->constraints.count; i-- > 0;)
    term = tree_binary(arena, term->span, OPERATOR_SEQUENCE,
                       session->constraints.items[i]->terms.items[0], term);
  return tree_with_term(arena, program, term);
}

Typing *session_type(const Session *session, const Program *program) {
  const ReplSettings *settings = session->settings;
  TypeOptions options = settings->typing;
  if (shares_state(session, program))
    program = after_constraints(session, program);
  program = enclose(session, program, &options.earlier_definitions);
  return types_infer(settings->arena, program, options, settings->diagnostics);
}
