// Answers go to standard output, and refusals down the one path of diagnostics.
#include "repl/state.h"

#include "system/output.h"

const char *repl_dialect_name(const Repl *repl) {
  return spelling_of_dialect(repl->session->reading.dialect);
}

void repl_end(Repl *repl, LamStatus status) {
  repl->status = status;
  repl->is_over = true;
}

void repl_print(Repl *repl, const char *text) {
  const LamStatus status = output_print(repl->settings->arena, repl->settings->diagnostics, text);
  if (status != STATUS_OK)
    repl_end(repl, status);
}

void repl_refuse(const Repl *repl, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(repl->settings->diagnostics, SEVERITY_ERROR, (Span){0}, format, arguments);
  va_end(arguments);
}
