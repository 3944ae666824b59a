// Loads a program on the compiler's stack, and evaluates it on one that LAMBDA_STACK caps.
#include "driver/evaluate.h"

#include "driver/load.h"
#include "repl/session.h"
#include "system/stack.h"

#include <unistd.h>

typedef struct {
  Invocation *invocation;
  const Program *program;
} Evaluation;

EvalOptions evaluate_options(const Invocation *invocation) {
  const Setting *settings = invocation->settings;
  return (EvalOptions){
      .semantics = (Semantics)settings[OPTION_SEMANTICS].number,
      .order = (Order)settings[OPTION_ORDER].number,
      .trace = settings[OPTION_TRACE].given,
      .derive = settings[OPTION_DERIVE].given,
      .has_step_limit = settings[OPTION_STEPS].given,
      .step_limit = settings[OPTION_STEPS].number,
      .has_unfolding_limit = settings[OPTION_UNFOLD].given,
      .unfolding_limit = settings[OPTION_UNFOLD].number,
      .rules = settings[OPTION_RULES].given,
      .closures = settings[OPTION_CLOSURES].given,
      .layout = invocation_layout(invocation),
      .church = settings[OPTION_CHURCH].given,
      .eta = settings[OPTION_ETA].given,
      .names = settings[OPTION_NAMES].given,
      .highlight = invocation_colors(invocation, STDOUT_FILENO),
      .announces = !settings[OPTION_TRACE].given,
  };
}

static int evaluate(void *context) {
  const Evaluation *evaluation = context;
  Invocation *invocation = evaluation->invocation;
  const EvalOptions options = evaluate_options(invocation);
  lam_explain_interrupts();
  return eval_run(invocation->arena, evaluation->program, &options, invocation->arguments.count,
                  invocation->arguments.items, &invocation->diagnostics);
}

LamStatus evaluate_program(Invocation *invocation) {
  Evaluation *evaluation = ARENA_NEW(invocation->arena, Evaluation);
  evaluation->invocation = invocation;
  const LamStatus status = load_runnable(invocation, &evaluation->program);
  if (status != STATUS_OK)
    return status;
  if (invocation->session != NULL) {
    const EvalOptions options = evaluate_options(invocation);
    return session_evaluate(invocation->session, evaluation->program, &options) ? STATUS_OK
                                                                                : LAM_STATUS_ERROR;
  }
  stack_run_program(evaluation->program->source->path, evaluate, evaluation);
}
