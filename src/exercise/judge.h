// Whether one written step is right, and if not, why. docs/course.md says what each arrow means.
#ifndef EXERCISE_JUDGE_H
#define EXERCISE_JUDGE_H

#include "syntax/ast.h"

typedef struct {
  Arena *arena;
  const Program *program;
  uint64_t step_limit; // on the way to a normal form
} Judge;

typedef struct {
  const char *reason;  // NULL if it is right
  Expressions results; // some that the step could have given
  bool is_undecided;   // a bound was reached
} Verdict;

// The step from one term to another. `form` makes bound names free to differ, as in Elsa.
Verdict judge_step(const Judge *judge, Arrow arrow, NormalForm form, Expression *from,
                   Expression *to);

// Whether the term, with its definitions put in, is in the form. Its results are those of a step.
Verdict judge_form(const Judge *judge, NormalForm form, Expression *term);

#endif
