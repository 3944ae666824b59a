// Levels, and sets of them. A variable is known by its level, which is one more than the number of
// binders around its own: in `\x. \y. x y`, that of `x` is 1 and that of `y` is 2.
#ifndef EVAL_LEVELS_H
#define EVAL_LEVELS_H

#include "support/arena.h"

#include <stdbool.h>
#include <stdint.h>

typedef uint32_t Level;

// Some levels, lowest first. A zeroed set is not known, and stands for them all.
typedef struct {
  const Level *levels;
  uint32_t count;
  bool is_known;
} LevelSet;

LevelSet levels_of_one(Arena *arena, Level level);
LevelSet levels_below(LevelSet set, Level bound);

// A large union is given up as not known, which keeps the cost constant.
LevelSet levels_unite(Arena *arena, LevelSet left, LevelSet right);

#endif
