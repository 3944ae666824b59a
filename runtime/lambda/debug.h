// What a program that is built with `-g` does besides: it keeps track of the calls that wait, and
// of its variables for a debugger.
#ifndef LAMBDA_DEBUG_H
#define LAMBDA_DEBUG_H

#include "callers.h"

// A mark stands for all the calls that wait. It is a small integer: their number, and above that
// the serial number of the innermost. A caller keeps the mark from before its call and puts it back
// afterwards, which is right even if a continuation has brought it there.
//
// `call` is an index into the program's `calls`.
LamValue lam_wait(size_t call);
void lam_resume(LamValue mark);
void lam_note_tail_call(size_t call);

// Each function calls this as it starts. That gives it a frame, and a debugger one place to watch.
void lam_arrive(void);

// A variable of the source, which the collector does not know of. A small integer is held as
// itself, so that a debugger can compute with it, and any other value is moved above those.
typedef volatile LamValue LamVariable;
#define LAM_SHOWN_OFFSET (LAM_SMALL_MAX + 1)
#define LAM_SHOW(value) ((value)&1 ? (value) | LAM_SHOWN_OFFSET : (value) / 2)
#define LAM_UNSHOW(shown) ((shown) > LAM_SMALL_MAX ? (shown)-LAM_SHOWN_OFFSET : (shown)*2)
#define LAM_UNBOUND LAM_SHOW(0x4f)

// A result that the C compiler cannot make a tail call of, which a debugger would stop in.
#define LAM_RESULT(value)                                                                          \
  __extension__({                                                                                  \
    __asm__ volatile("");                                                                          \
    (value);                                                                                       \
  })

// A function that takes its parameters so.
#define LAM_SHOWN_FUNCTION static __attribute__((noinline)) LamValue

// So that a debugger can tell whether any object may have moved.
extern size_t lam_collections;

// Names a script for gdb to load.
#ifdef __ELF__
#define LAM_GDB_SCRIPT(path)                                                                       \
  __attribute__((section(".debug_gdb_scripts"), used)) static const char lam_script[] = "\1" path
#else
#define LAM_GDB_SCRIPT(path) LAM_LOCAL const char lam_script[] = path
#endif

#endif
