// The back end as one call: a resolved syntax tree in, listings of its stages out.
#ifndef CODEGEN_BACKEND_H
#define CODEGEN_BACKEND_H

#include "opt/level.h"
#include "support/diagnostic.h"
#include "support/listing.h"
#include "syntax/ast.h"
#include "system/progress.h"

typedef enum { STAGE_CPS, STAGE_OPT, STAGE_CLOSURES, STAGE_LOWER, STAGE_C, STAGE_COUNT } Stage;

typedef struct {
  OptLevel level;           // -O
  const char *passes;       // --passes: names parted by commas, in place of the default; or NULL
  const char *dump_after;   // --dump-after: a pass after each run of which to print the IR; or NULL
  Diagnostics *diagnostics; // on whose stream that goes
  bool check;               // --check-ir: run the IR's checker after every pass
  bool time_passes;         // --time-passes: report each pass's time on standard error
  bool is_debugged;         // -g
  const char *gdb_script;   // the path that the program then names, or NULL
  bool church, eta;
  Progress *progress; // or NULL
} BackendOptions;

// The name of the optimiser's pass number `index`, or NULL past the last.
const char *backend_pass_name(size_t index);

// Fills each listing that is not NULL, and stops after the last of those. Each then ends in a line
// end. The passes that `options` names must exist. Nothing here refuses a program.
void backend_compile(Arena *arena, const Program *program, const BackendOptions *options,
                     Listing *const listings[STAGE_COUNT]);

// The C for an executable: one file, or several that are to be linked together.
Texts backend_c_files(Arena *arena, const Program *program, const BackendOptions *options);

// The text of just one stage.
Text backend_list_stage(Arena *arena, const Program *program, const BackendOptions *options,
                        Stage stage);

#endif
