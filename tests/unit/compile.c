// Runs the front and back ends on a string.
#include "tests/unit/compile.h"

#include "resolve/frontend.h"

#include <check.h>
#include <string.h>

const Program *compile_parse(Arena *arena, const char *text) {
  const Source *source = source_create(arena, "p.lam", text, strlen(text));
  const Program *program = frontend_read(arena, source, &(FrontendOptions){.library = "modules/"},
                                         &(Diagnostics){.stream = stderr});
  ck_assert_msg(program != NULL, "refused: %.200s", text);
  return program;
}

const char *compile_stage(Arena *arena, const char *text, const char *passes, Stage stage) {
  Listing listing = {.text = {.arena = arena}};
  Listing *listings[STAGE_COUNT] = {0};
  listings[stage] = &listing;
  backend_compile(arena, compile_parse(arena, text),
                  &(BackendOptions){.level = LEVEL_FULL, .passes = passes, .check = true},
                  listings);
  return text_string(&listing.text);
}

size_t compile_count(const char *listing, const char *phrase) {
  size_t count = 0;
  for (; (listing = strstr(listing, phrase)) != NULL; listing++)
    count++;
  return count;
}
