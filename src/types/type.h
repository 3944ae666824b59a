// Types as a graph. Equal types are joined by union-find and parts are shared, so a type may be
// far smaller than its printed form. The graph never has a cycle.
#ifndef TYPES_TYPE_H
#define TYPES_TYPE_H

#include "support/diagnostic.h"
#include "syntax/ast.h"

#include <setjmp.h>

typedef enum {
  TYPE_VARIABLE,
  TYPE_INT,
  TYPE_BOOL,
  TYPE_STRING,
  TYPE_FUNCTION, // the parameter, then the result
  TYPE_TUPLE,
  TYPE_LIST,
  TYPE_REFERENCE,
  TYPE_DATA, // a part for each parameter
} TypeKind;

// A variable's level is the depth of the outermost definition that can see it, and a definition
// may generalise just the variables deeper than itself. Any other type's level is at least that of
// each variable in it, which lets a walk pass over the parts that cannot concern it.
typedef uint32_t Level;
enum { LEVEL_GROUND = 0, LEVEL_OUTERMOST = 1, LEVEL_GENERIC = INT32_MAX };

typedef struct Type Type;

struct Type {
  TypeKind kind;
  Level level;
  bool searched; // an occurs check has reached it, and so every variable in it
  uint32_t part_count;
  const DataType *data;
  Type *link;         // towards the type that stands for it; NULL in that type
  const Span *origin; // the expression or pattern whose rule made it
  size_t walk;        // the last walk that came here
  union {             // what that walk left
    Type *copy;
    size_t number;
  };
  Type *parts[];
};

typedef struct Equations Equations;

// Where one program's types are made. Inference can take exponential time, so it is metered here.
typedef struct {
  Arena *arena;
  Level level; // of new variables
  size_t walk; // the current walk over the graph: each takes the next number
  size_t work_left;
  const Span *place; // what is being typed: the origin of new types
  Diagnostics *diagnostics;
  Equations *equations; // where they are recorded, or NULL
  jmp_buf refusal;      // where inference ends once it has reported an error
} TypeStore;

// A store that allows work in proportion to the sources. The caller sets `refusal`.
TypeStore type_store(Arena *arena, const Program *program, Diagnostics *diagnostics);

// Gives up on the program, after the reason has been reported.
_Noreturn void type_refuse(TypeStore *store);

// Counts work, in visits to a type. Past the limit, the program is refused.
void type_spend(TypeStore *store, size_t work);

// A type whose parts the caller fills in, and then passes to `type_settle`.
Type *type_open(TypeStore *store, TypeKind kind, size_t part_count);

// Makes a compound type's level the greatest among its parts, and returns the type.
Type *type_settle(Type *type);

Type *type_variable(TypeStore *store);
Type *type_int(TypeStore *store);
Type *type_bool(TypeStore *store);
Type *type_string(TypeStore *store);
Type *type_unit(TypeStore *store);
Type *type_function(TypeStore *store, Type *parameter, Type *result);
Type *type_list(TypeStore *store, Type *element);
Type *type_reference(TypeStore *store, Type *content);

// The type that stands for all that have been made equal to this one.
Type *type_find(Type *type);

#endif
