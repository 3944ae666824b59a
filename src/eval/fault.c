// Needs an evaluator that a fault has stopped anywhere; leaves it ready for the next program.
#include "eval/fault.h"

#include "eval/observe.h"

#include <stdio.h>
#include <string.h>

static bool was_interrupted(const Evaluator *evaluator) {
  return evaluator_is_at_prompt(evaluator) && *evaluator->interrupted;
}

void fault_catch(void *context, LamStatus status, LamSite site, const char *severity,
                 const char *message) {
  Evaluator *evaluator = context;
  evaluator_stop_timer(evaluator);
  evaluator->fault =
      (Fault){status, (const Span *)site, severity, "", evaluator->machine.monitor.halt};
  evaluator->machine.monitor.halt = HALT_NONE;
  snprintf(evaluator->fault.message, sizeof evaluator->fault.message, "%s", message);
  // A trace ends with the term that is stuck, which can be rebuilt only while the stack stands.
  const bool is_stuck = status == LAM_STATUS_ERROR || status == LAM_STATUS_TYPEERROR;
  if (is_stuck && evaluator->machine.now.term != NULL)
    observe_state(&evaluator->machine);
  siglongjmp(evaluator->landing, 1);
}

static void reset_machine(Machine *machine) {
  machine->now = (Frame){0};
  machine->value = machine->whole = 0;
  machine->demands = NULL;
  machine->latest_call = NULL;
  machine->pairs.depth = 0;
}

void fault_wind_up(Evaluator *evaluator) {
  const bool is_at_bottom = evaluator->fault.halt == HALT_AT_BOTTOM;
  reset_machine(&evaluator->machine);
  evaluator->globals.are_stale = true;
  if (evaluator->machine.strategy != STRATEGY_BY_VALUE)
    evaluator->globals.environment = &environment_empty;
  const bool ends_line =
      evaluator->line_is_open && evaluator_is_at_prompt(evaluator) && !is_at_bottom;
  evaluator->line_is_open = false;
  if (ends_line)
    lam_write_text("\n");
  if (!was_interrupted(evaluator))
    monitor_finish(&evaluator->machine.monitor);
  if (is_at_bottom)
    lam_write_text(strchr("\n ([", lam_last_written()) != NULL ? "⊥\n" : " ⊥\n");
}

// An interrupt may also have come as another fault: that of a read or a write which it cut short.
void fault_report(Evaluator *evaluator, Diagnostics *diagnostics) {
  Fault *fault = &evaluator->fault;
  if (was_interrupted(evaluator) && strstr(fault->message, LAM_INTERRUPTED) != fault->message) {
    *fault = (Fault){LAM_STATUS_EXHAUSTED, NULL, "error", LAM_INTERRUPTED, HALT_NONE};
    lam_waiters = (LamWaiters){0};
  }
  // The runtime has no message for a broken pipe.
  evaluator->output_is_closed = fault->message[0] == '\0';
  diagnostics->error_count++;
  if (!evaluator->output_is_closed && diagnostics->stream != NULL)
    lam_report(site_of(fault->place), fault->severity, fault->message);
}
