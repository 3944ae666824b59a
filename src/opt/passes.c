// The order of the passes, and their runner.
#include "opt/passes.h"

#include "cps/check.h"
#include "cps/print.h"
#include "cps/retention.h"
#include "opt/budget.h"
#include "opt/flow.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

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

static void check(const PassRunner *runner, const char *after, const Retention *before,
                  Arena *scratch) {
  const char *complaint = runner->check ? check_ir(runner->ir, scratch) : NULL;
  if (complaint == NULL && before != NULL)
    complaint = retention_check(before, runner->ir, scratch);
  if (complaint != NULL) {
    fprintf(stderr, "lambdac: internal error: after %s, %s\n", after, complaint);
    abort();
  }
}

bool passes_run(const PassRunner *runner, const Pass *pass) {
  if (!runner->time)
    progress_show(runner->progress, "optimising");
  const clock_t start = clock();
  Arena *scratch = arena_create();
  const Retention *before = runner->check ? retention_survey(runner->ir, scratch) : NULL;
  const bool changed = pass->run(runner->ir, scratch);
  if (changed) {
    flow_forget(runner->ir);
    ir_census(runner->ir);
  }
  if (runner->time)
    fprintf(stderr, "%-12s %8.1f ms %9zu terms\n", pass->name,
            1e3 * (double)(clock() - start) / CLOCKS_PER_SEC, runner->ir->main->size);
  check(runner, pass->name, changed ? before : NULL, scratch);
  if (runner->dump_after != NULL && strcmp(runner->dump_after, pass->name) == 0) {
    text_format(&runner->dump->text, "// after %s", pass->name);
    print_ir(runner->ir, runner->dump, scratch);
  }
  arena_destroy(scratch);
  return changed;
}

bool passes_run_list(const PassRunner *runner, const char *names) {
  bool changed = false;
  for (size_t length; *names != '\0'; names += length + (names[length] == ',')) {
    length = strcspn(names, ",");
    for (size_t i = 0; passes_name(i) != NULL; i++)
      if (strncmp(passes[i].name, names, length) == 0 && passes[i].name[length] == '\0' &&
          passes[i].level <= runner->level)
        changed |= passes_run(runner, &passes[i]);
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
  check(runner, "conversion", NULL, runner->ir->arena);
  if (runner->ir->program->dialect == DIALECT_IMP)
    passes_run(runner, &(Pass){"promote", promote_run, LEVEL_NONE});
}
