// Needs a resolved term of `pure`; leaves its trace, and a monitor that watches no more steps.
//
//     (\x y. x) a b
//   → (\y. a) b
//   → a
#include "eval/rewrite.h"

#include "lambda.h"

bool rewrite_is_wanted(Dialect dialect, const EvalOptions *options) {
  return dialect == DIALECT_PURE && !options->has_unfolding_limit &&
         (options->trace || options->order == ORDER_APPLICATIVE);
}

static void trace(Monitor *monitor, const Expression *redex) {
  if (!monitor->traces)
    return;
  Text line = monitor_new_line(monitor);
  reducer_rename(&monitor->reducer);
  monitor_print(monitor, &line, monitor->reducer.term, redex);
  monitor_trace(monitor, "", &line, monitor_mix_names(monitor->reducer.term, redex != NULL));
}

void rewrite_term(Monitor *monitor, const EvalOptions *options, const Expression *term) {
  Reducer *reducer = &monitor->reducer;
  *reducer = reducer_start(term);
  for (;;) {
    Expression *redex = redex_next_with_eta(reducer->term, options->order, options->eta);
    trace(monitor, redex);
    if (redex == NULL)
      break;
    monitor_step(monitor, NULL);
    monitor->trace.rule = redex_rule(redex_kind(redex));
    if (!reducer_step(reducer, redex))
      lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
                "the term grows too large to reduce a step at a time: the limit is %d nodes",
                REDEX_SIZE_LIMIT);
  }
  monitor->traces = monitor->has_step_limit = false;
}
