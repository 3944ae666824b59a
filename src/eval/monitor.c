// Counting steps, and the layout of a trace.
#include "eval/monitor.h"

#include "lambda.h"

#include <inttypes.h>

Monitor monitor_create(const Program *program, const EvalOptions *options,
                       const volatile sig_atomic_t *interrupted) {
  Monitor monitor = {.is_metered = options->has_step_limit || interrupted != NULL,
                     .traces = options->trace,
                     .derivation = options->derive ? derivation_create() : NULL,
                     .has_step_limit = options->has_step_limit,
                     .step_limit = options->step_limit,
                     .interrupted = interrupted,
                     .printing = print_options_for(program)};
  monitor.is_active = monitor.is_metered || options->trace || options->derive;
  monitor.printing.highlight_open = options->highlight ? "\033[1;4m" : "";
  monitor.printing.highlight_close = options->highlight ? "\033[0m" : "";
  return monitor;
}

void monitor_destroy(Monitor *monitor) {
  if (monitor->derivation != NULL)
    derivation_destroy(monitor->derivation);
  if (monitor->scratch != NULL)
    arena_destroy(monitor->scratch);
  *monitor = (Monitor){0};
}

void monitor_poll(const Monitor *monitor) {
  if (monitor->interrupted != NULL && *monitor->interrupted)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "interrupted");
}

void monitor_out_of_steps(const Monitor *monitor) {
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
            "out of steps: no result after %" PRIu64 "; to allow more, raise --steps",
            monitor->step_limit);
}

void monitor_step(Monitor *monitor, const char *rule) {
  monitor_poll(monitor);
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

void monitor_trace(Monitor *monitor, Text *line) {
  lam_write_text(monitor->trace_has_begun ? "→ " : "  ");
  monitor->trace_has_begun = true;
  lam_write_text(text_string(line));
  lam_write_text("\n");
  lam_flush();
}

void monitor_finish(Monitor *monitor) {
  monitor->trace_has_begun = false;
  if (monitor->derivation != NULL)
    derivation_write(monitor->derivation);
}
