// The steps of `pure` as they are taken on paper, by rewriting the term.
#ifndef EVAL_REWRITE_H
#define EVAL_REWRITE_H

#include "eval/monitor.h"

// Whether the options ask for those steps: to be shown, or in an order that no machine has.
bool rewrite_is_wanted(Dialect dialect, const EvalOptions *options);

// Takes, counts and traces them, to the end. The machine is then left to find the same result.
void rewrite_term(Monitor *monitor, const EvalOptions *options, const Expression *term);

#endif
