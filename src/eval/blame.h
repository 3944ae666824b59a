// What the runtime's report of a fault asks of an evaluator: where a site is, and which calls wait.
#ifndef EVAL_BLAME_H
#define EVAL_BLAME_H

#include "lambda.h"

// As in LamReporting, with an Evaluator for the context. Unless text is wanted, both may run in a
// signal handler.
void blame_locate(void *context, LamSite site, bool wants_text, LamPlace *place);
void blame_survey(void *context, LamWaiters *waiters);

#endif
