// `:load`.
#ifndef DRIVER_REPL_LOAD_H
#define DRIVER_REPL_LOAD_H

#include "driver/repl_session.h"

// Runs a file and keeps its definitions, as far as its first fault. `sessions` has one for each
// dialect. Returns the one that was used: that of the file's own dialect, or else `current`.
Session *repl_load(Session *sessions, Session *current, const Source *source);

#endif
