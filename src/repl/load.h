// `:load`.
#ifndef REPL_LOAD_H
#define REPL_LOAD_H

#include "repl/session.h"

// Runs a file and keeps its definitions, as far as its first fault. `sessions` has one for each
// dialect. Returns the one that was used: that of the file's own dialect, or else `current`.
Session *repl_load(Session *sessions, Session *current, const Source *source);

#endif
