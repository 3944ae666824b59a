// From resolved expressions to terms.
#ifndef EVAL_TRANSLATE_H
#define EVAL_TRANSLATE_H

#include "eval/term.h"

// Start from `(Translator){.arena = arena, .dialect = dialect}`.
typedef struct {
  Arena *arena; // must outlive the terms and their values
  Dialect dialect;
  bool keeps_all;           // no closure is to drop what its body does not name
  Level declared;           // how many names are bound around every term
  VECTOR(Level) levels;     // by the index of a binder
  Binders opened;           // scratch
  Map free_names;           // the set of those met, by spelling
  const Expression *callcc; // its first occurrence, or NULL
  Binders library;          // the declared names that the library defines

  // By number: each constructor, and what the runtime knows of it.
  VECTOR(const Constructor *) constructors;
  VECTOR(LamConstructor) descriptions;
} Translator;

void translate_add_constructors(Translator *translator, Constructors constructors);

const Term *translate(Translator *translator, const Expression *expression);

// Binds a name around all later terms, at the level after those declared before.
void translate_declare(Translator *translator, Binder *binder);

// A name's binding in an environment of its scope, or NULL if that has dropped it.
const Environment *translate_find(Translator *translator, const Environment *environment,
                                  const Binder *binder);

// The abstraction that a TERM_NUMERAL stands for. One too large to write out is a fault.
const Term *translate_numeral(Translator *translator, const Term *numeral);

#endif
