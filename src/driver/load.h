// From the FILE or TEXT of an invocation to a program that the later stages can take.
#ifndef DRIVER_LOAD_H
#define DRIVER_LOAD_H

#include "driver/invocation.h"
#include "resolve/frontend.h"
#include "types/types.h"

// What the command line says about how to read a text, and how to type it.
FrontendOptions load_frontend_options(const Invocation *invocation);
TypeOptions load_type_options(const Invocation *invocation);

// Reads, parses and resolves the invocation's program, and with --typed checks its type.
LamStatus load_program(Invocation *invocation, const Program **program);

// The two halves of that, for any operand and any way of reading it.
LamStatus load_source(Invocation *invocation, Operand operand, const Source **source);
LamStatus load_read(Invocation *invocation, const Source *source, FrontendOptions options,
                    const Program **program);

// At the prompt, the program after the earlier definitions that it needs; else itself.
const Program *load_enclose(const Invocation *invocation, const Program *program);

// `types_infer` with the invocation's options.
Typing *load_typing(const Invocation *invocation, const Program *program, Diagnostics *diagnostics);

// As `load_program`, but refuses one that has only definitions.
LamStatus load_runnable(Invocation *invocation, const Program **program);

#endif
