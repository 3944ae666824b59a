// What the machine tells its monitor: its states, for a trace, and its judgements, for a
// derivation.
#ifndef EVAL_OBSERVE_H
#define EVAL_OBSERVE_H

#include "eval/quote.h"

// Traces the present state, if there is a trace.
void observe_state(Machine *machine);

// The same, and then counts the step that is about to be taken.
void observe_step(Machine *machine, const char *rule);

// The same for the step that puts a definition for its name.
void observe_unfolding(Machine *machine, const Binder *name);

// `{x ↦ 1, y ↦ 2}`
const char *observe_bindings(Arena *arena, Machine *machine, NamedValues bindings);

// Names the rule of the innermost open judgement, if there is a derivation.
void observe_rule(Machine *machine, const char *rule);

// Refuses a use of continuations if there is a derivation, which could not show it.
void observe_control(const Machine *machine, const Expression *use);

// These need a derivation. They open and close one judgement.
void observe_open(Machine *machine, const Term *term, const Environment *environment);
void observe_close(Machine *machine, LamValue value);

// And these, the judgements of the machine's own term.
void observe_premise(Machine *machine);
void observe_conclusion(Machine *machine, LamValue value);

#endif
