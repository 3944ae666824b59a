// What the parts of inference share: the rules for expressions (infer.c), for patterns
// (pattern.c), for definitions (definition.c) and for projections (projection.c).
#ifndef TYPES_INFER_H
#define TYPES_INFER_H

#include "support/map.h"
#include "types/type.h"
#include "types/types.h"

// Definitions that are typed together: one of a `let`, or all of a `letrec`.
typedef struct Group Group;

// What is known of a name. Until its definition is typed, that is only the group to type.
typedef struct {
  Type *type;
  const Group *group;
} Assumption;

// An `e.k` that waits to learn the width of its tuple.
typedef struct {
  const Expression *expression;
  Type *tuple, *component;
} Projection;

// A line of what `lambdac type` prints.
typedef struct {
  const Name *name; // or NULL, for an expression
  Type *type;
} Answer;

typedef struct {
  Span span;
  Type *type;
} Pointed;

struct Typing {
  TypeStore store;
  const Program *program;
  TypeOptions options;
  Assumption *assumptions; // by the binder's index
  VECTOR(Projection) projections;
  Map functions; // from the span of an abstraction to its type
  Map variables; // those of the annotations in the innermost definition, or else the expression
  VECTOR(Answer) answers;
  Pointed pointed;
  struct Proof *proof; // where the derivation is recorded, or NULL
};

Type *infer_expression(Typing *typing, const Expression *expression);

// Keeps the type of what stands at the span, if nothing smaller has been found around the pointer.
void infer_note_pointed(Typing *typing, Span span, Type *type);

// The type of the values that the pattern or name can take. Its names are assumed from now on.
Type *infer_pattern(Typing *typing, const Pattern *pattern);
Type *infer_binder(Typing *typing, const Binder *binder);

// Assumes the names of a `let` or `letrec`. `on_demand` leaves each definition untyped until
// `infer_name` needs it.
void infer_definitions(Typing *typing, const Expression *let, bool on_demand);
Type *infer_name(Typing *typing, const Binder *binder);

// The type of `e.k`, given that of `e`.
Type *infer_projection(Typing *typing, const Expression *expression, Type *tuple);

// Ends a definition: all the waiting projections from index `first` on must now be decided.
void infer_waiting_projections(Typing *typing, size_t first);

#endif
