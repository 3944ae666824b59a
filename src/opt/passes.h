// The optimiser's passes, and running them by name or all in their order.
//
// The example at the head of each pass is in the notation of `--dump-after`: see cps/ir.h.
#ifndef OPT_PASSES_H
#define OPT_PASSES_H

#include "opt/runner.h"

// Each is `NAME_run`, in NAME.c, and has the least level that runs it.
// clang-format off
#define PASSES(X)                                                                                  \
  X(sort, READABLE) X(shrink, READABLE) X(uncurry, READABLE) X(parameters, READABLE)               \
  X(contify, READABLE) X(promote, READABLE) X(kinds, READABLE) X(sink, READABLE)                   \
  X(cheapen, READABLE) X(strict, READABLE) X(raise, FULL) X(specialize, FULL) X(inline, FULL)      \
  X(results, READABLE) X(peel, FULL) X(accumulate, FULL) X(speculate, FULL) X(loop, READABLE)      \
  X(unroll, FULL) X(knot, READABLE) X(rec, READABLE) X(cache, FULL) X(reuse, FULL) X(small, FULL)  \
  X(recur, FULL) X(callers, READABLE)
// clang-format on

#define X(name, level) PassFunction name##_run;
PASSES(X)
#undef X

// The name of pass number `index`, or NULL past the last.
const char *passes_name(size_t index);

// Each needs a census and leaves one, and the first returns whether anything changed.
bool passes_run_list(const PassRunner *runner, const char *names); // parted by commas
void passes_optimize(const PassRunner *runner);

// What runs at any level: the variables of `imp` become parameters of labels.
void passes_finish_conversion(const PassRunner *runner);

#endif
