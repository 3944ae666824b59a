// Terms: expressions in the form in which the machine runs them. They are collected, may hold
// values, and all keep their parts alike, so that substitution and contexts need no case for each.
#ifndef EVAL_TERM_H
#define EVAL_TERM_H

#include "eval/environment.h"
#include "eval/site.h"
#include "syntax/ast.h"

typedef enum {
  TERM_VARIABLE,
  TERM_VALUE, // a literal, a predefined function, or what substitution has put in
  TERM_LAMBDA,
  TERM_FREE_NAME, // this and the next only in `pure`
  TERM_NUMERAL,
  TERM_APPLY,
  TERM_MU,
  TERM_LET,
  TERM_LETREC,
  TERM_NEWVAR,
  TERM_MATCH,
  TERM_UNPACK, // its part, which must fit `pattern`: what a lazy tuple pattern leaves behind
  TERM_IF,
  TERM_WHILE,
  TERM_SEQUENCE,
  TERM_ASSIGN,
  TERM_UNARY,
  TERM_BINARY,
  TERM_CONNECTIVE, // one that may skip its right operand
  TERM_TUPLE,
  TERM_LIST,
  TERM_CONS,
  TERM_PROJECT,
  TERM_FAULT,  // `error` or `typeerror`
  TERM_BOTTOM, // under `--unfold`: what has no more unfoldings left
} TermKind;

typedef struct Term Term;
typedef struct FunctionCode FunctionCode;

struct Term {
  TermKind kind;
  uint32_t count; // of parts, which are in the order of `tree_child`
  Level level;    // of a variable; for another form, that of the first name that it binds
  Level lowest;   // of all variables within
  LevelSet free;
  uint32_t unfoldings; // under `--unfold`: how many this copy of a fixed point has behind it
  bool was_variable;   // it is a value that substitution has put in
  const LevelSet *needed_after; // for each part, what the later ones name; NULL if not known

  // What a fault blames. It also has the patterns and names, unless a rule has made this term.
  const Expression *source;
  union {
    LamValue value;
    const FunctionCode *code; // of a lambda's closures
    const Term *expansion;    // of a numeral, once it has been written out
    const Pattern *pattern;
    Operator operation;
    size_t index;
    unsigned library_number; // of what an application calls, or 0
  };
  const Term *parts[];
};

// A term whose parts are still to be set.
Term *term_create(TermKind kind, const Expression *source, size_t count);
void term_set_part(Term *term, size_t index, const Term *part);

Term *term_with_parts(TermKind kind, const Expression *source, size_t count,
                      const Term *const *parts);

// `TERM_OF(TERM_APPLY, source, function, argument)`
#define TERM_OF(kind, source, ...)                                                                 \
  term_with_parts(kind, source, sizeof((const Term *[]){__VA_ARGS__}) / sizeof(Term *),            \
                  (const Term *[]){__VA_ARGS__})

const Term *term_value(const Expression *source, LamValue value);

// A copy that has the same parts, which may be set again.
Term *term_copy(const Term *term);

// Puts the values of `bindings` for their variables, which must be all the free ones. Nothing can
// be captured: a value has no free variables, and a name is not a variable until it is printed.
const Term *term_substitute(const Term *term, const Environment *bindings);

static inline LamSite term_site(const Term *term) {
  return site_of(&term->source->span);
}

#endif
