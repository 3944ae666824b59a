// Sends an error with no place down the one path of diagnostics.
#include "system/status.h"

LamStatus status_fail(Diagnostics *diagnostics, LamStatus status, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  diagnostic_report_list(diagnostics, SEVERITY_ERROR, (Span){0}, format, arguments);
  va_end(arguments);
  return status;
}
