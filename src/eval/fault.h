// How an evaluation ends early. A fault does not return: the runtime calls a handler, which notes
// it and jumps to the evaluator's `landing`.
#ifndef EVAL_FAULT_H
#define EVAL_FAULT_H

#include "eval/evaluator.h"

// The handler, as in LamReporting, with an Evaluator for the context.
void fault_catch(void *context, LamStatus status, LamSite site, const char *severity,
                 const char *message);

// After the jump: makes the machine fit to run again, and writes what the fault has left unwritten.
// That may fault in turn, but then leaves nothing to write.
void fault_wind_up(Evaluator *evaluator);

// Tells the user, once all output has been flushed.
void fault_report(Evaluator *evaluator, Diagnostics *diagnostics);

#endif
