// Steps change the term in place and leave garbage, so now and then it moves to a new arena.
#include "reduce/reducer.h"

#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

// It moves once the arena has taken this many nodes, and so many times its own size besides.
enum { MOVING_AGE = 200000, MOVING_FACTOR = 4 };

Reducer reducer_start(const Expression *term) {
  Arena *arena = arena_create();
  Expression *copy = substitute_copy(arena, term);
  return (Reducer){arena, copy, node_size(NODE(copy)), 0};
}

void reducer_end(Reducer *reducer) {
  if (reducer->arena != NULL)
    arena_destroy(reducer->arena);
  *reducer = (Reducer){0};
}

// A name that renaming has made lives in the arena, and so must move too.
static void move_name(void *arena, Binder *binder) {
  binder->name = tree_name(arena, arena_format(arena, "%s", binder->name->text));
}

bool reducer_step(Reducer *reducer, Expression *redex) {
  const size_t rest = reducer->size - node_size(NODE(redex));
  if (!redex_contract(reducer->arena, redex, reducer->size))
    return false;
  reducer->size = rest + node_size(NODE(redex));
  reducer->age += reducer->size - rest;
  if (reducer->age > MOVING_AGE + MOVING_FACTOR * reducer->size) {
    const Reducer moved = reducer_start(reducer->term);
    rename_move(moved.arena, moved.term, move_name, moved.arena);
    reducer_end(reducer);
    *reducer = moved;
  }
  return true;
}

void reducer_rename(Reducer *reducer) {
  reducer->age += reducer->size;
  rename_apart(reducer->arena, NODE(reducer->term), DIALECT_PURE);
}
