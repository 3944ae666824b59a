// A text is read leniently only if the compiler refuses it, since free names can change whether it
// is taken for items.
#include "lsp/survey.h"

#include "resolve/frontend.h"

Reading survey_read_leniently(Arena *arena, const Source *source, FrontendOptions options) {
  options.is_lenient = options.allows_free = true;
  return frontend_choose_reading(arena, source, &options, &(Diagnostics){0});
}

Survey survey_make(const Request *request) {
  Arena *arena = request->arena;
  const Source *source = request->document->source;
  const FrontendOptions options = request->settings->reading;
  const Program *program = frontend_read(arena, source, &options, &(Diagnostics){0});
  if (program != NULL)
    return (Survey){program, .is_valid = true, .is_resolved = true};
  const Reading reading = survey_read_leniently(arena, source, options);
  if (reading.parse.status != PARSE_DONE || reading.too_deep)
    return (Survey){0};
  return (Survey){reading.program, .is_resolved = reading.held.error_count == 0};
}
