// Queries on an invocation, and the driver's own messages.
#include "driver/invocation.h"

#include <string.h>
#include <unistd.h>

Invocation *invocation_create(void) {
  Arena *arena = arena_create();
  Invocation *invocation = ARENA_NEW(arena, Invocation);
  invocation->arena = arena;
  invocation->diagnostics.stream = stderr;
  invocation->diagnostics.color = invocation_colors(invocation, STDERR_FILENO);
  return invocation;
}

bool invocation_has(const Invocation *invocation, OptionId id) {
  return invocation->settings[id].given;
}

bool invocation_colors(const Invocation *invocation, int descriptor) {
  const uint64_t choice = invocation->settings[OPTION_COLOR].number;
  if (choice != COLOR_AUTO)
    return choice == COLOR_ALWAYS;
  return isatty(descriptor) && environment_get("NO_COLOR", NULL) == NULL &&
         strcmp(environment_get("TERM", "dumb"), "dumb") != 0;
}

void invocation_advise(Invocation *invocation, const char *advice) {
  diagnostic_report(&invocation->diagnostics, SEVERITY_NOTE, (Span){0}, "%s", advice);
}
