// A term that is reduced step after step, in room that does not grow with their number.
#ifndef REDUCE_REDUCER_H
#define REDUCE_REDUCER_H

#include "reduce/redex.h"

typedef struct {
  Arena *arena;
  Expression *term; // its own copy; any step may move it
  size_t size;
  size_t age; // in nodes: about how much the arena has taken since the term last moved
} Reducer;

Reducer reducer_start(const Expression *term);
void reducer_end(Reducer *reducer);

// Contracts a redex of its term. False if that would make it too large.
bool reducer_step(Reducer *reducer, Expression *redex);

// Renames what the steps so far would capture, before the term is printed.
void reducer_rename(Reducer *reducer);

#endif
