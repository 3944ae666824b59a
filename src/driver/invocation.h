// One run of lambdac: what its command line asked for, and the means to answer.
#ifndef DRIVER_INVOCATION_H
#define DRIVER_INVOCATION_H

#include "driver/options.h"
#include "show/sheet.h"
#include "system/environment.h"
#include "system/status.h"
#include "system/words.h"

typedef struct Subcommand Subcommand;
typedef struct Emitter Emitter;
typedef struct Session Session;

// A program: a file, which is "-" for standard input, or else a text.
typedef struct {
  const char *file;
  const Source *text;
} Operand;

// What the command line says of one option. If it speaks twice, the last time counts.
typedef struct {
  bool given;
  const char *text; // the value as written, or NULL
  uint64_t number;  // a count, or the number of a choice; 0 if not given
} Setting;

typedef struct {
  Arena *arena;
  Diagnostics diagnostics;
  const Subcommand *subcommand;
  const Emitter *emitter; // the stage that --emit or the ending of OUT asks for, or NULL
  VECTOR(Operand) operands;
  const char *file; // the first among them, or NULL
  Setting settings[OPTION_COUNT];
  Words folders;    // of each -I
  Words arguments;  // for the program
  Session *session; // at the prompt, what its programs are read in; else NULL
  bool output_has_failed;
} Invocation;

Invocation *invocation_create(Arena *arena);

bool invocation_has(const Invocation *invocation, OptionId id);

// Whether --color, or else the environment, wants colour on this file descriptor.
bool invocation_colors(const Invocation *invocation, int descriptor);

// How --latex and the width of the terminal want a view laid out.
Layout invocation_layout(const Invocation *invocation);

// Writes to standard output, and returns `status` unless that fails.
LamStatus invocation_print(Invocation *invocation, const char *text, LamStatus status);

#define invocation_fail(invocation, ...) status_fail(&(invocation)->diagnostics, __VA_ARGS__)

// Adds advice to the error just reported.
void invocation_advise(Invocation *invocation, const char *advice);

#endif
