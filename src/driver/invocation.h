// One run of lambdac: what its command line asked for, and the means to answer.
#ifndef DRIVER_INVOCATION_H
#define DRIVER_INVOCATION_H

#include "driver/options.h"
#include "system/environment.h"
#include "system/status.h"
#include "system/words.h"

typedef struct Subcommand Subcommand;
typedef struct Emitter Emitter;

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
  const char *file;       // "-" for standard input; NULL with -e
  Setting settings[OPTION_COUNT];
  Words folders;   // of each -I
  Words arguments; // for the program
} Invocation;

Invocation *invocation_create(void);

bool invocation_has(const Invocation *invocation, OptionId id);

// Whether --color, or else the environment, wants colour on this file descriptor.
bool invocation_colors(const Invocation *invocation, int descriptor);

#define invocation_fail(invocation, ...) status_fail(&(invocation)->diagnostics, __VA_ARGS__)

// Adds advice to the error just reported.
void invocation_advise(Invocation *invocation, const char *advice);

#endif
