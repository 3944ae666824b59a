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

// Does nothing. A function that calls it has a frame, in which a debugger finds its parameters.
void lam_arrive(void);

// A variable of the source. It is only ever written, and the collector does not know of it.
typedef volatile LamValue LamVariable;
#define LAM_UNBOUND ((LamValue)0x4f)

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
