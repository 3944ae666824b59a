// For the suites of the front end: read a string as a program, and keep what was said about it.
#ifndef TESTS_UNIT_READING_H
#define TESTS_UNIT_READING_H

#include "resolve/frontend.h"
#include "tests/unit/harness.h"

// The source is named `p.lam`.
const Source *reading_source(const char *text);

typedef struct {
  Program *program; // NULL if it was refused
  const char *messages;
} Outcome;

Outcome reading_try(const char *text, FrontendOptions options);

// Fails the test if the text is refused.
Program *reading_accept(const char *text, Dialect dialect);

// The program's command or first term, on one line.
const char *reading_print(const Program *program);

#endif
