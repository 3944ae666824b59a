// What Tab offers at the prompt.
#ifndef REPL_COMPLETION_H
#define REPL_COMPLETION_H

#include "repl/line_editor.h"

// The `list` of a Completer, whose context is the Repl.
Completions completion_list(void *context, Arena *arena, const char *line);

#endif
