// A libFuzzer target for the front end: any bytes are decoded, parsed and resolved in the dialect
// that FUZZ_DIALECT names, or as a binary term if that is `blc`. A refusal must come with a
// message, and what is accepted must print as text that reads back to the same text.
#include "resolve/frontend.h"
#include "syntax/print.h"
#include "syntax/spelling.h"
#include "system/source_file.h"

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

static bool is_binary(void) {
  const char *name = getenv("FUZZ_DIALECT");
  return name != NULL && strcmp(name, "blc") == 0;
}

// The length picks among the other options, so that seeds are plain programs.
static FrontendOptions choose_options(size_t length) {
  const char *name = getenv("FUZZ_DIALECT");
  FrontendOptions options = {.is_expression = length % 5 == 0, .library = "modules/"};
  require(name != NULL && spelling_to_dialect(is_binary() ? "pure" : name, &options.dialect),
          "FUZZ_DIALECT is a dialect");
  options.has_dialect = options.dialect != DIALECT_EAGER;
  options.each_line = options.dialect == DIALECT_PURE && length % 5 == 1;
  options.has_letters = options.dialect == DIALECT_PURE && length % 5 == 2;
  options.io = is_binary() && length % 3 != 0 ? IO_BYTES : IO_NONE;
  return options;
}

// Messages are laid out in full, since that is code to be tested too.
static const Program *read_program(Arena *arena, const char *path, const char *bytes, size_t length,
                                   const FrontendOptions *options) {
  Diagnostics diagnostics = {.stream = fopen("/dev/null", "w")};
  require(diagnostics.stream != NULL, "/dev/null opens");
  const Source *source = source_file_decode(arena, path, bytes, length);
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
  FrontendOptions options = choose_options(length);
  const char *binary = length % 2 == 0 ? "fuzz.blc8" : "fuzz.blc";
  const Program *program =
      read_program(arena, is_binary() ? binary : "fuzz.lam", (const char *)bytes, length, &options);
  if (program != NULL) {
    const char *text = printed(arena, program);
    options.has_letters = false;
    const Program *again = read_program(arena, "fuzz.lam", text, strlen(text), &options);
    require(again != NULL, "printed text is accepted");
    require(again->binder_count == program->binder_count, "printed text binds as many names");
    require(strcmp(text, printed(arena, again)) == 0, "printed text prints as itself");
  }
  arena_destroy(arena);
  return 0;
}
