// Edit distance over characters. An insertion, a deletion, a replacement and a swap of neighbours
// each cost one edit; a change of letter case costs next to nothing.
#include "support/suggestion.h"

#include <stdbool.h>
#include <unicase.h>
#include <unistr.h>

enum { WORD_LIMIT = 40, CASE_COST = 1, EDIT_COST = WORD_LIMIT + 1 };

typedef struct {
  ucs4_t characters[WORD_LIMIT];
  size_t length;
} Word;

// False for a word so long that nobody typed it.
static bool read_word(const char *text, Word *word) {
  const uint8_t *rest = (const uint8_t *)text;
  word->length = 0;
  for (ucs4_t character; (rest = u8_next(&character, rest)) != NULL;) {
    if (word->length == WORD_LIMIT)
      return false;
    word->characters[word->length++] = character;
  }
  return true;
}

static size_t least(size_t first, size_t second) {
  return first < second ? first : second;
}

static size_t replacement_cost(ucs4_t from, ucs4_t into) {
  if (from == into)
    return 0;
  return uc_tolower(from) == uc_tolower(into) ? CASE_COST : EDIT_COST;
}

static size_t distance(const Word *typed, const Word *meant) {
  const ucs4_t *from = typed->characters;
  const ucs4_t *into = meant->characters;
  size_t cost[WORD_LIMIT + 1][WORD_LIMIT + 1];
  for (size_t i = 0; i <= typed->length; i++)
    for (size_t j = 0; j <= meant->length; j++) {
      cost[i][j] = (i + j) * EDIT_COST;
      if (i == 0 || j == 0)
        continue;
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + EDIT_COST,
                         cost[i - 1][j - 1] + replacement_cost(from[i - 1], into[j - 1]));
      if (i > 1 && j > 1 && from[i - 1] == into[j - 2] && from[i - 2] == into[j - 1])
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + EDIT_COST);
    }
  return cost[typed->length][meant->length];
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
  Word typed;
  Word meant;
  if (!read_word(suggestion->typed, &typed) || !read_word(candidate, &meant))
    return;
  const size_t cost = distance(&typed, &meant);
  const size_t longer = typed.length > meant.length ? typed.length : meant.length;
  const bool likely = cost / EDIT_COST <= (longer + 1) / 3;
  if (likely && (suggestion->best == NULL || cost < suggestion->distance)) {
    suggestion->best = candidate;
    suggestion->distance = cost;
  }
}

bool suggestion_is_one_slip(const char *typed, const char *meant) {
  Word first;
  Word second;
  return read_word(typed, &first) && read_word(meant, &second) &&
         distance(&first, &second) <= EDIT_COST;
}
