// A set is a sorted array that never changes, so sets share their arrays where they can.
#include "eval/levels.h"

#include <string.h>

enum { LARGEST_SET = 64 };

LevelSet levels_below(LevelSet set, Level bound) {
  while (set.count > 0 && set.levels[set.count - 1] >= bound)
    set.count--;
  return set;
}

static LevelSet copy_levels(Arena *arena, const Level *levels, uint32_t count) {
  Level *copy = memcpy(ARENA_ARRAY(arena, Level, count), levels, count * sizeof *levels);
  return (LevelSet){copy, count, true};
}

LevelSet levels_of_one(Arena *arena, Level level) {
  return copy_levels(arena, &level, 1);
}

LevelSet levels_unite(Arena *arena, LevelSet left, LevelSet right) {
  if (!left.is_known || !right.is_known)
    return (LevelSet){0};
  Level merged[2 * LARGEST_SET];
  uint32_t count = 0;
  for (uint32_t i = 0, j = 0; i < left.count || j < right.count; count++) {
    const Level first = i < left.count ? left.levels[i] : UINT32_MAX;
    const Level second = j < right.count ? right.levels[j] : UINT32_MAX;
    merged[count] = first < second ? first : second;
    i += first <= second;
    j += second <= first;
  }
  if (count == left.count || count == right.count)
    return count == left.count ? left : right;
  return count > LARGEST_SET ? (LevelSet){0} : copy_levels(arena, merged, count);
}
