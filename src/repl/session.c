// Carrying definitions from one input to the next: to the front end as a scope, to the evaluator as
// values, and to the other stages as terms before the input.
#include "repl/session.h"

#include "eval/names.h"
#include "parse/tokenize.h"
#include "syntax/prune.h"
#include "syntax/tree.h"

#include <string.h>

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

static void bind_it(Session *session);

static bool mentions_it(const Source *source, Dialect dialect) {
  Arena *scratch = arena_create();
  const Tokens tokens = tokenize_source(scratch, source, dialect);
  bool mentions = false;
  VECTOR_EACH (i, &tokens)
    mentions |= source_spells(token_span(source, tokens.items[i]), "it");
  arena_destroy(scratch);
  return mentions;
}

const Program *session_read(Session *session, const Source *source, FrontendOptions options) {
  const ReplSettings *settings = session->settings;
  if (session->last_input != NULL && session_owns_it(session) &&
      source_format(source->path) == SOURCE_TEXT && mentions_it(source, options.dialect))
    bind_it(session);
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
static bool admit_by_type(Session *session, const Program *program) {
  Arena *scratch = arena_create();
  const bool has_type = session_type(scratch, session, program, session->settings->typing,
                                     session->settings->diagnostics) != NULL;
  if (has_type && shares_state(scratch, session, program))
    VECTOR_PUSH(session->settings->arena, &session->constraints, program->terms.items[0]);
  arena_destroy(scratch);
  return has_type;
}

static void remember_forms(Session *session, const Program *program, Binders binders) {
  const ReplSettings *settings = session->settings;
  for (size_t i = 0; i < binders.count && program->dialect == DIALECT_PURE; i++) {
    Arena *scratch = arena_create();
    Binder *binder = binders.items[i];
    const Program *use = tree_with_term(scratch, program,
                                        tree_variable(scratch, binder->span, binder->name, binder));
    names_add(settings->arena, &session->known_forms, session_enclose(scratch, session, use),
              binder, settings->evaluation.eta);
    arena_destroy(scratch);
  }
}

// Whether the values of the definitions, as they were made, will not do for these options.
static bool needs_new_values(const Session *session, const EvalOptions *options) {
  const EvalOptions *usual = &session->settings->evaluation;
  return session->reading.dialect != DIALECT_IMP &&
         (options->semantics == SEMANTICS_K || options->semantics != usual->semantics ||
          options->closures != usual->closures || options->order != usual->order ||
          options->has_unfolding_limit != usual->has_unfolding_limit ||
          options->unfolding_limit != usual->unfolding_limit);
}

// Whether the term names input, output, or the making of a reference.
static bool may_act(const Expression *term) {
  static const Predefined acts[] = {PREDEFINED_PRINT, PREDEFINED_WRITE, PREDEFINED_READ,
                                    PREDEFINED_READLINE, PREDEFINED_REF};
  bool is_found = false;
  for (size_t i = 0; term->kind == EXPRESSION_PREDEFINED && i < sizeof acts / sizeof *acts; i++)
    is_found |= term->predefined == acts[i];
  for (size_t i = 0; !is_found && i < tree_child_count(term); i++)
    is_found = may_act(tree_child(term, i));
  return is_found;
}

// Of the definitions before the last term, the first that is made anew and may then act; or NULL.
static const Definition *find_acting(Expressions terms) {
  bool has_act = false;
  for (size_t i = 0; i + 1 < terms.count; i++) {
    has_act |= may_act(terms.items[i]);
    const Definitions *definitions = &terms.items[i]->let.definitions;
    VECTOR_EACH (j, definitions)
      if (has_act && !tree_is_function(&definitions->items[j]))
        return &definitions->items[j];
  }
  return NULL;
}

// Makes the definitions that the program needs again, in an evaluator of its own.
static int evaluate_apart(Session *session, const Program *program, const EvalOptions *options) {
  Arena *scratch = arena_create();
  Evaluator evaluator;
  evaluator_start(&evaluator, scratch, program->dialect, console_interrupt_flag());
  translate_add_constructors(&evaluator.machine.translator, session->constructors);
  program = session_enclose(scratch, session, program);
  const Definition *acting = find_acting(program->terms);
  if (acting != NULL)
    diagnostic_report(session->settings->diagnostics, SEVERITY_WARNING, acting->value->span,
                      "these options evaluate this again, with its input and output, and with new "
                      "references");
  const int status =
      evaluator_run(&evaluator, program, options, 0, NULL, session->settings->diagnostics);
  session->evaluator.output_is_closed = evaluator.output_is_closed;
  arena_destroy(scratch);
  return status;
}

static int run(Session *session, const Program *program, EvalOptions options) {
  const bool is_apart = program->dialect != DIALECT_IMP && !tree_is_open(program->terms.items[0]) &&
                        needs_new_values(session, &options);
  // The prompt may have been started in another dialect, with a semantics that only that one has.
  if (options.semantics == (program->dialect == DIALECT_EAGER ? SEMANTICS_NAME : SEMANTICS_K) ||
      (options.semantics == SEMANTICS_NAME && program->dialect != DIALECT_NORMAL))
    options.semantics = SEMANTICS_ENV;
  options.layout.is_latex &= options.trace || options.derive;
  session->evaluator.result = 0;
  console_begin_work(session->console);
  const int status = is_apart ? evaluate_apart(session, program, &options)
                              : evaluator_run(&session->evaluator, program, &options, 0, NULL,
                                              session->settings->diagnostics);
  console_end_work(session->console);
  return status;
}

static void keep_result(Session *session, const Program *program) {
  const LamValue result = session->evaluator.result;
  // An evaluation apart leaves no value, so the input is to be evaluated again, if that is
  // harmless.
  if (program->dialect == DIALECT_EAGER &&
      (result == LAM_UNIT || (result == 0 && may_act(program->terms.items[0]))))
    return;
  session->last_input = program;
  session->last_value = result;
}

// The program has one term, or a command.
static bool evaluate(Session *session, const Program *program, const EvalOptions *options) {
  const ReplSettings *settings = session->settings;
  if (settings->is_typed && !admit_by_type(session, program))
    return false;
  const int status = run(session, program, *options);
  if (program->dialect == DIALECT_IMP)
    define_all(session, &program->variables);
  else if (status == STATUS_OK && tree_is_open(program->terms.items[0]))
    VECTOR_PUSH(settings->arena, &session->definitions, program);
  else if (status == STATUS_OK)
    keep_result(session, program);
  return status == STATUS_OK;
}

static const Name *name_of_it(Session *session) {
  return name_intern(session->scope.names, "it", strlen("it"));
}

bool session_owns_it(Session *session) {
  return frontend_find(&session->scope, name_of_it(session)) == session->it;
}

// To the other stages, this is `let it = e`. So it is to a lazy evaluator, which has kept no part
// of a result that may have been endless.
static void bind_it(Session *session) {
  Arena *arena = session->settings->arena;
  Expression *term = session->last_input->terms.items[0];
  Binder *binder = tree_binder(arena, term->span, name_of_it(session));
  binder->index = session->scope.binder_count++;
  binder->definition = term;
  Definitions definitions = {0};
  VECTOR_PUSH(arena, &definitions, (Definition){tree_name_pattern(arena, binder), term});
  Program *program = tree_with_term(arena, session->last_input,
                                    tree_open_let(arena, EXPRESSION_LET, term->span, definitions));
  program->binder_count = session->scope.binder_count;
  session->last_input = NULL;
  if (session->last_value != 0)
    evaluator_define(&session->evaluator, binder, session->last_value);
  else if (run(session, program, session->settings->evaluation) != STATUS_OK)
    return;
  VECTOR_PUSH(arena, &session->definitions, program);
  frontend_define(&session->scope, binder);
  session->it = binder;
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
      if (options->names)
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
