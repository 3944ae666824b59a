// Stands in for the stages that have yet to land. Each is dropped as soon as the real one links.
#include "codegen/backend.h"
#include "eval/eval.h"
#include "lambda.h"
#include "syntax/frontend.h"
#include "syntax/print.h"

#include <stdlib.h>

#pragma GCC diagnostic ignored "-Wunused-parameter"

static _Noreturn void missing(const char *stage) {
  fprintf(stderr, "lambdac: error: %s has not landed yet\n", stage);
  exit(70);
}

__attribute__((weak)) const char *backend_pass_name(size_t index) {
  return NULL;
}

__attribute__((weak)) void backend_compile(Arena *arena, const Program *program,
                                           const BackendOptions *options,
                                           Listing *const listings[STAGE_COUNT]) {
  missing("the back end");
}

__attribute__((weak)) int eval_run(Arena *arena, const Program *program, const EvalOptions *options,
                                   size_t word_count, char *const *words,
                                   Diagnostics *diagnostics) {
  missing("the evaluator");
}
#define WEAK __attribute__((weak))
WEAK LamReporting lam_reporting;
WEAK void lam_run_on_stack(int (*body)(void *context), void *context) { exit(body(context)); }
WEAK void lam_start_heap(void) { missing("the runtime"); }
WEAK LamValue *lam_refill(size_t size_class) { missing("the runtime"); }
WEAK LamRoots lam_roots;
WEAK void diagnostic_report(Diagnostics *d, Severity s, Span span, const char *format, ...) { missing("the front end"); }
WEAK const Source *source_create(Arena *arena, const char *path, const char *bytes, size_t length) { missing("the front end"); }
WEAK Program *frontend_read(Arena *arena, const Source *source, const FrontendOptions *options, Diagnostics *diagnostics) { missing("the front end"); }
WEAK void print_program(Text *text, const Program *program) { missing("the printer"); }
