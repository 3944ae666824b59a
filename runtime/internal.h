// What the files of the runtime share with each other and with no one else.
#ifndef LAMBDA_INTERNAL_H
#define LAMBDA_INTERNAL_H

#include "lambda.h"

// The size that an environment variable gives, such as `512M`, or 0 if it is not set.
size_t lam_size_setting(const char *variable);

// The memory that this process can hope to use: the machine's, or less under a limit.
size_t lam_available_memory(void);

// The address past the stack of `lam_run_on_stack`, or NULL when on another.
void *lam_stack_base(void);

// Collected memory that is not zeroed and is never searched for pointers.
void *lam_allocate_bytes(size_t size);

// A few words for a value in a message, such as `a tuple of 3`. May be collected memory.
const char *lam_describe(LamValue value);

// Flushes what it can and reports nothing: for use when a fault is already under way.
void lam_flush_quietly(void);

// Flushes if someone may be watching. Call it before work that may take long.
void lam_flush_before_work(void);

// Runs `start`, applies its value to each argument in turn, and resumes heap frames to the end.
LamValue lam_drive(LamEntry *start, const LamArguments *arguments, LamSite site);

// The source name of the parameter that a pure function takes next.
const char *lam_parameter_name(LamValue function);

#endif
