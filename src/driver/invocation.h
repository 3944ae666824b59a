// One run of lambdac: what its command line asked for, and the means to answer.
#ifndef DRIVER_INVOCATION_H
#define DRIVER_INVOCATION_H

#include "driver/options.h"
#include "lambda.h"
#include "support/diagnostic.h"
#include "support/vector.h"

// Every step of the driver returns the exit status that it calls for. This one means "go on";
// with any other, the reason has been reported.
#define STATUS_OK LAM_STATUS_VALUE

typedef struct Subcommand Subcommand;
typedef struct Emitter Emitter;
typedef VECTOR(char *) Words;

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
  Words arguments; // for the program
} Invocation;

Invocation *invocation_create(void);

bool invocation_has(const Invocation *invocation, OptionId id);

// Whether --color, or else the environment, wants colour on this file descriptor.
bool invocation_colors(const Invocation *invocation, int descriptor);

// Reports an error that has no place in the source, and returns `status`.
LamStatus invocation_fail(Invocation *invocation, LamStatus status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

// Adds advice to the error just reported.
void invocation_advise(Invocation *invocation, const char *advice);

// A variable of the environment. One that is empty counts as unset.
const char *environment_get(const char *name, const char *otherwise);

#endif
