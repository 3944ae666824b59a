// Puts the runtime's guarded stack to the compiler's use.
#include "system/stack.h"

#include "system/environment.h"

#include "lambda.h"

#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

static const char cap_variable[] = "LAMBDA_STACK";

typedef struct {
  int (*body)(void *context);
  void *context;
  const char *cap; // what LAMBDA_STACK was, or NULL
} Compilation;

// The compiler makes no run-time values, so its only fault is to run out of stack.
static void refuse_depth(void *context LAM_UNUSED, LamStatus status LAM_UNUSED,
                         LamSite site LAM_UNUSED, const char *severity LAM_UNUSED,
                         const char *message LAM_UNUSED) {
  // This is a signal handler, which must not allocate: the overflow may have been in `malloc`.
  static const char refusal[] = "lambdac: error: the program is nested too deeply: the limit is "
                                "the compiler's stack, a quarter of the memory that it may use\n";
  (void)!write(STDERR_FILENO, refusal, sizeof refusal - 1);
  _exit(LAM_STATUS_REFUSED);
}

static int compile(void *context) {
  const Compilation *compilation = context;
  if (compilation->cap != NULL)
    setenv(cap_variable, compilation->cap, true);
  lam_reporting.handler = refuse_depth;
  return compilation->body(compilation->context);
}

void stack_run_compiler(Arena *arena, int (*body)(void *context), void *context) {
  Compilation *compilation = ARENA_NEW(arena, Compilation);
  *compilation = (Compilation){body, context, NULL};
  // The runtime takes the size from the environment, so the cap is hidden until the stack is made.
  const char *cap = environment_get(cap_variable, NULL);
  if (cap != NULL)
    compilation->cap = arena_format(arena, "%s", cap);
  unsetenv(cap_variable);
  lam_reporting = (LamReporting){.path = "lambdac"};
  lam_run_on_stack(compile, compilation);
}

void stack_run_program(const char *path, int (*body)(void *context), void *context) {
  lam_reporting = (LamReporting){.path = path};
  if (environment_get(cap_variable, NULL) != NULL)
    lam_run_on_stack(body, context);
  // With no cap, a second stack would be just like this one, and take as much address space again.
  const int status = body(context);
  lam_flush();
  exit(status);
}
