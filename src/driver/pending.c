// Stands in for the stages that have yet to land. Each is dropped as soon as the real one links.
#include "codegen/backend.h"


#include <stdio.h>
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
