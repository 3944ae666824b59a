// One program, run on an evaluator by the machine that its dialect and the options call for.
#ifndef EVAL_JOB_H
#define EVAL_JOB_H

#include "eval/evaluator.h"

typedef struct {
  const Program *program;
  const EvalOptions *options;
  size_t word_count;
  char *const *words; // of the command line, after the program's name
} Job;

// Does not return if there is a fault: see fault.h.
void job_run(Evaluator *evaluator, const Job *job);

#endif
