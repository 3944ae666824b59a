// The intermediate language: continuation-passing style in which continuations are second-class.
// A continuation is a label. It is never a value, and never free in a function.
//
//   term ::= let x = primitive(atoms) term      if test(atoms) term else term
//          | fix functions term                 call f(atoms) -> k
//          | label k(xs) = term term            jump k(atoms)
//          | fault(atoms)
//
// `--emit=cps` prints terms in the order that they run, so a label's body follows its scope:
//
//   fun f(x) =               a function of a `fix`; a thunk is `delay t =`
//     need_integer(x)        a `let` whose primitive gives nothing
//     let t = add(x, 1)
//     g(t) -> k              a call, whose result goes to k; a tail call has `-> return`
//     cont k(y):             the label k
//     return(y)              a jump, here to the function's exit
//
// The examples in other files use this notation, less the lines that do not bear on them.
//
// A call is curried: `f(a, b)` means `f a b`, whatever the arity of `f`. The callee has been
// checked to be a function. Every variable is bound once.
#ifndef CPS_IR_H
#define CPS_IR_H

#include "cps/primitive.h"
#include "nameless/store.h"
#include "support/table.h"
#include "syntax/ast.h"

enum { ARITY_LIMIT = 16 }; // of a function's parameters and a call's arguments

typedef struct Label Label;
typedef struct Function Function;
typedef struct Term Term;
typedef struct Flow Flow;
typedef VECTOR(Atom *) Atoms;
typedef VECTOR(Label *) Labels;
typedef VECTOR(Function *) Functions;
typedef VECTOR(Term *) Terms;

typedef enum {
  ATOM_VARIABLE,
  ATOM_SMALL,     // an integer that the runtime holds in a word
  ATOM_LARGE,     // any other
  ATOM_SINGLETON, // the only value of its kind: a boolean, () or []
  ATOM_CONSTANT,  // a constructor with no fields
  ATOM_STRING,
} AtomSort;

struct Atom {
  AtomSort sort;
  uint32_t id;        // the key for side tables; atoms and labels share one range
  Kinds kinds;        // true wherever the atom is in scope
  bool expects_small; // a label's parameter that the small-integer version holds only when small
  union {
    const char *name; // in the source, or NULL
    int64_t small;
    const char *digits;
    const Variant *variant;
    const String *string;
  };
  Span span;

  // From the census.
  uint32_t uses, calls; // a call here is one with exactly the arguments that `function` takes
  uint32_t order;       // grows from each binding to those in its scope; 0 for a constant
  Term *definition;     // the `let` that binds it, or NULL
  Function *function;   // what it names, if a `fix` binds it
};

struct Label {
  uint32_t id;
  const char *name;
  Atoms parameters;
  Term *body; // NULL for a function's exit, which takes one value

  // From the census.
  uint32_t uses, calls; // a call here is one that returns to the label
  uint32_t order;       // on the same scale as an atom's
  bool is_loop;         // its body refers to it
};

typedef enum {
  FUNCTION_LAMBDA,
  FUNCTION_THUNK,  // no parameters; `force` runs it, at most once
  FUNCTION_RESUME, // one parameter; `push` makes a heap frame of it
} FunctionSort;

struct Function {
  FunctionSort sort;
  Atom *variable;
  Atoms parameters;
  Label *exit;
  Term *body;
  Span span;
  bool has_small_version; // it is hot enough to be emitted twice
  bool may_jump;          // its call of itself may be a push and a jump
  size_t growth_allowed;  // its budget: terms that the optimiser may still add to it by copying

  // From the census.
  Function *parent;  // in whose body it is bound
  size_t size;       // in terms, with those of inner functions
  bool is_recursive; // its body refers to it
  bool captures;     // its own body has a `capture`, which reifies its exit
};

typedef enum {
  TERM_LET,
  TERM_FIX,
  TERM_LABEL,
  TERM_IF,
  TERM_CALL,
  TERM_JUMP,
  TERM_FAULT,
} TermKind;

struct Term {
  TermKind kind;
  Span span;
  Atoms operands; // every atom that the term itself uses; a call's first is the callee
  Term *next;     // the scope of what a `let`, `fix` or `label` binds
  union {
    struct { // let, if, fault
      Operation operation;
      union {
        Atom *result; // NULL if the primitive gives none
        struct {
          Term *consequent, *alternative;
        };
      };
    };
    Functions functions; // fix: they see each other
    Label *label;        // what a label binds, or where a call or jump goes
  };
};

typedef struct {
  Arena *arena;
  const Program *program;
  Function *main;
  uint32_t id_count, order_count;
  VECTOR(const Variant *) variants; // as they were first used
  Kinds boxed_kinds;                // of those that have fields, and a bit of their own
  bool applies_itself;              // as in LamProgram
  Kinds any_kinds;                  // what a variable of this dialect may hold
  bool has_cyclic_data;             // from the census: a thunk may come to need itself
  bool has_capture;                 // from the census
  size_t growth_allowed;            // the budget that all functions share
  Flow *flow;                       // the analysis of the program as it now is, or NULL
  StoredTable stored;
  bool is_debugged;                 // by `-g`
  VECTOR(const Expression *) calls; // if so: the calls and loops, by the index that `wait` has
  VECTOR(const Binder *) suspects;  // the functions that are called, and waited for, recursively
} Ir;

// ---- Making parts: ir.c

// Both may be given no name. A variable made by `ir_value` is never a thunk.
Atom *ir_variable(Ir *ir, const char *name, Span span);
Atom *ir_value(Ir *ir, const char *name, Span span);

// A new variable with the name, place and kinds of another.
Atom *ir_variable_like(Ir *ir, const Atom *model);

// Gives a variable the name of another, and its place in the source.
void ir_name_after(Atom *variable, const Atom *model);

Atom *ir_small(Ir *ir, int64_t number);
Atom *ir_integer(Ir *ir, const char *digits);
Atom *ir_singleton(Ir *ir, Kinds kind);
Atom *ir_boolean(Ir *ir, bool truth);
Atom *ir_constant(Ir *ir, const Variant *variant);
Atom *ir_string(Ir *ir, const String *string);
bool ir_fits_small(int64_t number);

// A list of its own with these atoms.
Atoms ir_atoms(Ir *ir, size_t count, Atom *const *atoms);
#define ATOMS(ir, ...)                                                                             \
  ir_atoms(ir, sizeof((Atom *[]){__VA_ARGS__}) / sizeof(Atom *), (Atom *[]){__VA_ARGS__})
#define NO_ATOMS ((Atoms){0})

// All but the first. They are not copied.
Atoms ir_rest(Atoms atoms);

// Adds `more` from index `first` on.
void ir_append(Ir *ir, Atoms *atoms, Atoms more, size_t first);

// New variables like those of `models` from index `first` on.
Atoms ir_variables_like(Ir *ir, Atoms models, size_t first);

// The body of each is still to be set.
Label *ir_label(Ir *ir, const char *name, Atoms parameters);
Function *ir_function(Ir *ir, FunctionSort sort, const char *name, Atoms parameters, Span span);

Term *ir_term(Ir *ir, Term term);
Term *ir_call(Ir *ir, Atoms operands, Label *label, Span span);
Term *ir_jump(Ir *ir, Label *label, Atoms operands, Span span);
Term *ir_fix(Ir *ir, Function *function, Term *next);
Term *ir_bind_label(Ir *ir, Label *label, Term *next);

// ---- Walking: walk.c

// The place of subterm number `index`, or NULL past the last. Functions come before their scope,
// and a label's body after its scope.
Term **ir_child(Term *term, size_t index);

// The one walker: runs with `child`, a `Term **`, over the places of a term's subterms.
// NOLINTBEGIN(bugprone-macro-parentheses): `child` is declared here
#define IR_EACH_CHILD(child, term)                                                                 \
  for (Term **child = ir_child(term, 0), **child##_next = child; child##_next;                     \
       child##_next = NULL)                                                                        \
    for (size_t child##_index = 0; child != NULL; child = ir_child(term, ++child##_index))

// The same, but not into the bodies of inner functions.
#define IR_EACH_OWN_CHILD(child, term)                                                             \
  IR_EACH_CHILD (child, term)                                                                      \
    if ((term)->kind == TERM_FIX && child != &(term)->next) {                                      \
    } else

// NOLINTEND(bugprone-macro-parentheses)

// Calls `visit` on the place of each term in the one at `place`, subterms first. Terms that
// `visit` puts there are not visited.
void ir_rewrite(Term **place, void (*visit)(void *context, Term **place), void *context);

// Calls `visit` on each function but the program's own, inner ones first.
void ir_each_function(Ir *ir, void (*visit)(void *context, Function *function), void *context);

// Whether a subterm is the body of a function or a loop, and so may run often when `term` runs
// once.
bool ir_starts_region(const Term *term, Term *const *child);

// ---- Asking: query.c

bool ir_is(const Term *term, Primitive primitive); // a `let` of that primitive
bool ir_is_check(const Term *term);
bool ir_is_access(const Term *term);       // it reads, writes or checks a reference
bool ir_is_record(const Term *term);       // it makes a tuple, or applies a constructor
bool ir_is_construction(const Term *term); // the same, or it makes a list's cell
bool ir_is_field(const Term *term);        // it takes a part of a record
bool ir_is_projection(const Term *term);   // the same, or of a list
bool ir_is_integer_check(const Term *term);
bool ir_is_transfer(const Term *term); // a call or a jump: it goes to its label
bool ir_leaves(const Term *term);      // a return or a tail call
bool ir_returns(const Term *term, const Atom *atom);

// Whether the term itself may fault, leaving aside the code that it calls or forces.
bool ir_may_fault(const Term *term);

bool ir_is_exit(const Label *label);
bool ir_is_lazy(const Ir *ir); // a variable may hold a thunk
bool ir_same_atom(const Atom *left, const Atom *right);

// The `let` that binds the atom to this primitive; or NULL, also if its operands are not yet all
// the parts of what it makes.
Term *ir_made_by(const Atom *atom, Primitive primitive);

// The same for a record of any sort.
Term *ir_record(const Atom *atom);

// Whether both atoms are new records, of one width and constructor.
bool ir_are_alike(const Atom *left, const Atom *right);

// The lambda that the atom names, or NULL.
Function *ir_lambda(const Atom *atom);

// The function that a call gives exactly its arguments to, if that is known; else NULL.
Function *ir_callee(const Term *call);

// A call's operands without the callee. They are the term's own, not a copy.
Atoms ir_arguments(const Term *call);

// Whether it is a lambda that is only ever called, with exactly its arguments.
bool ir_is_known(const Function *function);

// Whether a function does not use its parameter number `index`.
bool ir_ignores(const Function *function, size_t index);

// Whether a loop is bound in the term, outside its inner functions.
bool ir_has_loop(Term *term);

// The atom that a variable was forced from, or else the atom itself.
Atom *ir_unforced(Atom *atom);

// ---- Whole programs: census.c

// Brings up to date every field that is marked as from the census.
void ir_census(Ir *ir);

#endif
