// Reads a file as items of `pure`, and prints the verdict on each reduction as it is reached.
#include "driver/marking.h"

#include "driver/fitness.h"
#include "driver/load.h"
#include "eval/form.h"
#include "exercise/check.h"
#include "parse/directive.h"

#include <unistd.h>

void marking_begin(const Invocation *invocation, HeldMessages *findings) {
  diagnostic_hold(findings, invocation_colors(invocation, STDOUT_FILENO));
}

uint64_t marking_step_limit(const Invocation *invocation) {
  return invocation_has(invocation, OPTION_STEPS) ? invocation->settings[OPTION_STEPS].number
                                                  : FORM_STEPS;
}

static LamStatus load_reductions(Invocation *invocation, const Program **program) {
  FrontendOptions options = load_frontend_options(invocation);
  const Source *source;
  const LamStatus status = load_source(invocation, invocation->operands.items[0], &source);
  if (status != STATUS_OK)
    return status;
  const Heading heading = directive_peek(source, &options);
  if (heading.is_valid && heading.dialect != DIALECT_PURE &&
      (heading.has_line || options.has_dialect))
    return fitness_refuse_dialect(invocation, "check", 1 << DIALECT_PURE, heading.dialect);
  if (!heading.has_line) {
    options.has_dialect = true;
    options.dialect = DIALECT_PURE;
  }
  options.has_items = options.keeps_unused = true;
  return load_read(invocation, source, options, program);
}

static LamStatus check_one(Invocation *invocation, const Program *program,
                           const Reduction *reduction, LamStatus so_far) {
  HeldMessages findings;
  marking_begin(invocation, &findings);
  check_reduction(program, reduction, marking_step_limit(invocation), &findings.diagnostics);
  return invocation_print(invocation, diagnostic_release(invocation->arena, &findings),
                          findings.diagnostics.error_count > 0 ? LAM_STATUS_UNTRUE : so_far);
}

LamStatus marking_check(Invocation *invocation) {
  const Program *program = NULL;
  LamStatus status = load_reductions(invocation, &program);
  if (program == NULL || status != STATUS_OK)
    return status;
  if (!check_names(invocation->arena, program, &invocation->diagnostics))
    return LAM_STATUS_REFUSED;
  size_t count = 0;
  for (size_t i = 0; i < program->items.count && !invocation->output_has_failed; i++)
    if (program->items.items[i].kind == ITEM_REDUCTION) {
      status = check_one(invocation, program, program->items.items[i].reduction, status);
      count++;
    }
  if (count == 0)
    diagnostic_report(&invocation->diagnostics, SEVERITY_WARNING, (Span){0},
                      "'%s' has no reduction to check; one starts with 'eval NAME :'",
                      program->source->path);
  return status;
}
