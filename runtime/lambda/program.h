// What a compiled program tells the runtime, and how it is started.
#ifndef LAMBDA_PROGRAM_H
#define LAMBDA_PROGRAM_H

#include "callers.h"
#include "constructor.h"
#include "function.h"
#include "origin.h"
#include "stored.h"
#include "stream.h"
#include "term.h"

typedef enum {
  LAM_PROGRAM_VALUE,   // gives a value, which is applied to the arguments and printed
  LAM_PROGRAM_TERMS,   // gives a list of pure terms, each of which is applied and normalised
  LAM_PROGRAM_COMMAND, // takes its variables from the arguments, and prints for itself
} LamProgramKind;

typedef struct {
  LamProgramKind kind;
  const char *path;
  LamEntry *start;
  LamSite site;                 // blamed if the value cannot take an argument
  unsigned form_flags;          // for terms
  const char *const *variables; // for a command: its free variables, sorted
  size_t variable_count;
  bool has_output;     // for a command: the state is shown only on request
  bool applies_last;   // for terms: only the last takes the arguments
  bool applies_itself; // for a value: it has taken the arguments and printed its result
  const LamConstructor *constructors;
  const LamStretch *stretches;
  LamStream stream; // for the last term or the value
  const LamKnownForm *known_forms;
  LamStore store;
  const LamExcerpt *excerpts;
  const char *suspects; // the functions that could recurse too deeply, in words; or NULL
  const LamCall *calls; // under `-g`: see debug.h
} LamProgram;

// The command line of a program, read.
typedef struct {
  LamValue *values; // for a command, one for each variable; else one for each argument
  size_t count;
  bool shows_state;
} LamArguments;

// Reads the words after the program's name. A bad one is a fault with LAM_STATUS_USAGE.
LamArguments lam_read_arguments(const LamProgram *program, size_t count, char *const *words);

// For a compiled command: what variable `index` starts as, and what it has become at the end.
LamValue lam_initial_value(size_t index);
void lam_final_value(LamValue integer, size_t index);

// For a program that applies itself: an argument, whose index is a small integer; () past the last.
LamValue lam_argument(LamValue index);

// Runs `body` on a stack as large as LAMBDA_STACK or memory allows, and exits with its status
// after flushing the output. Overflowing that stack is `lam_fault_stack`.
_Noreturn void lam_run_on_stack(int (*body)(void *context), void *context);

// For a host that has jumped out of a fault: AddressSanitizer may still guard the frames it left.
void lam_forget_frames(void);

// How many of the smallest frames that stack would hold, as a small integer.
extern LamValue lam_depth_limit;

_Noreturn void lam_main(const LamProgram *program, int argument_count, char **arguments);

#endif
