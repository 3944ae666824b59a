// Needs a resolved program; leaves its exit status. This sets up the runtime around one job, and
// catches the fault that may end it.
#include "eval/evaluator.h"

#include "eval/blame.h"
#include "eval/document.h"
#include "eval/fault.h"
#include "eval/job.h"
#include "eval/names.h"

#include <string.h>

enum { PATIENCE = 2 }; // in seconds, before an evaluation says that it is still running

void evaluator_start(Evaluator *evaluator, Arena *arena, Dialect dialect,
                     const volatile sig_atomic_t *interrupted) {
  lam_start_heap();
  lam_callers_force = true;
  *evaluator = (Evaluator){.machine.translator = {.arena = arena, .dialect = dialect},
                           .machine.pairs.scopes.arena = arena,
                           .imp = {.monitor = &evaluator->machine.monitor, .arena = arena},
                           .globals = {&environment_empty, .definitions = LAM_NIL},
                           .interrupted = interrupted};
}

void evaluator_define(Evaluator *evaluator, Binder *binder, LamValue value) {
  Translator *translator = &evaluator->machine.translator;
  translator->declared = evaluator->globals.environment->level;
  translate_declare(translator, binder);
  evaluator->globals.environment =
      environment_extend(evaluator->globals.environment, translator->declared, value);
}

// Each fault lands here, also one that comes while winding up or flushing. Only if the mask
// is saved does macOS learn that a jump has left the stack of a signal's handler.
static void run_guarded(Evaluator *evaluator, const Job *job) {
  if (sigsetjmp(evaluator->landing, true) == 0) {
    evaluator->has_timer = job->options->announces;
    if (evaluator->has_timer)
      lam_announce_after(PATIENCE);
    job_run(evaluator, job);
    evaluator_stop_timer(evaluator);
  } else {
    lam_forget_frames();
    fault_wind_up(evaluator);
  }
  document_close(&evaluator->sheet);
  lam_flush();
}

static const LamKnownForm *list_known_forms(Evaluator *evaluator, KnownForms forms) {
  if (forms.count == 0)
    return NULL;
  evaluator->known_forms =
      (LamKnownForm *)lam_allocate((forms.count + 1) * sizeof(LamKnownForm) / sizeof(LamValue));
  VECTOR_EACH (i, &forms)
    evaluator->known_forms[i] = (LamKnownForm){forms.items[i].name, forms.items[i].code};
  evaluator->known_forms[forms.count] = (LamKnownForm){0};
  return evaluator->known_forms;
}

// Points the runtime's globals at this evaluator and program.
static void attach_runtime(Evaluator *evaluator, const Program *program) {
  lam_reporting = (LamReporting){program->source->path, fault_catch,  evaluator,
                                 blame_locate,          blame_survey, false};
  memset(lam_callers, 0, sizeof lam_callers);
  lam_known_forms = list_known_forms(evaluator, program->known_forms);
  lam_constructors = evaluator->machine.translator.descriptions.items;
}

static void release_views(Evaluator *evaluator) {
  Machine *machine = &evaluator->machine;
  arena_destroy(evaluator->sheet.text.arena);
  monitor_destroy(&machine->monitor);
  if (machine->store.arena != NULL)
    arena_destroy(machine->store.arena);
  machine->store = (Store){0};
}

int evaluator_run(Evaluator *evaluator, const Program *program, const EvalOptions *options,
                  size_t word_count, char *const *words, Diagnostics *diagnostics) {
  const LamReporting outer = lam_reporting;
  evaluator->machine.latest_call = NULL;
  evaluator->imp.command = NULL;
  evaluator->fault.status = LAM_STATUS_VALUE;
  evaluator->fault.halt = HALT_NONE;
  attach_runtime(evaluator, program);
  document_open(&evaluator->sheet, options->layout);
  run_guarded(evaluator, &(Job){program, options, word_count, words});
  if (evaluator->fault.status != LAM_STATUS_VALUE && evaluator->fault.halt == HALT_NONE)
    fault_report(evaluator, diagnostics);
  lam_reporting = outer;
  release_views(evaluator);
  if (evaluator->fault.status == LAM_STATUS_EXHAUSTED && evaluator_is_at_prompt(evaluator))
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
