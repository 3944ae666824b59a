// Input and output.
#ifndef LAMBDA_IO_H
#define LAMBDA_IO_H

#include "fault.h"

// Standard output, buffered. A failure to write is a fault.
void lam_write(const char *bytes, size_t length);
void lam_write_text(const char *text);
void lam_flush(void);

// The next byte of standard input, or -1 at its end. Output is flushed before any wait.
int lam_read_byte(void);
LamValue lam_read(LamSite site);

// Writes a function in the place of `<function>`.
typedef void LamFunctionWriter(void *context, LamValue function);

// Takes a value from `place` and writes it, forcing thunks as it goes. `writer` may be NULL.
void lam_write_value(LamValue *place, LamFunctionWriter *writer, void *context);

// Writes a value and a line end.
void lam_print(LamValue value);

// Writes `name = integer` and a line end.
void lam_print_variable(const char *name, LamValue integer);

#endif
