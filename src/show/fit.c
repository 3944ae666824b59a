// Environments and stores are named first, since they repeat from line to line; then the longer of
// the term and its outcome gives way.
#include "show/fit.h"

#include "support/text.h"

#include <string.h>
#include <unistr.h>
#include <uniwidth.h>

// In columns: what is left whole at first, and when that is not enough. A term that loses its
// middle keeps twice as much.
enum { SHORT_PART = 12, SHORTEST_PART = 4 };

size_t fit_width(const char *text) {
  return (size_t)u8_strwidth((const uint8_t *)text, "UTF-8");
}

size_t fit_start(const char *text, size_t room) {
  const uint8_t *end = (const uint8_t *)text;
  ucs4_t character;
  for (const uint8_t *next; (next = u8_next(&character, end)) != NULL; end = next) {
    const int width = uc_width(character, "UTF-8");
    if (width > 0 && (size_t)width > room)
      break;
    room -= width > 0 ? (size_t)width : 0;
  }
  return (size_t)((const char *)end - text);
}

const char *fit_name(Arena *arena, const char *letter, size_t number) {
  static const char *const subscripts[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  const char *start = number < 10 ? letter : fit_name(arena, letter, number / 10);
  return arena_format(arena, "%s%s", start, subscripts[number % 10]);
}

Fitter fit_begin(Namer *namer, Arena *arena, const Derivation *derivation, bool cuts_subjects) {
  Fitter fitter = {namer, arena, derivation->kind, .cuts_subjects = cuts_subjects};
  VECTOR_EACH (i, &derivation->judgements) {
    const char *const *parts = derivation->judgements.items[i].parts;
    fitter.has_store |= parts[PART_BEFORE] != NULL || parts[PART_AFTER] != NULL;
  }
  VECTOR_EACH (i, &derivation->footnotes)
    VECTOR_PUSH(namer->arena, &namer->unexplained, derivation->footnotes.items[i]);
  return fitter;
}

static const char *letter_of(DerivationKind kind, JudgementPart part) {
  const bool is_typing = kind == DERIVATION_OF_TYPE;
  if (part == PART_CONTEXT)
    return is_typing ? "Γ" : "ρ";
  if (part == PART_OUTCOME)
    return is_typing ? "τ" : "v";
  return part == PART_SUBJECT ? "e" : "σ";
}

static const char *name_of(Namer *namer, const char *letter, const char *meaning) {
  void **name = map_place(namer->arena, &namer->names, meaning, strlen(meaning));
  if (*name == NULL) {
    void **count = map_place(namer->arena, &namer->counts, letter, strlen(letter));
    if (*count == NULL)
      *count = ARENA_NEW(namer->arena, size_t);
    *name = (void *)fit_name(namer->arena, letter, ++*(size_t *)*count);
    VECTOR_PUSH(namer->arena, &namer->unexplained, (Footnote){*name, meaning});
  }
  return *name;
}

static void write_paired(Text *line, const char *text, const char *store) {
  text_format(line, "⟨%s, %s⟩", text, store != NULL ? store : "{}");
}

static void write_outcome(const Fitter *fitter, Text *line, const char *outcome,
                          const char *after) {
  if (fitter->kind == DERIVATION_OF_VALUE && fitter->has_store && strcmp(outcome, "?") != 0)
    write_paired(line, outcome, after);
  else if (after == NULL || outcome == NULL)
    text_append(line, after == NULL ? outcome : after);
  else
    text_format(line, "%s %s", outcome, after);
}

static const char *compose(const Fitter *fitter, const char *const *parts) {
  const bool is_typing = fitter->kind == DERIVATION_OF_TYPE;
  Text line = {.arena = fitter->arena};
  if (parts[PART_CONTEXT] != NULL)
    text_format(&line, "%s ", parts[PART_CONTEXT]);
  if (parts[PART_CONTEXT] != NULL || is_typing)
    text_append(&line, "⊢ ");
  if (fitter->has_store)
    write_paired(&line, parts[PART_SUBJECT], parts[PART_BEFORE]);
  else
    text_append(&line, parts[PART_SUBJECT]);
  text_append(&line, is_typing ? " : " : " ⇓ ");
  write_outcome(fitter, &line, parts[PART_OUTCOME], parts[PART_AFTER]);
  return text_string(&line);
}

static const char *cut_middle(Arena *arena, const char *text, size_t room) {
  const size_t width = fit_width(text);
  if (width <= room)
    return text;
  const size_t end = room / 4;
  return arena_format(arena, "%.*s … %s", (int)fit_start(text, room - end - fit_width(" … ")), text,
                      text + fit_start(text, width - end));
}

static size_t width_of(const char *part) {
  return part == NULL ? 0 : fit_width(part);
}

// `excess` is by how many columns the line is too long.
static const char *shorten(const Fitter *fitter, JudgementPart part, const char *text,
                           size_t excess, size_t kept) {
  const size_t width = width_of(text);
  if (width <= kept)
    return text;
  if (part == PART_SUBJECT && fitter->cuts_subjects)
    return cut_middle(fitter->arena, text, width > excess + 2 * kept ? width - excess : 2 * kept);
  return name_of(fitter->namer, letter_of(fitter->kind, part), text);
}

// Shortens the parts in turn until the line fits, in two rounds of which the second keeps less.
const char *fit_judgement(const Fitter *fitter, Judgement judgement, size_t room) {
  const char **parts = judgement.parts;
  if (room == SIZE_MAX)
    return compose(fitter, parts);
  const size_t outcome = width_of(parts[PART_OUTCOME]);
  const bool outcome_first = outcome > room / 3;
  const JudgementPart order[PART_COUNT] = {PART_CONTEXT, PART_BEFORE, PART_AFTER,
                                           outcome_first ? PART_OUTCOME : PART_SUBJECT,
                                           outcome_first ? PART_SUBJECT : PART_OUTCOME};
  const char *line = compose(fitter, parts);
  const Judgement whole = judgement;
  for (size_t i = 0; i < (size_t)2 * PART_COUNT && fit_width(line) > room; i++) {
    const JudgementPart part = order[i % PART_COUNT];
    const size_t saved = width_of(whole.parts[part]) - width_of(parts[part]);
    parts[part] = shorten(fitter, part, whole.parts[part], fit_width(line) - room + saved,
                          i < PART_COUNT ? SHORT_PART : SHORTEST_PART);
    line = compose(fitter, parts);
  }
  return line;
}
