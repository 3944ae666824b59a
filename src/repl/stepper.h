// `:step`. There are two steppers, which ask the user in the same way.
#ifndef REPL_STEPPER_H
#define REPL_STEPPER_H

#include "repl/state.h"

// Each converses until the program has its result, or the user leaves. The first is for `pure`,
// where any redex may be picked; the second for the other dialects, which have one next step.
void stepper_pick_redexes(Repl *repl, const Program *program);
void stepper_follow_trace(Repl *repl, const Program *program);

typedef enum { MOVE_NEXT, MOVE_BACK, MOVE_RUN, MOVE_QUIT } Move;

typedef struct {
  Move move;
  size_t number; // of the redex that is to be next, from 1; or 0 to leave that to the order
} Choice;

// Asks until the answer makes sense, where there are `count` steps to choose from. A command leaves
// the stepper, and is then the next input.
Choice stepper_ask(Repl *repl, Arena *arena, size_t count);

void stepper_refuse_going_back(const Repl *repl);

// Evaluates the program with a trace that names its rules.
void stepper_trace(Repl *repl, const Program *program, Pause pause);

#endif
