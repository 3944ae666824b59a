// The stages that --emit can print. A new one is a row of the table.
#ifndef DRIVER_EMITTERS_H
#define DRIVER_EMITTERS_H

#include "codegen/backend.h"
#include "driver/invocation.h"

struct Emitter {
  const char *name;
  const char *summary; // for --help
  const char *ending;  // an OUT that ends so implies this stage; or NULL
  Text (*emit)(Invocation *invocation, const Program *program);
};

// Row `index`, or NULL past the last.
const Emitter *emitter_at(size_t index);

// The stage that the ending of `path` implies, or NULL.
const Emitter *emitter_implied_by(const char *path);

// Whether what the stage prints is itself a program.
bool emitter_prints_source(const Emitter *emitter);

// What the command line says to the back end.
BackendOptions emit_options(Invocation *invocation);

#endif
