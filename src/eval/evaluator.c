// Running a whole program: its arguments, the definitions before it, and the fault that may end it.
#include "eval/evaluator.h"

#include "eval/binders.h"
#include "eval/result.h"
#include "syntax/tree.h"

#include <stdio.h>

typedef struct {
  const Program *program;
  const EvalOptions *options;
  size_t word_count;
  char *const *words;
} Request;

void evaluator_start(Evaluator *evaluator, Arena *arena, Dialect dialect,
                     const volatile sig_atomic_t *interrupted) {
  lam_start_heap();
  lam_callers_force = true;
  *evaluator = (Evaluator){.machine.translator = {.arena = arena, .dialect = dialect},
                           .imp = {.monitor = &evaluator->machine.monitor, .arena = arena},
                           .globals = &environment_empty,
                           .definitions = LAM_NIL,
                           .interrupted = interrupted};
}

// ---- Definitions --------------------------------------------------------------------------------

// A definition's term gives the tuple of what it binds.
static const Term *translate_definition(Translator *translator, const Program *program) {
  Arena *arena = translator->arena;
  const Expression *definition = program->terms.items[0];
  Expression *names = tree_unit(arena, definition->span);
  VECTOR_EACH (i, &program->defined) {
    Binder *binder = program->defined.items[i];
    VECTOR_PUSH(arena, &names->elements, tree_variable(arena, binder->span, binder->name, binder));
  }
  return translate(translator, binders_enclose(arena, definition, names, NULL));
}

static const Environment *extend_globals(const Environment *globals, LamValue values) {
  for (size_t i = 0; i < lam_width(values); i++)
    globals = environment_extend(globals, globals->level + 1, lam_component(values, i));
  return globals;
}

static void define(Evaluator *evaluator, const Program *program) {
  Machine *machine = &evaluator->machine;
  const Term *term = translate_definition(&machine->translator, program);
  const LamValue values = machine_run(machine, term, evaluator->globals);
  const Environment *globals = extend_globals(evaluator->globals, values);
  evaluator->definitions = lam_cons((LamValue)term, evaluator->definitions);
  evaluator->globals = globals;
  VECTOR_EACH (i, &program->defined)
    translate_declare(&machine->translator, program->defined.items[i]);
}

// A fault leaves thunks half forced, and `pure` has other values when it is traced. Neither lazy
// dialect has effects, so its definitions can just be made again.
static void redefine(Evaluator *evaluator) {
  const Environment *globals = &environment_empty;
  for (LamValue rest = lam_reverse(evaluator->definitions); rest != LAM_NIL; rest = lam_tail(rest))
    globals = extend_globals(
        globals, machine_run(&evaluator->machine, (const Term *)lam_head(rest), globals));
  evaluator->globals = globals;
  evaluator->globals_are_stale = false;
}

// ---- Programs -----------------------------------------------------------------------------------

static Expression *apply_to_arguments(Arena *arena, const Request *request, Expression *term) {
  const bool is_pure = request->program->dialect == DIALECT_PURE;
  const LamProgram description = {.kind = is_pure ? LAM_PROGRAM_TERMS : LAM_PROGRAM_VALUE};
  const LamArguments arguments =
      lam_read_arguments(&description, request->word_count, request->words);
  const Span span = term->span;
  for (size_t i = 0; i < arguments.count; i++) {
    LamValue integer;
    Expression *argument =
        lam_integer_parse(request->words[i], &integer)
            ? tree_integer(arena, span, arena_format(arena, "%s", lam_integer_text(integer)))
            : tree_boolean(arena, span, arguments.values[i] == LAM_TRUE);
    term = tree_apply(arena, span, term, argument);
  }
  return term;
}

static void run_terms(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  Translator *translator = &machine->translator;
  VECTOR_EACH (i, &request->program->terms) {
    Expression *expression = request->program->terms.items[i];
    translator->callcc = NULL;
    const Term *term =
        translate(translator, apply_to_arguments(translator->arena, request, expression));
    if (translator->callcc != NULL)
      observe_control(machine, translator->callcc);
    result_print(machine, request->options, term, evaluator->globals, &evaluator->line_is_open);
  }
}

// Definitions are made under a monitor that shows nothing.
static void prepare(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  const Strategy strategy = machine->strategy;
  result_configure(machine, request->options);
  EvalOptions quiet = *request->options;
  quiet.trace = quiet.derive = false;
  machine->monitor = monitor_create(request->program, &quiet, evaluator->interrupted);
  evaluator->globals_are_stale |= machine->strategy != strategy;
  if (machine->strategy != STRATEGY_BY_VALUE && evaluator->globals_are_stale) {
    machine->monitor.has_step_limit = false;
    redefine(evaluator);
    machine->monitor.has_step_limit = quiet.has_step_limit;
  }
}

static void run(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  const EvalOptions *options = request->options;
  machine->input = request->program;
  prepare(evaluator, request);
  if (request->program->is_definition) {
    define(evaluator, request->program);
    return;
  }
  machine->monitor = monitor_create(request->program, options, evaluator->interrupted);
  if (options->trace || options->derive)
    machine->store.arena = arena_create();
  if (request->program->dialect == DIALECT_IMP) {
    evaluator->imp.program = request->program;
    imp_run(&evaluator->imp, request->word_count, request->words);
  } else {
    run_terms(evaluator, request);
  }
}

// ---- Faults -------------------------------------------------------------------------------------

static bool is_at_prompt(const Evaluator *evaluator) {
  return evaluator->interrupted != NULL;
}

static bool was_interrupted(const Evaluator *evaluator) {
  return is_at_prompt(evaluator) && *evaluator->interrupted;
}

static void on_fault(void *context, LamStatus status, LamSite site, const char *severity,
                     const char *message) {
  Evaluator *evaluator = context;
  evaluator->fault = (Fault){status, (const Span *)site, severity, ""};
  snprintf(evaluator->fault.message, sizeof evaluator->fault.message, "%s", message);
  // A trace ends with the term that is stuck, which can be rebuilt only while the stack stands.
  const bool is_stuck = status == LAM_STATUS_ERROR || status == LAM_STATUS_TYPEERROR;
  if (is_stuck && evaluator->machine.now.term != NULL)
    observe_state(&evaluator->machine);
  siglongjmp(evaluator->landing, 1);
}

static void reset_machine(Machine *machine) {
  machine->now = (Frame){0};
  machine->value = machine->whole = 0;
  machine->demands = NULL;
}

// Writes what a fault has left unwritten. That may fault in turn, but then leaves nothing to write.
static void wind_up(Evaluator *evaluator) {
  reset_machine(&evaluator->machine);
  evaluator->globals_are_stale = true;
  if (evaluator->machine.strategy != STRATEGY_BY_VALUE)
    evaluator->globals = &environment_empty;
  const bool ends_line = evaluator->line_is_open && is_at_prompt(evaluator);
  evaluator->line_is_open = false;
  if (ends_line)
    lam_write_text("\n");
  if (!was_interrupted(evaluator))
    monitor_finish(&evaluator->machine.monitor);
}

// In the same words and form as a compiled program's.
static void report(Evaluator *evaluator, const Program *program, Diagnostics *diagnostics) {
  Fault *fault = &evaluator->fault;
  if (was_interrupted(evaluator))
    *fault = (Fault){LAM_STATUS_EXHAUSTED, NULL, "error", "interrupted"};
  evaluator->output_is_closed = fault->message[0] == '\0';
  diagnostics->error_count++;
  if (evaluator->output_is_closed || diagnostics->stream == NULL)
    return;
  if (fault->place != NULL && fault->place->source != NULL) {
    const Position position = source_position(*fault->place);
    fprintf(diagnostics->stream, "%s:%u:%u", fault->place->source->path, position.line,
            position.column);
  } else {
    fputs(program->source->path, diagnostics->stream);
  }
  fprintf(diagnostics->stream, ": %s: %s\n", fault->severity, fault->message);
}

static void run_guarded(Evaluator *evaluator, const Request *request) {
  if (sigsetjmp(evaluator->landing, 0) == 0)
    run(evaluator, request);
  else
    wind_up(evaluator);
  lam_flush();
}

int evaluator_run(Evaluator *evaluator, const Program *program, const EvalOptions *options,
                  size_t word_count, char *const *words, Diagnostics *diagnostics) {
  const LamReporting outer = lam_reporting;
  lam_reporting = (LamReporting){program->source->path, on_fault, evaluator};
  evaluator->fault.status = LAM_STATUS_VALUE;
  run_guarded(evaluator, &(Request){program, options, word_count, words});
  lam_reporting = outer;

  if (evaluator->fault.status != LAM_STATUS_VALUE)
    report(evaluator, program, diagnostics);
  Machine *machine = &evaluator->machine;
  monitor_destroy(&machine->monitor);
  if (machine->store.arena != NULL)
    arena_destroy(machine->store.arena);
  machine->store = (Store){0};
  if (evaluator->fault.status == LAM_STATUS_EXHAUSTED && is_at_prompt(evaluator))
    lam_reclaim();
  return (int)evaluator->fault.status;
}

int eval_run(Arena *arena, const Program *program, const EvalOptions *options, size_t word_count,
             char *const *words, Diagnostics *diagnostics) {
  Evaluator evaluator;
  evaluator_start(&evaluator, arena, program->dialect, NULL);
  return evaluator_run(&evaluator, program, options, word_count, words, diagnostics);
}
