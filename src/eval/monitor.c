// Counting steps, and the layout of a trace.
#include "eval/monitor.h"

#include "eval/document.h"
#include "syntax/tree.h"

#include "lambda.h"

#include <inttypes.h>

Monitor monitor_create(const Program *program, const EvalOptions *options, Sheet *sheet,
                       const volatile sig_atomic_t *interrupted) {
  const DerivationKind kind =
      program->dialect == DIALECT_IMP ? DERIVATION_OF_COMMAND : DERIVATION_OF_VALUE;
  const bool marks = options->highlight || options->layout.is_latex;
  Monitor monitor = {.is_metered = options->has_step_limit || interrupted != NULL,
                     .traces = options->trace,
                     .derivation = options->derive ? derivation_create(kind) : NULL,
                     .has_step_limit = options->has_step_limit,
                     .step_limit = options->step_limit,
                     .has_unfolding_limit = options->has_unfolding_limit,
                     .unfolding_limit = options->unfolding_limit,
                     .interrupted = interrupted,
                     .trace = {options->rules, .has_no_arrows = options->semantics == SEMANTICS_K},
                     .pause = options->pause,
                     .sheet = sheet,
                     .printing = print_options_for(program)};
  monitor.is_active = monitor.is_metered || options->trace || options->derive;
  monitor.printing.highlight_open = marks ? SHEET_MARK : "";
  monitor.printing.highlight_close = marks ? SHEET_UNMARK : "";
  return monitor;
}

void monitor_destroy(Monitor *monitor) {
  if (monitor->derivation != NULL)
    derivation_destroy(monitor->derivation);
  if (monitor->scratch != NULL)
    arena_destroy(monitor->scratch);
  trace_forget(&monitor->trace);
  reducer_end(&monitor->reducer);
  *monitor = (Monitor){0};
}

void monitor_poll(const Monitor *monitor) {
  if (monitor->interrupted != NULL && *monitor->interrupted)
    lam_fault_interrupt();
}

void monitor_out_of_steps(const Monitor *monitor) {
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
            "out of steps: no result after %" PRIu64 "; to allow more, raise --steps",
            monitor->step_limit);
}

void monitor_halt(Monitor *monitor, Halt halt) {
  monitor->halt = halt;
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "halted");
}

void monitor_unfold(Monitor *monitor, uint64_t unfoldings) {
  if (monitor->has_unfolding_limit && unfoldings >= monitor->unfolding_limit)
    monitor_halt(monitor, HALT_AT_BOTTOM);
}

void monitor_step(Monitor *monitor, const char *rule) {
  monitor_poll(monitor);
  if (rule != NULL)
    monitor->trace.rule = rule;
  if (monitor->derivation != NULL && rule != NULL)
    derivation_rename(monitor->derivation, rule);
  if (monitor->has_step_limit && monitor->steps++ == monitor->step_limit)
    monitor_out_of_steps(monitor);
}

Text monitor_new_line(Monitor *monitor) {
  if (monitor->scratch != NULL)
    arena_destroy(monitor->scratch);
  monitor->scratch = arena_create();
  return (Text){.arena = monitor->scratch};
}

void monitor_print(const Monitor *monitor, Text *line, const Expression *expression,
                   const Expression *redex) {
  PrintOptions printing = monitor->printing;
  printing.highlight = redex;
  print_expression(line, &printing, expression);
}

void monitor_print_key(Text *line, size_t index, const char *name) {
  text_format(line, "%s%s ↦ ", index == 0 ? "" : ", ", name);
}

// Under `--unfold`, a state does not show how many unfoldings are left, and so is never the same.
static void refuse_repeat(Monitor *monitor, const char *state, uintptr_t next) {
  if (monitor->has_step_limit || monitor->has_unfolding_limit)
    return;
  const uint64_t period = trace_find_repeat(&monitor->trace, state, next);
  if (period > 0)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "the trace is back where it was %" PRIu64 " step%s ago, and so never ends; "
              "--steps=N shows more of it",
              period, period == 1 ? "" : "s");
}

static void mix_name(void *mixture, const Binder *binder) {
  enum { FACTOR = 31 };
  if (binder->definition != NULL)
    *(uintptr_t *)mixture = *(uintptr_t *)mixture * FACTOR + (uintptr_t)binder;
}

uintptr_t monitor_mix_names(const Expression *state, uintptr_t next) {
  if (next != 0)
    tree_each_use(state, mix_name, &next);
  return next;
}

void monitor_trace(Monitor *monitor, const char *label, Text *state, uintptr_t next) {
  Text line = {.arena = state->arena};
  trace_format(&monitor->trace, &line, label, text_string(state));
  lam_write(line.bytes, line.length);
  lam_flush();
  if (next == 0)
    return;
  refuse_repeat(monitor, text_string(state), next);
  if (monitor->pause.goes_on != NULL &&
      !monitor->pause.goes_on(monitor->pause.context, text_string(&line)))
    monitor_halt(monitor, HALT_ON_REQUEST);
}

static void check_size(Derivation *derivation) {
  if (!derivation_is_too_large(derivation))
    return;
  derivation_empty(derivation);
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
            "the derivation is larger than the limit of %d MiB; --steps=N shows how it starts",
            DERIVATION_LIMIT_IN_MIB);
}

void monitor_open(Monitor *monitor, Judgement judgement) {
  derivation_open(monitor->derivation, judgement.rule);
  for (JudgementPart part = 0; part < PART_OUTCOME; part++)
    derivation_set(monitor->derivation, part, judgement.parts[part]);
  check_size(monitor->derivation);
}

void monitor_close(Monitor *monitor, const char *outcome, const char *store) {
  derivation_set(monitor->derivation, PART_AFTER, store);
  derivation_close(monitor->derivation, outcome);
  check_size(monitor->derivation);
}

void monitor_finish(Monitor *monitor) {
  monitor->trace.line_count = 0;
  trace_forget(&monitor->trace);
  if (monitor->derivation == NULL)
    return;
  Sheet *sheet = monitor->sheet;
  sheet_write_derivation(sheet, monitor->derivation);
  if (!sheet->layout.is_latex)
    document_flush(sheet);
}
