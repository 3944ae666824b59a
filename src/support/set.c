// A set is a row of bits.
#include "support/set.h"

enum { WORD_BITS = 64 };

static uint64_t bit_of(size_t member) {
  return (uint64_t)1 << member % WORD_BITS;
}

Set set_create(Arena *arena, size_t bound) {
  const size_t word_count = bound / WORD_BITS + 1;
  return (Set){ARENA_ARRAY(arena, uint64_t, word_count), word_count};
}

Set set_copy(Arena *arena, Set set) {
  const Set copy = {ARENA_ARRAY(arena, uint64_t, set.word_count), set.word_count};
  set_unite(copy, set);
  return copy;
}

bool set_has(Set set, size_t member) {
  return member / WORD_BITS < set.word_count && (set.words[member / WORD_BITS] & bit_of(member));
}

void set_add(Set set, size_t member) {
  set.words[member / WORD_BITS] |= bit_of(member);
}

void set_remove(Set set, size_t member) {
  set.words[member / WORD_BITS] &= ~bit_of(member);
}

void set_clear(Set set) {
  for (size_t i = 0; i < set.word_count; i++)
    set.words[i] = 0;
}

size_t set_count(Set set) {
  size_t count = 0;
  for (size_t i = 0; i < set.word_count; i++)
    count += (size_t)__builtin_popcountll(set.words[i]);
  return count;
}

bool set_unite(Set changed, Set other) {
  uint64_t added = 0;
  for (size_t i = 0; i < other.word_count; i++) {
    added |= other.words[i] & ~changed.words[i];
    changed.words[i] |= other.words[i];
  }
  return added != 0;
}

bool set_intersect(Set changed, Set other) {
  uint64_t removed = 0;
  for (size_t i = 0; i < changed.word_count; i++) {
    removed |= changed.words[i] & ~other.words[i];
    changed.words[i] &= other.words[i];
  }
  return removed != 0;
}

void set_subtract(Set changed, Set other) {
  for (size_t i = 0; i < changed.word_count; i++)
    changed.words[i] &= ~other.words[i];
}

size_t set_next(Set set, size_t first) {
  uint64_t mask = ~(bit_of(first) - 1);
  for (size_t i = first / WORD_BITS; i < set.word_count; i++, mask = UINT64_MAX)
    if ((set.words[i] & mask) != 0)
      return i * WORD_BITS + (size_t)__builtin_ctzll(set.words[i] & mask);
  return SIZE_MAX;
}
