// Faults: their places, their statuses, and how they are reported.
#ifndef LAMBDA_FAULT_H
#define LAMBDA_FAULT_H

#include "value.h"

typedef enum {
  LAM_STATUS_VALUE,
  LAM_STATUS_REFUSED,
  LAM_STATUS_USAGE,
  LAM_STATUS_ERROR,
  LAM_STATUS_TYPEERROR,
  LAM_STATUS_EXHAUSTED,
  LAM_STATUS_UNTRUE, // what was to be checked does not hold; no program ends with it
} LamStatus;

// A place in the source. It is also a small integer, so it can go wherever a value can.
typedef LamValue LamSite;
#define LAM_AT(line, column) LAM_INT((LamValue)(line) << 31 | (column))
#define LAM_NOWHERE LAM_AT(0, 0)

typedef enum {
  LAM_NEED_INTEGER,
  LAM_NEED_BOOLEAN,
  LAM_NEED_FUNCTION,
  LAM_NEED_REFERENCE,
  LAM_NEED_STRING,
  LAM_NEED_LIST,
  LAM_NEED_COMPARED, // an integer, for `=`, `<` and the like
} LamNeed;

// Each flushes the output, writes its message, and ends the program with its status.
LAM_COLD _Noreturn void lam_fault_kind(LamNeed need, LamValue got, LamSite site);
LAM_COLD _Noreturn void lam_fault_subtraction(LamValue got, const char *subtraction, LamSite site);
LAM_COLD _Noreturn void lam_fault_width(LamValue got, size_t width, LamSite site);
LAM_COLD _Noreturn void lam_fault_component(LamValue got, size_t index, LamSite site);
LAM_COLD _Noreturn void lam_fault_zero_divisor(LamSite site);
LAM_COLD _Noreturn void lam_fault_no_arm(LamValue subject, LamSite site);
LAM_COLD _Noreturn void lam_fault_error(LamSite site);
LAM_COLD _Noreturn void lam_fault_typeerror(LamSite site);
LAM_COLD _Noreturn void lam_fault_fail(LamSite site);
LAM_COLD _Noreturn void lam_fault_needs_itself(LamSite site);
LAM_COLD _Noreturn void lam_fault_heap(void);
LAM_COLD _Noreturn void lam_fault_stack(void);
LAM_COLD _Noreturn void lam_fault(LamStatus status, LamSite site, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

enum { LAM_MESSAGE_SIZE = 4096 };

#define LAM_INTERRUPTED "interrupted" // how the message of `lam_fault_interrupt` starts

// In place of a subtraction: the argument starts a line.
#define LAM_JOINED_LINES ""

// See callers.h.
typedef struct LamWaiters LamWaiters;
typedef struct LamPlace LamPlace;

// How faults are reported. A host, such as an evaluator, may change any of it at any time.
typedef struct {
  const char *path;
  // If set, it stands in for writing the message and exiting, and must not return. `severity` is
  // "error" or "typeerror". An empty message is not to be shown: the reader closed the pipe.
  void (*handler)(void *context, LamStatus status, LamSite site, const char *severity,
                  const char *message);
  void *context;
  // Each may be NULL. The first is for a host whose sites are its own; the second fills in the
  // calls that wait, and must be safe in a signal handler.
  void (*locate)(void *context, LamSite site, bool wants_text, LamPlace *place);
  void (*survey)(void *context, LamWaiters *waiters);
  bool traps; // a fault stops in a debugger, if there is one
} LamReporting;

extern LamReporting lam_reporting;

#endif
