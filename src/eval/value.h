// The evaluators' functions and delayed values. All other values are the runtime's own, and these
// are laid out as its closures and thunks, so that it can call, force and print them.
#ifndef EVAL_VALUE_H
#define EVAL_VALUE_H

#include "eval/term.h"
#include "syntax/tree.h"

typedef struct Machine Machine;
typedef struct Frame Frame;

// A term of a program, and the definitions before it: where a context ends, and what comes next.
typedef struct {
  const Program *program;
  size_t index;
  const Environment *globals;
} Input;

typedef enum {
  FUNCTION_CLOSURE,
  FUNCTION_PREDEFINED, // also a constructor that has fields
  FUNCTION_PARTIAL,    // one of those, with some of its arguments
  FUNCTION_CONTINUATION,
  FUNCTION_VARIABLE, // a free name, or the parameter of an abstraction that has been entered
  FUNCTION_NEUTRAL,  // such a variable, applied
  FUNCTION_OPENED,   // an abstraction whose body is being normalised
  FUNCTION_DEFINED,  // in a trace by value: another function, under the name that an item gave it
  FUNCTION_FOREIGN,  // the runtime's: a numeral, or one of its own neutral terms
} FunctionKind;

struct FunctionCode {
  LamCode runtime;
  FunctionKind kind;
  const char *parameter; // a closure's, by name
  const Binder *defines; // the name that a `letrec` gives a closure, or NULL
};

// A term with its environment: a function, or a delayed value. A delayed value that has no machine
// is a suspension, which is evaluated again at each use.
typedef struct {
  LamValue code;
  const Term *term;
  const Environment *environment;
  Machine *machine;
} Closure;

typedef struct {
  const FunctionCode *code;
  const char *name; // how it is written where its binder is not in sight
  Binder *binder;   // what stands for it in the expression being quoted, or NULL
} Variable;

// Each of the other functions.
typedef struct {
  const FunctionCode *code;
  union {
    const Expression *occurrence; // of a predefined name or a constructor
    struct {
      const Frame *frames;
      const Input *input; // the one that the frames end in
    };
    struct {
      LamValue function, argument;
    } applied; // partial or neutral
    struct {
      LamValue variable, body;
      const char *parameter;
    } opened;
    struct {
      const Binder *binder;
      LamValue function;
    } defined;
  };
} Function;

// The machine's entries, by which the runtime calls a closure and forces a thunk.
LamEntry machine_call, machine_force;

const FunctionCode *value_closure_code(Arena *arena, const Pattern *parameter,
                                       const Binder *defines);
LamValue value_function(FunctionKind kind, Function contents);
LamValue value_variable(const char *name, Binder *binder);

// A literal's integer.
LamValue value_integer(const char *decimal);

// How an integer or a boolean is written. The text may last only until the next call.
const char *value_literal_text(LamValue value);

// The same as a node.
Expression value_literal(Arena *arena, Span span, LamValue value);

static inline String value_string(LamValue string) {
  return (String){lam_string_bytes(string), lam_string_length(string)};
}

// Returns only if the value can be applied. `source` is the application, or what a fault blames.
static inline void value_need_function(LamValue value, const Expression *source) {
  if (LAM_UNLIKELY(!lam_has_tag(value, LAM_TAG_FUNCTION)) && tree_call_hint(source) != NULL)
    lam_need_function_hinted(value, tree_call_hint(source), site_of(&source->span));
  lam_need_function(value, site_of(&source->span));
}

// With `machine` NULL, a suspension.
LamValue value_delayed(Machine *machine, const Term *term, const Environment *environment);

// Makes a thunk stand for a value, whatever it stood for before.
void value_settle(LamValue thunk, LamValue value);

static inline LamValue value_closure(Machine *machine, const Term *lambda,
                                     const Environment *environment) {
  const Environment *kept = environment_restrict(environment, lambda->free);
  Closure *closure = COLLECTED_NEW(Closure);
  *closure = (Closure){(LamValue)lambda->code, lambda, kept, machine};
  return LAM_TAGGED(closure, LAM_TAG_FUNCTION);
}

#define AS_CLOSURE(value) ((const Closure *)LAM_WORDS(value, LAM_TAG_FUNCTION))
#define AS_FUNCTION(value) ((const Function *)LAM_WORDS(value, LAM_TAG_FUNCTION))
#define AS_VARIABLE(value) ((Variable *)LAM_WORDS(value, LAM_TAG_FUNCTION))
#define AS_DELAYED(value) ((Closure *)LAM_WORDS(value, LAM_TAG_THUNK))

static inline FunctionKind value_function_kind(LamValue function) {
  return lam_code(function)->entries[0] == machine_call ? AS_FUNCTION(function)->code->kind
                                                        : FUNCTION_FOREIGN;
}

static inline bool value_is_function(LamValue value, FunctionKind kind) {
  return lam_has_tag(value, LAM_TAG_FUNCTION) && value_function_kind(value) == kind;
}

// The name that a `letrec` has given this value, if it is a closure; else NULL.
static inline const Binder *value_defined_name(LamValue value) {
  return value_is_function(value, FUNCTION_CLOSURE) ? AS_FUNCTION(value)->code->defines : NULL;
}

// Whether this is a delayed term whose evaluation has not begun.
static inline bool value_is_waiting(LamValue value) {
  return lam_has_tag(value, LAM_TAG_THUNK) && AS_DELAYED(value)->code == (LamValue)machine_force;
}

static inline bool value_is_suspension(LamValue value) {
  return value_is_waiting(value) && AS_DELAYED(value)->machine == NULL;
}

#endif
