// Whether one term of `pure` reduces to another, up to bound names, in any number of steps. That
// cannot be decided, so each search has a bound.
#ifndef EXERCISE_REACH_H
#define EXERCISE_REACH_H

#include "reduce/redex.h"

typedef enum { REACH_YES, REACH_NO, REACH_UNKNOWN } Reach;

// By the steps that one order takes.
Reach reach_in_order(Expression *from, Expression *to, Order order);

// By any steps.
Reach reach_somehow(Expression *from, Expression *to);

#endif
