// Writing terms in the order that they run. A builder holds the hole where the next term goes:
// that hole is the conversion's continuation, so no administrative redex is ever made.
#ifndef CPS_BUILDER_H
#define CPS_BUILDER_H

#include "cps/ir.h"

typedef struct {
  Ir *ir;
  Term **hole;
} Builder;

// The holes that a test leaves.
typedef struct {
  Term **yes, **no;
} Fork;

#define OPERATION(identifier, ...) ((Operation){.primitive = PRIMITIVE_##identifier, __VA_ARGS__})

// Each of these leaves the hole in the scope of what it binds. `builder_let` returns the result,
// or NULL if the primitive has none.
Atom *builder_let(Builder *builder, Operation operation, Atoms operands, Span span);
Atom *builder_tuple(Builder *builder, Atoms components, Span span);
void builder_fix(Builder *builder, Function *function);
Label *builder_label(Builder *builder, const char *name, Atoms parameters, Span span);

// The same for a `let` of a variable that is in use already, and for any term that binds.
void builder_define(Builder *builder, Atom *variable, Operation operation, Atoms operands,
                    Span span);
void builder_add(Builder *builder, Term *binding);

// Calls, and goes on in a new continuation. Returns the result.
Atom *builder_call(Builder *builder, Atoms operands, Span span);

// Binds a loop label, jumps to it with `initial`, and goes on in its body.
Label *builder_loop(Builder *builder, Atoms parameters, Atoms initial, Span span);

// Each of these ends the path. Terms written after it, before the hole is moved, are dropped.
void builder_end(Builder *builder, Term *term);
void builder_jump(Builder *builder, Label *label, Atoms operands, Span span);
void builder_fault(Builder *builder, Operation operation, Atoms operands, Span span);
Fork builder_if(Builder *builder, Operation operation, Atoms operands, Span span);

// Gives the call at `place` a label of its own, which jumps to the old one. Returns that jump.
Term *builder_detour_call(Ir *ir, Term **place);

// The same call in two steps: the first `count` arguments, a check of the result, and the rest.
Term *builder_split_call(Ir *ir, const Term *call, size_t count);

#endif
