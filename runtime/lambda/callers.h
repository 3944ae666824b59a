// The calls that wait for a fault, and what a report shows of the source.
#ifndef LAMBDA_CALLERS_H
#define LAMBDA_CALLERS_H

#include "fault.h"

// A call in the source. Either name may be NULL.
typedef struct {
  LamSite site;
  const char *within; // the definition that it is written in
  const char *callee;
} LamCall;

enum { LAM_DISTINCT_CALLS = 64 };

// Those that wait at one moment, with the repeats of each folded into one.
struct LamWaiters {
  struct {
    LamCall call;
    size_t count;
  } distinct[LAM_DISTINCT_CALLS]; // innermost first
  size_t distinct_count;
  size_t depth;   // of all, also those that are not known
  LamCall latest; // the last that was made, though nothing may wait for it; or else just a place
};

// Adds the call that waits for all those added so far.
void lam_add_waiter(LamWaiters *waiters, LamCall call);

// Those of the last fault or interruption, as `lam_reporting.survey` gave them.
extern LamWaiters lam_waiters;

// What a site stands for.
struct LamPlace {
  const char *path;
  intptr_t line, column;
  const char *text; // of the line, or of the part around the site; or NULL
  intptr_t cell;    // of the site in that text, from 0
  LamSite caller;   // for a site in the library, the program's last call of it; or LAM_NOWHERE
};

// Writes a message on standard error, with its source line and then `lam_waiters`.
void lam_report(LamSite site, const char *severity, const char *message);

// The fault of a host that was asked to stop.
LAM_COLD _Noreturn void lam_fault_interrupt(void);

// From now on Ctrl-C, if it would end the process, first says what was running.
void lam_explain_interrupts(void);

// If standard error is a terminal, says there what is running after so much more processor time.
// With 0, says nothing after all.
void lam_announce_after(unsigned seconds);

#endif
