// Queries on an invocation, and the driver's own messages.
#include "driver/invocation.h"

#include "system/output.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

Invocation *invocation_create(Arena *arena) {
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

Layout invocation_layout(const Invocation *invocation) {
  struct winsize window = {0};
  Layout layout = {invocation_has(invocation, OPTION_LATEX),
                   (uint16_t)strtoul(environment_get("COLUMNS", "0"), NULL, 10)};
  if (layout.width == 0 && ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0)
    layout.width = window.ws_col;
  return layout;
}

LamStatus invocation_print(Invocation *invocation, const char *text, LamStatus status) {
  const LamStatus written = output_print(invocation->arena, &invocation->diagnostics, text);
  invocation->output_has_failed = written != STATUS_OK;
  return invocation->output_has_failed ? written : status;
}

void invocation_advise(Invocation *invocation, const char *advice) {
  diagnostic_report(&invocation->diagnostics, SEVERITY_NOTE, (Span){0}, "%s", advice);
}
