// The life of a compiled program: set up, read the command line, run, and print the result.
#include "layered.h"

#include <signal.h>
#include <stdlib.h>

typedef struct {
  const LamProgram *program;
  size_t word_count;
  char **words;
  const LamArguments *arguments; // its values are where the collector sees them
} Run;

static Run run;

LamValue lam_initial_value(size_t index) {
  return run.arguments->values[index];
}

void lam_final_value(LamValue integer, size_t index) {
  if (run.arguments->shows_state)
    lam_print_variable(run.program->variables[index], integer);
}

LamValue lam_argument(LamValue index) {
  return (size_t)index / 2 < run.arguments->count ? run.arguments->values[index / 2] : LAM_UNIT;
}

static void run_value(void) {
  const LamArguments *arguments = run.program->applies_itself ? &(LamArguments){0} : run.arguments;
  if (run.program->stream.kind == LAM_STREAM_NONE) {
    lam_print_result(lam_drive(run.program->start, arguments, run.program->site));
    return;
  }
  LAM_PLACES(value, 1);
  *value = lam_drive(run.program->start, arguments, run.program->site);
  lam_run_stream(&run.program->stream, value, run.program->site);
}

// Takes the first term off a list, and leaves it in `term`, applied to the arguments.
static __attribute__((noinline)) void start_term(LamValue *terms, LamValue *term) {
  *term = lam_head(*terms);
  *terms = lam_tail(*terms);
  if (run.program->applies_last && *terms != LAM_NIL)
    return;
  for (size_t i = 0; i < run.arguments->count; i++) {
    const LamValue function = lam_force(lam_take(term));
    *term = lam_call1(function, run.arguments->values[i]);
  }
}

static void run_terms(void) {
  LAM_PLACES(terms, 1);
  LAM_PLACES(term, 1);
  *terms = run.program->start(0, 0, 0, 0, 0, 0);
  while (*terms != LAM_NIL) {
    start_term(terms, term);
    if (*terms == LAM_NIL && run.program->stream.kind != LAM_STREAM_NONE)
      lam_run_stream(&run.program->stream, term, run.program->site);
    else
      lam_print_normal_form(term, run.program->form_flags);
  }
}

// It ends the process itself: its caller would expect pinned registers to be as they were.
static int run_program(void *context LAM_UNUSED) {
  lam_start_layer();
  if (run.program->store.text != NULL)
    lam_load_store(run.program->store);
  const LamArguments arguments = lam_read_arguments(run.program, run.word_count, run.words);
  run.arguments = &arguments;
  if (run.program->kind == LAM_PROGRAM_VALUE)
    run_value();
  else if (run.program->kind == LAM_PROGRAM_TERMS)
    run_terms();
  else
    run.program->start(0, 0, 0, 0, 0, 0);
  lam_flush();
  exit(LAM_STATUS_VALUE);
}

void lam_main(const LamProgram *program, int argument_count, char **arguments) {
  // Output that cannot be written is a status, never a signal.
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  lam_reporting.path = program->path;
  lam_constructors = program->constructors;
  lam_known_forms = program->known_forms;
  lam_stretches = program->stretches;
  lam_excerpts = program->excerpts;
  lam_suspects = program->suspects;
  if (program->calls != NULL)
    lam_start_debugging(program->calls);
  run = (Run){program, argument_count > 0 ? (size_t)argument_count - 1 : 0, arguments + 1, NULL};
  lam_run_on_stack(run_program, NULL);
}
