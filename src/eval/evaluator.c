// Running a whole program: its arguments, the definitions before it, and the fault that may end it.
#include "eval/evaluator.h"

#include "eval/blame.h"
#include "eval/document.h"
#include "eval/k.h"
#include "eval/names.h"
#include "eval/result.h"
#include "syntax/tree.h"

#include <stdio.h>
#include <string.h>

enum { PATIENCE = 2 }; // in seconds, before an evaluation says that it is still running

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
                           .machine.pairs.scopes.arena = arena,
                           .imp = {.monitor = &evaluator->machine.monitor, .arena = arena},
                           .globals = &environment_empty,
                           .definitions = LAM_NIL,
                           .interrupted = interrupted};
}

static bool is_at_prompt(const Evaluator *evaluator) {
  return evaluator->interrupted != NULL;
}

// ---- Definitions --------------------------------------------------------------------------------

// A definition's term gives the tuple of what it binds.
static const Term *translate_definition(Translator *translator, const Expression *definition) {
  Arena *arena = translator->arena;
  Expression *let = tree_copy_node(arena, definition);
  let->let.is_open = false;
  let->let.body = tree_unit(arena, definition->span);
  Binders defined = {0};
  tree_defined_binders(arena, definition, &defined);
  VECTOR_EACH (i, &defined) {
    Binder *binder = defined.items[i];
    VECTOR_PUSH(arena, &let->let.body->elements,
                tree_variable(arena, binder->span, binder->name, binder));
  }
  const Term *term = translate(translator, let);
  VECTOR_EACH (i, &defined)
    translate_declare(translator, defined.items[i]);
  return term;
}

static const Environment *extend_globals(const Environment *globals, LamValue values) {
  for (size_t i = 0; i < lam_width(values); i++)
    globals = environment_extend(globals, globals->level + 1, lam_component(values, i));
  return globals;
}

void evaluator_define(Evaluator *evaluator, Binder *binder, LamValue value) {
  Translator *translator = &evaluator->machine.translator;
  translator->declared = evaluator->globals->level;
  translate_declare(translator, binder);
  evaluator->globals = environment_extend(evaluator->globals, translator->declared, value);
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

// `\input. term input`: the runtime can call only a closure.
static Expression *await_input(Arena *arena, const Program *program, Expression *term) {
  static const Name name = {"input", sizeof "input" - 1, 0};
  Binder *input = tree_binder(arena, term->span, &name);
  input->index = program->binder_count;
  return tree_lambda(
      arena, term->span, tree_name_pattern(arena, input),
      tree_apply(arena, term->span, term, tree_variable(arena, term->span, &name, input)));
}

// The program's terms with what they are applied to. Bad arguments are refused before any runs.
static Expressions apply_terms(Arena *arena, const Request *request) {
  const Program *program = request->program;
  const Expression *last = tree_last_expression(program);
  Expressions applied = {0};
  VECTOR_EACH (i, &program->terms) {
    Expression *expression = program->terms.items[i];
    const bool is_last = expression == last;
    if (program->each_line || is_last)
      expression = apply_to_arguments(arena, request, expression);
    if (program->io != IO_NONE && is_last)
      expression = await_input(arena, program, expression);
    VECTOR_PUSH(arena, &applied, expression);
  }
  return applied;
}

static const Term **translate_terms(Evaluator *evaluator, Expressions expressions) {
  Translator *translator = &evaluator->machine.translator;
  const Term **terms = (const Term **)lam_allocate(expressions.count + 1);
  translator->declared = evaluator->globals->level;
  VECTOR_EACH (i, &expressions) {
    const Expression *expression = expressions.items[i];
    translator->callcc = NULL;
    if (translator->keeps_all)
      scopes_add(&evaluator->machine.pairs.scopes, expression,
                 !expression->span.source->is_library);
    terms[i] = tree_is_open(expression) ? translate_definition(translator, expression)
                                        : translate(translator, expression);
    if (translator->callcc != NULL && !tree_is_open(expression))
      observe_control(&evaluator->machine, translator->callcc);
  }
  return terms;
}

// The count of steps goes on, whether or not they are shown.
static void watch(Evaluator *evaluator, const Request *request, bool is_shown) {
  Monitor *monitor = &evaluator->machine.monitor;
  const uint64_t steps = monitor->steps;
  EvalOptions options = *request->options;
  options.trace &= is_shown;
  options.derive &= is_shown;
  evaluator->machine.pairs.names = (Map){0}; // each derivation has its own footnotes
  monitor_destroy(monitor);
  *monitor = monitor_create(request->program, &options, &evaluator->sheet, evaluator->interrupted);
  monitor->steps = steps;
}

static bool is_definition(const Input *input) {
  return tree_is_open(input->program->terms.items[input->index]);
}

// In `eager` a continuation may end another term than the one that was begun.
static void run_term(Evaluator *evaluator, const Request *request, const Term *term,
                     const Environment *globals) {
  Machine *machine = &evaluator->machine;
  watch(evaluator, request, !is_definition(machine->input));
  const Program *program = request->program;
  if (program->io != IO_NONE &&
      program->terms.items[machine->input->index] == tree_last_expression(program)) {
    result_stream(machine, program, term, globals);
    return;
  }
  if (!is_definition(machine->input) && program->dialect != DIALECT_EAGER) {
    result_print(machine, request->options, term, globals, &evaluator->line_is_open);
    return;
  }
  const LamValue value = machine_run(machine, term, globals);
  if (!is_definition(machine->input)) {
    evaluator->result = is_at_prompt(evaluator) ? value : 0;
    result_conclude(machine, value, &evaluator->line_is_open);
    return;
  }
  monitor_finish(&machine->monitor);
  evaluator->globals = extend_globals(machine->input->globals, value);
  if (is_at_prompt(evaluator))
    evaluator->definitions = lam_cons((LamValue)term, evaluator->definitions);
}

static void run_terms(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  const Program *program = request->program;
  const Term **terms = translate_terms(evaluator, apply_terms(machine->translator.arena, request));
  for (size_t next = 0; next < program->terms.count; next = machine->input->index + 1) {
    const Environment *globals = evaluator->globals;
    if (next + 1 == program->terms.count && !is_at_prompt(evaluator))
      evaluator->globals = &environment_empty; // nothing comes after, so none need be kept
    Input *input = COLLECTED_NEW(Input);
    *input = (Input){program, next, evaluator->globals};
    machine->input = input;
    run_term(evaluator, request, terms[next], globals);
    if (machine->input->program != program)
      return;
    if (!is_definition(machine->input))
      evaluator->globals = machine->input->globals;
  }
}

static void run_on_k(Evaluator *evaluator, const Request *request) {
  Arena *arena = evaluator->machine.translator.arena;
  const Expressions terms = apply_terms(arena, request);
  VECTOR_EACH (i, &terms)
    k_check(terms.items[i]);
  VECTOR_EACH (i, &terms)
    if (!tree_is_open(terms.items[i]))
      k_run(&evaluator->machine.monitor,
            k_load(arena, (Expressions){terms.items, i, 0}, terms.items[i]));
}

static void refresh_globals(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  const Strategy strategy = machine->strategy;
  result_configure(machine, request->options, request->program->io);
  evaluator->globals_are_stale |= machine->strategy != strategy;
  if (machine->strategy != STRATEGY_BY_VALUE && evaluator->globals_are_stale) {
    watch(evaluator, request, false);
    machine->monitor.has_step_limit = false;
    redefine(evaluator);
  }
}

static void run(Evaluator *evaluator, const Request *request) {
  Machine *machine = &evaluator->machine;
  const EvalOptions *options = request->options;
  refresh_globals(evaluator, request);
  watch(evaluator, request, true);
  if (machine->is_shown)
    machine->store.arena = arena_create();
  if (request->program->dialect == DIALECT_IMP) {
    evaluator->imp.program = request->program;
    imp_run(&evaluator->imp, request->word_count, request->words);
  } else if (options->semantics == SEMANTICS_K) {
    run_on_k(evaluator, request);
  } else {
    run_terms(evaluator, request);
  }
}

// ---- Faults -------------------------------------------------------------------------------------

static bool was_interrupted(const Evaluator *evaluator) {
  return is_at_prompt(evaluator) && *evaluator->interrupted;
}

static void on_fault(void *context, LamStatus status, LamSite site, const char *severity,
                     const char *message) {
  Evaluator *evaluator = context;
  lam_announce_after(0);
  evaluator->fault =
      (Fault){status, (const Span *)site, severity, "", evaluator->machine.monitor.halt};
  evaluator->machine.monitor.halt = HALT_NONE;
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
  machine->latest_call = NULL;
  machine->pairs.depth = 0;
}

// Writes what a fault has left unwritten. That may fault in turn, but then leaves nothing to write.
static void wind_up(Evaluator *evaluator) {
  const bool is_at_bottom = evaluator->fault.halt == HALT_AT_BOTTOM;
  reset_machine(&evaluator->machine);
  evaluator->globals_are_stale = true;
  if (evaluator->machine.strategy != STRATEGY_BY_VALUE)
    evaluator->globals = &environment_empty;
  const bool ends_line = evaluator->line_is_open && is_at_prompt(evaluator) && !is_at_bottom;
  evaluator->line_is_open = false;
  if (ends_line)
    lam_write_text("\n");
  if (!was_interrupted(evaluator))
    monitor_finish(&evaluator->machine.monitor);
  if (is_at_bottom)
    lam_write_text(strchr("\n ([", lam_last_written()) != NULL ? "⊥\n" : " ⊥\n");
}

// An interrupt may also have come as another fault: that of a read or a write which it cut short.
static void report(Evaluator *evaluator, Diagnostics *diagnostics) {
  Fault *fault = &evaluator->fault;
  if (was_interrupted(evaluator) && strstr(fault->message, LAM_INTERRUPTED) != fault->message) {
    *fault = (Fault){LAM_STATUS_EXHAUSTED, NULL, "error", LAM_INTERRUPTED, HALT_NONE};
    lam_waiters = (LamWaiters){0};
  }
  evaluator->output_is_closed = fault->message[0] == '\0';
  diagnostics->error_count++;
  if (!evaluator->output_is_closed && diagnostics->stream != NULL)
    lam_report(site_of(fault->place), fault->severity, fault->message);
}

static void run_guarded(Evaluator *evaluator, const Request *request) {
  if (sigsetjmp(evaluator->landing, 0) == 0) {
    lam_announce_after(request->options->announces ? PATIENCE : 0);
    run(evaluator, request);
    lam_announce_after(0);
  } else {
    lam_forget_frames();
    wind_up(evaluator);
  }
  document_close(&evaluator->sheet);
  lam_flush();
}

static const LamKnownForm *list_known_forms(Evaluator *evaluator, KnownForms forms) {
  if (forms.count == 0)
    return NULL;
  evaluator->known_forms = (LamKnownForm *)lam_allocate(2 * (forms.count + 1));
  VECTOR_EACH (i, &forms)
    evaluator->known_forms[i] = (LamKnownForm){forms.items[i].name, forms.items[i].code};
  evaluator->known_forms[forms.count] = (LamKnownForm){0};
  return evaluator->known_forms;
}

int evaluator_run(Evaluator *evaluator, const Program *program, const EvalOptions *options,
                  size_t word_count, char *const *words, Diagnostics *diagnostics) {
  const LamReporting outer = lam_reporting;
  lam_reporting =
      (LamReporting){program->source->path, on_fault, evaluator, blame_locate, blame_survey, false};
  evaluator->machine.latest_call = NULL;
  evaluator->imp.command = NULL;
  memset(lam_callers, 0, sizeof lam_callers);
  lam_known_forms = list_known_forms(evaluator, program->known_forms);
  lam_constructors = evaluator->machine.translator.descriptions.items;
  evaluator->fault.status = LAM_STATUS_VALUE;
  evaluator->fault.halt = HALT_NONE;
  document_open(&evaluator->sheet, options->layout);
  run_guarded(evaluator, &(Request){program, options, word_count, words});
  arena_destroy(evaluator->sheet.text.arena);
  if (evaluator->fault.status != LAM_STATUS_VALUE && evaluator->fault.halt == HALT_NONE)
    report(evaluator, diagnostics);
  lam_reporting = outer;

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
  if (options->names)
    program = names_find_all(arena, program, options->eta);
  evaluator_start(&evaluator, arena, program->dialect, NULL);
  translate_add_constructors(&evaluator.machine.translator, program->constructors);
  const int status = evaluator_run(&evaluator, program, options, word_count, words, diagnostics);
  return evaluator.fault.halt != HALT_NONE ? LAM_STATUS_VALUE : status;
}
