// The wording of every run-time fault, for compiled programs and evaluators alike, and the one
// path by which a fault ends a program.
#include "internal.h"

#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

LamReporting lam_reporting = {.path = "lambda"};

void lam_survey(void) {
  lam_waiters = (LamWaiters){0};
  if (lam_reporting.survey != NULL)
    lam_reporting.survey(lam_reporting.context, &lam_waiters);
}

// Only a debugger sees a signal that is ignored.
static void trap(void) {
  signal(SIGTRAP, SIG_IGN);
  raise(SIGTRAP);
}

static __attribute__((format(printf, 3, 0))) _Noreturn void
conclude(LamStatus status, LamSite site, const char *format, va_list arguments) {
  static char message[LAM_MESSAGE_SIZE]; // a signal handler has little stack
  vsnprintf(message, sizeof message, format, arguments);
  lam_flush_quietly();
  const char *severity = status == LAM_STATUS_TYPEERROR ? "typeerror" : "error";
  if (lam_reporting.handler != NULL)
    lam_reporting.handler(lam_reporting.context, status, site, severity, message);
  if (message[0] != '\0')
    lam_report(site, severity, message);
  if (lam_reporting.traps && status != LAM_STATUS_USAGE)
    trap();
  _exit((int)status); // this may be a signal handler
}

void lam_fault_surveyed(LamStatus status, LamSite site, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  conclude(status, site, format, arguments);
}

void lam_fault(LamStatus status, LamSite site, const char *format, ...) {
  if (site == LAM_NOWHERE)
    lam_waiters = (LamWaiters){0}; // what has no place has no callers either
  else
    lam_survey();
  va_list arguments;
  va_start(arguments, format);
  conclude(status, site, format, arguments);
}

void lam_fault_kind(LamNeed need, LamValue got, LamSite site) {
  static const char *const needs[] = {
      [LAM_NEED_INTEGER] = "an integer",  [LAM_NEED_BOOLEAN] = "a boolean",
      [LAM_NEED_FUNCTION] = "a function", [LAM_NEED_REFERENCE] = "a reference",
      [LAM_NEED_STRING] = "a string",     [LAM_NEED_LIST] = "a list",
      [LAM_NEED_COMPARED] = "an integer"};
  const char *advice = "";
  if (need == LAM_NEED_COMPARED)
    advice = "; other values are compared by 'equal' and 'compare'";
  else if (need == LAM_NEED_INTEGER && lam_is_string(got))
    advice = "; strings are joined by '++'";
  else if (need == LAM_NEED_STRING)
    advice = lam_is_cons(got) || got == LAM_NIL ? "; lists are joined by 'append', of 'import list'"
                                                : "; 'show' makes a string of any value";
  lam_fault(LAM_STATUS_TYPEERROR, site, "needed %s, got %s%s", needs[need], lam_describe(got),
            advice);
}

void lam_fault_message(const char *bytes, size_t length, LamSite site) {
  static char text[LAM_MESSAGE_SIZE - sizeof "..."];
  size_t shown = length < sizeof text ? length : sizeof text;
  while (shown < length && lam_is_follower(bytes[shown]))
    shown--;
  for (size_t i = 0; i < shown; i++)
    text[i] = (char)(bytes[i] == '\0' ? ' ' : bytes[i]);
  lam_fault(LAM_STATUS_ERROR, site, "%.*s%s", (int)shown, text, shown < length ? "..." : "");
}

void lam_fault_long_string(void) {
  lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "a string is too long: the limit is %zu GiB",
            LAM_LONGEST_STRING >> 30);
}

void lam_fault_subtraction(LamValue got, const char *subtraction, LamSite site) {
  if (*subtraction == *LAM_JOINED_LINES)
    lam_fault(LAM_STATUS_TYPEERROR, site,
              "needed a function, got %s: two lines were read as one, and the later is the "
              "argument; to part them, end the first with ';', or with ';;' between items",
              lam_describe(got));
  lam_fault(LAM_STATUS_TYPEERROR, site,
            "needed a function, got %s; to subtract, put a blank after the minus: %s",
            lam_describe(got), subtraction);
}

void lam_fault_width(LamValue got, size_t width, LamSite site) {
  if (width == 0)
    lam_fault(LAM_STATUS_TYPEERROR, site, "needed (), got %s", lam_describe(got));
  lam_fault(LAM_STATUS_TYPEERROR, site, "needed a tuple of %zu, got %s", width, lam_describe(got));
}

void lam_fault_component(LamValue got, size_t index, LamSite site) {
  lam_fault(LAM_STATUS_TYPEERROR, site, "needed a tuple of at least %zu, got %s", index + 1,
            lam_describe(got));
}

void lam_fault_zero_divisor(LamSite site) {
  lam_fault(LAM_STATUS_ERROR, site, "division by zero: needed a nonzero divisor, got 0");
}

void lam_fault_no_arm(LamValue subject, LamSite site) {
  lam_fault(LAM_STATUS_ERROR, site, "no arm of the match fits %s", lam_describe(subject));
}

void lam_fault_error(LamSite site) {
  lam_fault(LAM_STATUS_ERROR, site, "the program evaluated 'error'");
}

void lam_fault_typeerror(LamSite site) {
  lam_fault(LAM_STATUS_TYPEERROR, site, "the program evaluated 'typeerror'");
}

void lam_fault_fail(LamSite site) {
  lam_fault(LAM_STATUS_ERROR, site, "'fail' with no 'catchin' around it");
}

void lam_fault_needs_itself(LamSite site) {
  lam_fault(LAM_STATUS_ERROR, site, "this value needs itself");
}
