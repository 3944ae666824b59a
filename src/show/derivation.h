// A derivation, as it is built: of an evaluation, or of a type. A conclusion is printed above its
// premises but is known after them, so the tree is kept until it is whole.
#ifndef SHOW_DERIVATION_H
#define SHOW_DERIVATION_H

#include "support/vector.h"

#include <stdbool.h>

enum { DERIVATION_LIMIT_IN_MIB = 64 }; // of text

typedef enum {
  DERIVATION_OF_VALUE,   // `ρ ⊢ e ⇓ v`, or with a store `ρ ⊢ ⟨e, σ⟩ ⇓ ⟨v, σ'⟩`
  DERIVATION_OF_COMMAND, // `⟨c, σ⟩ ⇓ σ'` and `⟨e, σ⟩ ⇓ v`
  DERIVATION_OF_TYPE,    // `Γ ⊢ e : t`
} DerivationKind;

typedef enum { PART_CONTEXT, PART_BEFORE, PART_AFTER, PART_SUBJECT, PART_OUTCOME } JudgementPart;
enum { PART_COUNT = PART_OUTCOME + 1 };

typedef struct {
  const char *parts[PART_COUNT]; // NULL for each that it lacks; before and after are stores
  const char *rule;
  size_t depth;
} Judgement;

// A name that judgements use, and what it stands for.
typedef struct {
  const char *name, *meaning;
} Footnote;

typedef VECTOR(Footnote) Footnotes;

typedef struct {
  Arena *arena;
  DerivationKind kind;
  VECTOR(Judgement) judgements; // each before its premises
  VECTOR(size_t) open;
  Footnotes footnotes;
  size_t size; // in bytes as printed, roughly
} Derivation;

Derivation *derivation_create(DerivationKind kind);
void derivation_destroy(Derivation *derivation);

// Starts a judgement, as a premise of the innermost one that is open. Its outcome is `?` so far.
void derivation_open(Derivation *derivation, const char *rule);

// These three act on the innermost open judgement. A text is copied, and may be NULL.
void derivation_set(Derivation *derivation, JudgementPart part, const char *text);
void derivation_rename(Derivation *derivation, const char *rule);
void derivation_close(Derivation *derivation, const char *outcome);

// A footnote is added, which gives its number, and may be explained later.
size_t derivation_add_footnote(Derivation *derivation, const char *name);
void derivation_explain(Derivation *derivation, size_t footnote, const char *meaning);

// Whoever builds one must give up once this holds.
bool derivation_is_too_large(const Derivation *derivation);

void derivation_empty(Derivation *derivation);

#endif
