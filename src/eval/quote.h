// Quoting: from values, terms and states of the machine back to expressions that can be printed.
// Values stand in the place of their variables. What is recursive, or delayed and shared, is named
// by one `letrec` in front. An expression too large to hold is a fault.
#ifndef EVAL_QUOTE_H
#define EVAL_QUOTE_H

#include "eval/value.h"

typedef struct {
  const char *name;
  LamValue value;
} NamedValue;

typedef VECTOR(NamedValue) NamedValues;

// A result. It is resolved, with binders that are numbered from 0.
Expression *quote_value(Arena *arena, Machine *machine, LamValue value);

// The whole term that the machine's state stands for, and the part of it that is being worked on.
Expression *quote_machine(Arena *arena, Machine *machine, const Expression **redex);

// The next two are for a part of a line: they name recursive functions without defining them.
Expression *quote_brief(Arena *arena, Machine *machine, LamValue value);

// Leaves the variables of the environment as they are, and appends those that the term names.
Expression *quote_open(Arena *arena, Machine *machine, const Term *term,
                       const Environment *environment, NamedValues *variables);

#endif
