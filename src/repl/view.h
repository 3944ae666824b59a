// From what follows the name of a view to a request that the host performs.
#ifndef REPL_VIEW_H
#define REPL_VIEW_H

#include "repl/state.h"

void view_take(Repl *repl, Arena *scratch, const ReplCommand *command, const char *rest);

bool view_takes_file(const ReplView *view);

// Whether the text starts with an option, and so not with a comment.
bool view_is_option(const char *text);

#endif
