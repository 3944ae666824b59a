// The two stacks of lambdac. The compiler's is as large as memory allows, and overflowing it
// refuses the program. That of an evaluated program obeys LAMBDA_STACK, as a built program's does.
#ifndef SYSTEM_STACK_H
#define SYSTEM_STACK_H

#include "support/arena.h"

// Each runs `body`, and exits with its status.
_Noreturn void stack_run_compiler(Arena *arena, int (*body)(void *context), void *context);

// From here on, faults are those of the program at `path`.
_Noreturn void stack_run_program(const char *path, int (*body)(void *context), void *context);

#endif
