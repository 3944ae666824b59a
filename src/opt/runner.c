// Needs a pass; leaves the program after it, with a fresh census and no stale analysis.
#include "opt/runner.h"

#include "cps/check.h"
#include "cps/print.h"
#include "cps/retention.h"
#include "opt/flow.h"

#include <stdio.h>
#include <string.h>
#include <time.h>

void runner_check(const PassRunner *runner, const char *after, Arena *scratch) {
  if (runner->check)
    check_abort_on(check_ir(runner->ir, scratch), after);
}

bool runner_run(const PassRunner *runner, const Pass *pass) {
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
  runner_check(runner, pass->name, scratch);
  if (changed && before != NULL)
    check_abort_on(retention_check(before, runner->ir, scratch), pass->name);
  if (runner->dump_after != NULL && strcmp(runner->dump_after, pass->name) == 0) {
    text_format(&runner->dump->text, "// after %s", pass->name);
    print_ir(runner->ir, runner->dump, scratch);
  }
  arena_destroy(scratch);
  return changed;
}
