// Needs a resolved program; leaves its results printed, and its definitions among the globals. The
// terms run in order, but a continuation may go back to an earlier one, and then they go on from
// there.
#include "eval/job.h"

#include "eval/arguments.h"
#include "eval/k.h"
#include "eval/observe.h"
#include "eval/result.h"
#include "syntax/tree.h"

static const Term **translate_terms(Evaluator *evaluator, Expressions expressions) {
  Translator *translator = &evaluator->machine.translator;
  const Term **terms = (const Term **)lam_allocate(expressions.count + 1);
  translator->declared = evaluator->globals.environment->level;
  VECTOR_EACH (i, &expressions) {
    const Expression *expression = expressions.items[i];
    translator->callcc = NULL;
    if (translator->keeps_all)
      scopes_add(&evaluator->machine.pairs.scopes, expression,
                 !expression->span.source->is_library);
    terms[i] = tree_is_open(expression) ? globals_translate(translator, expression)
                                        : translate(translator, expression);
    if (translator->callcc != NULL && !tree_is_open(expression))
      observe_control(&evaluator->machine, translator->callcc);
  }
  return terms;
}

// Starts a new monitor, for one term. The count of steps goes on, whether or not they are shown.
static void watch(Evaluator *evaluator, const Job *job, bool is_shown) {
  Monitor *monitor = &evaluator->machine.monitor;
  const uint64_t steps = monitor->steps;
  EvalOptions options = *job->options;
  options.trace &= is_shown;
  options.derive &= is_shown;
  evaluator->machine.pairs.names = (Map){0}; // each derivation has its own footnotes
  monitor_destroy(monitor);
  *monitor = monitor_create(job->program, &options, &evaluator->sheet, evaluator->interrupted);
  monitor->steps = steps;
}

static bool is_definition(const Input *input) {
  return tree_is_open(machine_term_of(input));
}

// In `eager` a continuation may end another term than the one that was begun.
static void run_term(Evaluator *evaluator, const Job *job, const Term *term,
                     const Environment *globals) {
  Machine *machine = &evaluator->machine;
  watch(evaluator, job, !is_definition(machine->input));
  const Program *program = job->program;
  if (program->io != IO_NONE && machine_term_of(machine->input) == tree_last_expression(program)) {
    result_stream(machine, program, term, globals);
    return;
  }
  if (!is_definition(machine->input) && program->dialect != DIALECT_EAGER) {
    result_print(machine, job->options, term, globals, &evaluator->line_is_open);
    return;
  }
  const LamValue value = machine_run(machine, term, globals);
  if (!is_definition(machine->input)) {
    if (evaluator_is_at_prompt(evaluator))
      evaluator->result = (KeptValue){value, .is_there = true};
    result_conclude(machine, value, &evaluator->line_is_open);
    return;
  }
  monitor_finish(&machine->monitor);
  evaluator->globals.environment = globals_extend(machine->input->globals, value);
  if (evaluator_is_at_prompt(evaluator))
    evaluator->globals.definitions = lam_cons((LamValue)term, evaluator->globals.definitions);
}

static void run_terms(Evaluator *evaluator, const Job *job) {
  Machine *machine = &evaluator->machine;
  const Program *program = job->program;
  const Term **terms = translate_terms(
      evaluator, arguments_apply(machine->translator.arena, program, job->word_count, job->words));
  for (size_t next = 0; next < program->terms.count; next = machine->input->index + 1) {
    const Environment *globals = evaluator->globals.environment;
    // If nothing comes after, the collector may have whatever this term is done with.
    if (next + 1 == program->terms.count && !evaluator_is_at_prompt(evaluator))
      evaluator->globals.environment = &environment_empty;
    Input *input = COLLECTED_NEW(Input);
    *input = (Input){program, next, evaluator->globals.environment};
    machine->input = input;
    lam_start_new_blocks(); // these frames outlast any stream that the term makes
    run_term(evaluator, job, terms[next], globals);
    if (machine->input->program != program)
      return; // a continuation has ended an earlier input of the prompt
    if (!is_definition(machine->input))
      evaluator->globals.environment = machine->input->globals;
  }
}

static void run_on_k(Evaluator *evaluator, const Job *job) {
  Arena *arena = evaluator->machine.translator.arena;
  const Expressions terms = arguments_apply(arena, job->program, job->word_count, job->words);
  VECTOR_EACH (i, &terms)
    k_check(terms.items[i]);
  VECTOR_EACH (i, &terms)
    if (!tree_is_open(terms.items[i]))
      k_run(&evaluator->machine.monitor,
            k_load(arena, (Expressions){terms.items, i, 0}, terms.items[i]));
}

static void refresh_globals(Evaluator *evaluator, const Job *job) {
  Machine *machine = &evaluator->machine;
  const Strategy strategy = machine->strategy;
  machine_configure(machine, job->options, job->program->io);
  evaluator->globals.are_stale |= machine->strategy != strategy;
  if (machine->strategy != STRATEGY_BY_VALUE && evaluator->globals.are_stale) {
    watch(evaluator, job, false);
    machine->monitor.has_step_limit = false;
    globals_renew(&evaluator->globals, machine);
  }
}

void job_run(Evaluator *evaluator, const Job *job) {
  Machine *machine = &evaluator->machine;
  const EvalOptions *options = job->options;
  refresh_globals(evaluator, job);
  watch(evaluator, job, true);
  if (machine->is_shown)
    machine->store.arena = arena_create();
  if (job->program->dialect == DIALECT_IMP) {
    evaluator->imp.program = job->program;
    imp_run(&evaluator->imp, job->word_count, job->words);
  } else if (options->semantics == SEMANTICS_K) {
    run_on_k(evaluator, job);
  } else {
    run_terms(evaluator, job);
  }
}
