// States are remembered by a digest, and only so many, so that an endless trace takes bounded room.
#include "show/trace.h"

#include <string.h>

enum { MOST_REMEMBERED = 1 << 20 };

typedef struct {
  uint64_t sums[2], next;
} Digest;

// A rule of a derivation gives its name to its step, but for the `E-`.
static const char *step_name(const char *rule) {
  if (strcmp(rule, "E-app") == 0)
    return "β";
  return strncmp(rule, "E-", 2) == 0 ? rule + 2 : rule;
}

void trace_format(Trace *trace, Text *line, const char *label, const char *state) {
  if (!trace->has_no_arrows)
    text_append(line, trace->line_count == 0 ? "  " : "→ ");
  text_format(line, "%s%s", label, state);
  if (trace->names_rules && trace->line_count > 0 && trace->rule != NULL)
    text_format(line, "  [%s]", step_name(trace->rule));
  text_append(line, "\n");
  trace->line_count++;
}

// Two polynomial hashes, with no relation between their multipliers.
static Digest digest_of(const char *state, uintptr_t next) {
  Digest digest = {{1, 1}, next};
  for (; *state != '\0'; state++) {
    digest.sums[0] = (digest.sums[0] ^ (unsigned char)*state) * 0x9e3779b97f4a7c15;
    digest.sums[1] = (digest.sums[1] + (digest.sums[0] >> 29)) * 0xc2b2ae3d27d4eb4f;
  }
  return digest;
}

uint64_t trace_find_repeat(Trace *trace, const char *state, uintptr_t next) {
  if (trace->seen.count == MOST_REMEMBERED)
    trace_forget(trace);
  if (trace->arena == NULL)
    trace->arena = arena_create();
  const Digest digest = digest_of(state, next);
  void **line = map_place(trace->arena, &trace->seen, &digest, sizeof digest);
  if (*line != NULL)
    return trace->line_count - *(uint64_t *)*line;
  *line = memcpy(ARENA_NEW(trace->arena, uint64_t), &trace->line_count, sizeof(uint64_t));
  return 0;
}

void trace_forget(Trace *trace) {
  if (trace->arena != NULL)
    arena_destroy(trace->arena);
  trace->arena = NULL;
  trace->seen = (Map){0};
}
