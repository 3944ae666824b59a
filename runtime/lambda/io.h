// Input and output.
#ifndef LAMBDA_IO_H
#define LAMBDA_IO_H

#include "fault.h"

// Standard output, buffered. A failure to write is a fault.
void lam_write(const char *bytes, size_t length);
void lam_write_text(const char *text);
void lam_flush(void);

// The last byte written so far; at first, a line end.
char lam_last_written(void);

// While a host has set `write`, all output goes to that instead.
typedef struct {
  void (*write)(void *context, const char *bytes, size_t length);
  void *context;
} LamDiversion;

extern LamDiversion lam_diversion;

// The next byte of standard input, or -1 at its end. Output is flushed before any wait.
int lam_read_byte(void);
LamValue lam_read(LamSite site);

// The next line, decoded as a source is, with a newline for any line end; "" at the end.
LamValue lam_read_line(void);

// Writes a function in the place of `<function>`.
typedef void LamFunctionWriter(void *context, LamValue function);

// Takes a value from `place` and writes it, forcing thunks as it goes. A string by itself has no
// quotes. `writer` may be NULL.
void lam_write_value(LamValue *place, LamFunctionWriter *writer, void *context);

// Writes a value and a line end.
void lam_print(LamValue value);

// The same, unless the value is ().
void lam_print_result(LamValue value);

void lam_write_string(LamValue string);

// A string of the value as it is written inside another.
LamValue lam_show(LamValue value);

// Writes `name = integer` and a line end.
void lam_print_variable(const char *name, LamValue integer);

#endif
