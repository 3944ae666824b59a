// Edit distance over characters. An insertion, a deletion, a replacement and a swap of neighbours
// each cost one edit; a change of letter case or of an accent costs next to nothing. Short words
// lie near one another by chance, so fewer edits count as a slip in them.
#include "support/suggestion.h"

#include <stdbool.h>
#include <unicase.h>
#include <uninorm.h>
#include <unistr.h>

enum { ASCII_END = 0x80 };
enum { WORD_LIMIT = 40, CASE_COST = 1, EDIT_COST = WORD_LIMIT + 1 };

// In characters: the most of a word in which a replaced letter makes another word; the most of one
// whose first letter must be right; and the least of one that may hold several slips.
enum { TINY_LENGTH = 3, SHORT_LENGTH = 4, LONG_LENGTH = 6 };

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

static ucs4_t plain_letter(ucs4_t character) {
  ucs4_t parts[UC_DECOMPOSITION_MAX_LENGTH];
  while (character >= ASCII_END && uc_canonical_decomposition(character, parts) > 0)
    character = parts[0];
  return uc_tolower(character);
}

static bool is_same_letter(ucs4_t first, ucs4_t second) {
  return plain_letter(first) == plain_letter(second);
}

static size_t replacement_cost(ucs4_t from, ucs4_t into, size_t length) {
  if (is_same_letter(from, into))
    return from == into ? 0 : CASE_COST;
  return length <= TINY_LENGTH ? 2 * EDIT_COST : EDIT_COST;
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
      cost[i][j] =
          least(least(cost[i - 1][j], cost[i][j - 1]) + EDIT_COST,
                cost[i - 1][j - 1] + replacement_cost(from[i - 1], into[j - 1], typed->length));
      if (i > 1 && j > 1 && from[i - 1] == into[j - 2] && from[i - 2] == into[j - 1])
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + EDIT_COST);
    }
  return cost[typed->length][meant->length];
}

// Also if the first two letters have changed places.
static bool start_alike(const Word *typed, const Word *meant) {
  const ucs4_t *from = typed->characters;
  const ucs4_t *into = meant->characters;
  const size_t shorter = least(typed->length, meant->length);
  return (shorter > 0 && is_same_letter(from[0], into[0])) ||
         (shorter > 1 && from[0] == into[1] && from[1] == into[0]);
}

static bool is_likely(const Word *typed, const Word *meant, size_t edits) {
  const size_t longer = typed->length > meant->length ? typed->length : meant->length;
  if (longer <= SHORT_LENGTH && !start_alike(typed, meant))
    return false;
  return edits <= (longer < LONG_LENGTH ? 1 : (longer + 1) / 3);
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
  Word typed;
  Word meant;
  if (!read_word(suggestion->typed, &typed) || !read_word(candidate, &meant))
    return;
  const size_t cost = distance(&typed, &meant);
  if (is_likely(&typed, &meant, cost / EDIT_COST) &&
      (suggestion->best == NULL || cost < suggestion->distance)) {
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
