// What the prompt knows in one dialect: the definitions so far, as syntax and as values.
#ifndef REPL_SESSION_H
#define REPL_SESSION_H

#include "eval/evaluator.h"
#include "repl/console.h"
#include "repl/repl.h"
#include "resolve/frontend.h"

// It must be on the stack, as its evaluator must, and must not move.
struct Session {
  const ReplSettings *settings;
  Console *console;
  FrontendOptions reading;
  FrontendScope scope;
  VECTOR(const Program *) definitions; // each of one term, oldest first
  Expressions constraints;             // under `--typed`, the terms that shared state, likewise
  Constructors constructors;
  KnownForms known_forms;
  Evaluator evaluator;

  // For `it`: the last expression that had a result, if the name has not been bound to that yet.
  const Program *last_input;
  KeptValue last_value; // with none, that input must be evaluated again
  const Binder *it;     // the last that was bound so
};

void session_start(Session *session, const ReplSettings *settings, Console *console,
                   Dialect dialect);

// `options` are the session's `reading`, or a variation. NULL after reporting a refusal.
const Program *session_read(Session *session, const Source *source, FrontendOptions options);

// Whether the text would be read. Says nothing and keeps nothing.
bool session_can_read(const Source *source, FrontendOptions options);

// Prints the program's results and makes its definitions, up to a fault. False after reporting one.
bool session_evaluate(Session *session, const Program *program, const EvalOptions *options);

// ---- session_enclose.c --------------------------------------------------------------------------

// The program after those definitions that it needs, which then stands alone.
const Program *session_enclose(Arena *arena, const Session *session, const Program *program);

// NULL after reporting why the program has no type.
Typing *session_type(Arena *arena, const Session *session, const Program *program,
                     TypeOptions options, Diagnostics *diagnostics);

// For `--typed`: the same for an input that is about to run, and may constrain later ones.
bool session_admit_by_type(Session *session, const Program *program);

// ---- session_run.c ------------------------------------------------------------------------------

// Evaluates a program of one term, or a command. False after reporting a fault.
bool session_run(Session *session, const Program *program, EvalOptions options);

// Whether the term names input, output, or the making of a reference.
bool session_may_act(const Expression *term);

#endif
