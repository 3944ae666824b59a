// Carrying definitions from one input to the next: to the front end as a scope, and to the
// evaluator as values.
#include "repl/session.h"

#include "eval/names.h"
#include "parse/directive.h"
#include "repl/it.h"
#include "syntax/spelling.h"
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
  session->reading.is_expression = dialect == DIALECT_IMP;
  evaluator_start(&session->evaluator, arena, dialect, console_interrupt_flag());
}

// The front end would blame `--lang`, which need not be what chose the prompt's dialect.
static bool check_dialect(const Session *session, const Source *source) {
  const Heading heading = directive_peek(source, &session->reading);
  if (heading.dialect == session->reading.dialect)
    return true;
  const char *wanted = spelling_of_dialect(heading.dialect);
  diagnostic_report(session->settings->diagnostics, SEVERITY_ERROR, (Span){0},
                    "the input says '#lang %s', but the prompt is in %s; ':lang %s' changes that",
                    wanted, spelling_of_dialect(session->reading.dialect), wanted);
  return false;
}

const Program *session_read(Session *session, const Source *source, FrontendOptions options) {
  const ReplSettings *settings = session->settings;
  if (!check_dialect(session, source))
    return NULL;
  it_bind_if_named(session, source);
  frontend_forget_changed(&session->scope);
  const Program *program = frontend_read(settings->arena, source, &options, settings->diagnostics);
  if (program == NULL)
    return NULL;
  session->scope.binder_count = program->binder_count;
  session->scope.library_count = program->library_count;
  session->scope.constructor_count += (uint32_t)program->constructors.count;
  VECTOR_EACH (i, &program->constructors)
    VECTOR_PUSH(settings->arena, &session->constructors, program->constructors.items[i]);
  translate_add_constructors(&session->evaluator.machine.translator, program->constructors);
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

// For `--names`.
static void remember_forms(Session *session, const Program *program, Binders binders) {
  const ReplSettings *settings = session->settings;
  VECTOR_EACH (i, &binders) {
    Arena *scratch = arena_create();
    Binder *binder = binders.items[i];
    const Program *use = tree_with_term(scratch, program, tree_use(scratch, binder));
    names_add(settings->arena, &session->known_forms, session_enclose(scratch, session, use),
              binder, settings->evaluation.eta);
    arena_destroy(scratch);
  }
}

// The program has one term, or a command.
static bool evaluate(Session *session, const Program *program, const EvalOptions *options) {
  const ReplSettings *settings = session->settings;
  if (settings->is_typed && !session_admit_by_type(session, program))
    return false;
  const bool has_succeeded = session_run(session, program, *options);
  if (program->dialect == DIALECT_IMP)
    define_all(session, &program->variables);
  else if (has_succeeded && tree_is_open(program->terms.items[0]))
    VECTOR_PUSH(settings->arena, &session->definitions, program);
  else if (has_succeeded)
    it_keep_result(session, program);
  return has_succeeded;
}

// An item or a module counts as soon as its terms have run, whatever happens to those after it.
bool session_evaluate(Session *session, const Program *program, const EvalOptions *options) {
  if (program->dialect == DIALECT_IMP)
    return evaluate(session, program, options);
  Arena *arena = session->settings->arena;
  const Items items = program->items;
  const Modules modules = program->modules;
  for (size_t done = 0, item = 0, module = 0;; done++) {
    for (; item < items.count && items.items[item].term_count <= done; item++) {
      define_all(session, &items.items[item].defined);
      if (options->names && program->dialect == DIALECT_PURE)
        remember_forms(session, program, items.items[item].defined);
    }
    for (; module < modules.count && modules.items[module]->term_count <= done; module++)
      VECTOR_PUSH(arena, &session->scope.modules, modules.items[module]);
    if (done == program->terms.count)
      return true;
    Program *one = tree_with_term(arena, program, program->terms.items[done]);
    one->known_forms = session->known_forms;
    if (!evaluate(session, one, options))
      return false;
  }
}
