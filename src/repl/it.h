// The name `it`, which stands for the last result unless the user has defined it.
#ifndef REPL_IT_H
#define REPL_IT_H

#include "repl/session.h"

// Notes the result of an expression that has just run.
void it_keep_result(Session *session, const Program *program);

// Before an input is read: if it names `it`, binds that to the last result.
void it_bind_if_named(Session *session, const Source *source);

// Whether the input is `it = e`, which defines the name as it would if there were no last result.
bool it_is_defined_by(Arena *scratch, Session *session, const Source *source);

#endif
