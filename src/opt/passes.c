// The order of the passes. Most leave work for `shrink`, which is why that runs so often.
#include "opt/passes.h"

#include "opt/budget.h"

#include <string.h>

// Passes that feed each other run in rounds. The bound is what makes the optimiser end on any
// program; most stop changing sooner.
enum { MOST_ROUNDS = 8 };

static const char opening[] = "sort,uncurry,shrink";
static const char each_round[] = "uncurry,parameters,shrink,contify,knot,promote,sink,kinds,shrink,"
                                 "rec,cheapen,strict,raise,specialize,inline,shrink";
static const char closing[] =
    "results,shrink,peel,shrink,accumulate,speculate,shrink,loop,"
    "parameters,shrink,contify,shrink,cache,promote,parameters,shrink,unroll,shrink,"
    "kinds,reuse,shrink,callers,small,recur";

static const Pass passes[] = {
#define X(name, level) {#name, name##_run, LEVEL_##level},
    PASSES(X)
#undef X
};

const char *passes_name(size_t index) {
  return index < sizeof passes / sizeof passes[0] ? passes[index].name : NULL;
}

bool passes_run_list(const PassRunner *runner, const char *names) {
  bool changed = false;
  for (size_t length; *names != '\0'; names += length + (names[length] == ',')) {
    length = strcspn(names, ",");
    for (size_t i = 0; passes_name(i) != NULL; i++)
      if (strncmp(passes[i].name, names, length) == 0 && passes[i].name[length] == '\0' &&
          passes[i].level <= runner->level)
        changed |= runner_run(runner, &passes[i]);
  }
  return changed;
}

void passes_optimize(const PassRunner *runner) {
  passes_run_list(runner, opening);
  if (runner->level == LEVEL_FULL)
    budget_grant_own(runner->ir);
  for (size_t round = 0; round < MOST_ROUNDS && passes_run_list(runner, each_round); round++)
    continue;
  passes_run_list(runner, closing);
}

void passes_finish_conversion(const PassRunner *runner) {
  budget_grant_common(runner->ir);
  runner_check(runner, "conversion", runner->ir->arena);
  if (runner->ir->program->dialect == DIALECT_IMP)
    runner_run(runner, &(Pass){"promote", promote_run, LEVEL_NONE});
}
