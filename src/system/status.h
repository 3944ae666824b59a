// Exit statuses, and the errors that have no place in a source.
#ifndef SYSTEM_STATUS_H
#define SYSTEM_STATUS_H

#include "lambda.h"
#include "support/diagnostic.h"

// Every step of a command returns the exit status that it calls for. This one means "go on";
// with any other, the reason has been reported.
#define STATUS_OK LAM_STATUS_VALUE

// Reports the error, and returns `status`.
LamStatus status_fail(Diagnostics *diagnostics, LamStatus status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

#endif
