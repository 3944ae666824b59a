// Messages are caught in a stream in memory.
#include "tests/unit/reading.h"

#include "syntax/print.h"

#include <stdlib.h>
#include <string.h>

const Source *reading_source(const char *text) {
  return source_create(unit_arena(), "p.lam", text, strlen(text));
}

Outcome reading_try(const char *text, FrontendOptions options) {
  char *messages = NULL;
  size_t length = 0;
  Diagnostics diagnostics = {.stream = open_memstream(&messages, &length)};
  Outcome outcome = {frontend_read(unit_arena(), reading_source(text), &options, &diagnostics),
                     NULL};
  fclose(diagnostics.stream);
  outcome.messages = arena_copy_text(unit_arena(), messages, length);
  free(messages);
  return outcome;
}

Program *reading_accept(const char *text, Dialect dialect) {
  const Outcome outcome =
      reading_try(text, (FrontendOptions){.has_dialect = true, .dialect = dialect});
  ck_assert_msg(outcome.program != NULL, "refused %.500s\n%.500s", text, outcome.messages);
  return outcome.program;
}

const char *reading_print(const Program *program) {
  const PrintOptions options = print_options_for(program);
  Text text = {.arena = unit_arena()};
  if (program->command != NULL)
    print_node(&text, &options, (Node){.command = program->command});
  else
    print_expression(&text, &options, program->terms.items[0]);
  return text_string(&text);
}
