// A check that a pass has not made a program keep more alive. A test or a projection narrows what
// it is given. A closure, or the code after a call, that held only the narrow result must not come
// to hold the operands and work it out again.
#ifndef CPS_RETENTION_H
#define CPS_RETENTION_H

#include "cps/ir.h"

typedef struct Retention Retention;

// What each part of the program holds now. Needs a census.
Retention *retention_survey(const Ir *ir, Arena *arena);

// What has been widened since `before`, in words, or NULL. Needs a census.
const char *retention_check(const Retention *before, const Ir *ir, Arena *arena);

#endif
