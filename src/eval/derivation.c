// Derivations, as lines in the order in which they are printed.
#include "eval/derivation.h"

#include "lambda.h"
#include "support/vector.h"

#include <string.h>

enum { SIZE_LIMIT_IN_MIB = 64, INDENT = 2 };

typedef struct {
  size_t depth;
  const char *subject, *outcome, *rule;
} Judgement;

struct Derivation {
  Arena *arena;
  VECTOR(Judgement) judgements;
  VECTOR(size_t) open;
  size_t size; // in bytes as printed, roughly
};

Derivation *derivation_create(void) {
  Arena *arena = arena_create();
  Derivation *derivation = ARENA_NEW(arena, Derivation);
  derivation->arena = arena;
  return derivation;
}

void derivation_destroy(Derivation *derivation) {
  arena_destroy(derivation->arena);
}

// Returns the number of judgements that there were.
static size_t empty(Derivation *derivation) {
  const size_t count = derivation->judgements.count;
  derivation->judgements.count = derivation->open.count = derivation->size = 0;
  return count;
}

static const char *keep_text(Derivation *derivation, const char *text) {
  const size_t length = strlen(text);
  derivation->size += length;
  if (derivation->size > (size_t)SIZE_LIMIT_IN_MIB << 20) {
    empty(derivation);
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "the derivation is larger than the limit of %d MiB; --steps=N shows how it starts",
              SIZE_LIMIT_IN_MIB);
  }
  return arena_copy_text(derivation->arena, text, length);
}

void derivation_open(Derivation *derivation, const char *subject, const char *rule) {
  const size_t depth = derivation->open.count;
  derivation->size += depth * INDENT + strlen(rule);
  const Judgement judgement = {depth, keep_text(derivation, subject), "?", rule};
  VECTOR_PUSH(derivation->arena, &derivation->open, derivation->judgements.count);
  VECTOR_PUSH(derivation->arena, &derivation->judgements, judgement);
}

static Judgement *innermost(Derivation *derivation) {
  return &derivation->judgements.items[VECTOR_LAST(&derivation->open)];
}

void derivation_rename(Derivation *derivation, const char *rule) {
  innermost(derivation)->rule = rule;
}

void derivation_close(Derivation *derivation, const char *outcome) {
  const char *kept = keep_text(derivation, outcome);
  innermost(derivation)->outcome = kept;
  derivation->open.count--;
}

static void write_judgement(const Judgement *judgement) {
  for (size_t i = 0; i < judgement->depth; i++)
    lam_write("  ", INDENT);
  const char *parts[] = {judgement->subject, " ⇓ ", judgement->outcome, "  [",
                         judgement->rule,    "]\n"};
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
    lam_write_text(parts[i]);
}

void derivation_write(Derivation *derivation) {
  const size_t count = empty(derivation);
  for (size_t i = 0; i < count; i++)
    write_judgement(&derivation->judgements.items[i]);
}
