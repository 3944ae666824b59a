// Derivations, as judgements in the order in which they are printed.
#include "show/derivation.h"

#include <string.h>

Derivation *derivation_create(DerivationKind kind) {
  Arena *arena = arena_create();
  Derivation *derivation = ARENA_NEW(arena, Derivation);
  *derivation = (Derivation){.arena = arena, .kind = kind};
  return derivation;
}

void derivation_destroy(Derivation *derivation) {
  arena_destroy(derivation->arena);
}

static const char *keep_text(Derivation *derivation, const char *text) {
  if (text == NULL)
    return NULL;
  derivation->size += strlen(text);
  return arena_copy_text(derivation->arena, text, strlen(text));
}

void derivation_open(Derivation *derivation, const char *rule) {
  const Judgement judgement = {{[PART_OUTCOME] = "?"}, rule, derivation->open.count};
  derivation->size += 2 * judgement.depth + strlen(rule);
  VECTOR_PUSH(derivation->arena, &derivation->open, derivation->judgements.count);
  VECTOR_PUSH(derivation->arena, &derivation->judgements, judgement);
}

static Judgement *innermost(Derivation *derivation) {
  return &derivation->judgements.items[VECTOR_LAST(&derivation->open)];
}

void derivation_set(Derivation *derivation, JudgementPart part, const char *text) {
  innermost(derivation)->parts[part] = keep_text(derivation, text);
}

void derivation_rename(Derivation *derivation, const char *rule) {
  innermost(derivation)->rule = rule;
}

void derivation_close(Derivation *derivation, const char *outcome) {
  derivation_set(derivation, PART_OUTCOME, outcome);
  derivation->open.count--;
}

size_t derivation_add_footnote(Derivation *derivation, const char *name) {
  const Footnote footnote = {keep_text(derivation, name), "?"};
  VECTOR_PUSH(derivation->arena, &derivation->footnotes, footnote);
  return derivation->footnotes.count - 1;
}

void derivation_explain(Derivation *derivation, size_t footnote, const char *meaning) {
  derivation->footnotes.items[footnote].meaning = keep_text(derivation, meaning);
}

bool derivation_is_too_large(const Derivation *derivation) {
  return derivation->size > (size_t)DERIVATION_LIMIT_IN_MIB << 20;
}

void derivation_empty(Derivation *derivation) {
  derivation->judgements.count = derivation->open.count = derivation->footnotes.count = 0;
  derivation->size = 0;
}
