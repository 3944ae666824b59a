// A libFuzzer target for the front end: any bytes are decoded, parsed and resolved in the dialect
// that FUZZ_DIALECT names. A refusal must come with a message, and what is accepted must print as
// text that reads back to the same text.
#include "resolve/frontend.h"
#include "syntax/print.h"
#include "syntax/spelling.h"

#include <stdlib.h>
#include <string.h>

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer chooses the name
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void require(bool holds, const char *promise) {
  if (!holds) {
    fprintf(stderr, "broken: %s\n", promise);
    abort();
  }
}

// The length picks among the other options, so that seeds are plain programs.
static FrontendOptions choose_options(size_t length) {
  const char *name = getenv("FUZZ_DIALECT");
  FrontendOptions options = {.is_expression = length % 5 == 0, .library = "modules/"};
  require(name != NULL && spelling_to_dialect(name, &options.dialect), "FUZZ_DIALECT is a dialect");
  options.has_dialect = options.dialect != DIALECT_EAGER;
  options.each_line = options.dialect == DIALECT_PURE && length % 5 == 1;
  return options;
}

// Messages are laid out in full, since that is code to be tested too.
static const Program *read_program(Arena *arena, const char *bytes, size_t length,
                                   const FrontendOptions *options) {
  Diagnostics diagnostics = {.stream = fopen("/dev/null", "w")};
  require(diagnostics.stream != NULL, "/dev/null opens");
  const Source *source = source_create(arena, "fuzz.lam", bytes, length);
  const Program *program = frontend_read(arena, source, options, &diagnostics);
  fclose(diagnostics.stream);
  require((program == NULL) == (diagnostics.error_count > 0), "just the refused have errors");
  return program;
}

static const char *printed(Arena *arena, const Program *program) {
  Text text = {.arena = arena};
  print_program(&text, program);
  return text_string(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Arena *arena = arena_create();
  const FrontendOptions options = choose_options(length);
  const Program *program = read_program(arena, (const char *)bytes, length, &options);
  if (program != NULL) {
    const char *text = printed(arena, program);
    const Program *again = read_program(arena, text, strlen(text), &options);
    require(again != NULL, "printed text is accepted");
    require(again->binder_count == program->binder_count, "printed text binds as many names");
    require(strcmp(text, printed(arena, again)) == 0, "printed text prints as itself");
  }
  arena_destroy(arena);
  return 0;
}
