// What inference does on the way, for `type --derive` and `type --trace`. Each function does
// nothing if its view was not asked for.
#ifndef TYPES_RECORD_H
#define TYPES_RECORD_H

#include "types/infer.h"

// record_derivation.c. A judgement opens before its premises, and is closed with its type.
typedef struct Proof Proof;
Proof *record_create_proof(Arena *arena, const Program *program);
void record_open(Typing *typing, const Expression *expression);
void record_close(Typing *typing, Type *type);

// An `e.k` has begun to wait for the width of its tuple, or has been decided.
void record_waiting(Typing *typing, const Expression *projection, bool waits);

// The names of the pattern have just been generalised.
void record_schemes(Typing *typing, const Pattern *pattern);

// Writes the trees, with all that is known of the types by now. False if they are too large.
bool record_write_proof(Typing *typing);

// record_equations.c. An equation is about to be solved; binds a variable; and ends.
Equations *record_create_equations(Arena *arena, const Program *program, Sheet *sheet);
void record_equation(TypeStore *store, Span span, Type *found, Type *needed);
void record_binding(TypeStore *store, Type *variable, Type *type);
void record_solved(TypeStore *store, bool has_solution);

#endif
