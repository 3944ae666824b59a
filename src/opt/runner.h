// Running one pass: the census after it, and `--check-ir`, `--time-passes` and `--dump-after`.
#ifndef OPT_RUNNER_H
#define OPT_RUNNER_H

#include "cps/ir.h"
#include "opt/level.h"
#include "support/listing.h"
#include "system/progress.h"

// A pass needs a census and need not keep it. It returns whether it changed anything. None may
// change a program's output, its first fault, or what it keeps alive; each takes about linear time.
typedef bool PassFunction(Ir *ir, Arena *scratch);

typedef struct {
  const char *name;
  PassFunction *run;
  OptLevel level;
} Pass;

typedef struct {
  Ir *ir;
  OptLevel level;         // a list of passes runs without those of higher levels
  const char *dump_after; // a pass's name, or NULL
  Listing *dump;
  bool check, time;
  Progress *progress; // or NULL
} PassRunner;

// Needs a census and leaves one. Returns whether anything changed.
bool runner_run(const PassRunner *runner, const Pass *pass);

// Under `--check-ir`, aborts if the program is not well formed. `after` names what last changed it.
void runner_check(const PassRunner *runner, const char *after, Arena *scratch);

#endif
