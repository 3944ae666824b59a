// What the files of the CPS conversion share. An expression is converted for one of four uses:
// for its value, to pass to a label, to branch on, or as an argument, which a lazy dialect delays.
#ifndef CPS_CONVERTER_H
#define CPS_CONVERTER_H

#include "cps/builder.h"

// What a source name stands for.
typedef struct {
  Atom *atom;
  bool reruns;        // bound by an eager `mu`: each use calls `atom`
  bool is_unfinished; // its recursive definition is being converted
} Meaning;

typedef struct {
  Builder builder;
  Ir *ir;
  Dialect dialect;
  bool is_lazy;
  Meaning *meanings;        // by binder
  Table variants;           // by the number of the constructor
  size_t widest;            // the most arguments that a constructor or a predefined function takes
  const Expression *callee; // the last application whose value was wanted only to be applied
} Converter;

// convert.c
Atom *convert_value(Converter *converter, const Expression *expression);
void convert_into(Converter *converter, const Expression *expression, Label *label);
Atom *convert_argument(Converter *converter, const Expression *expression);
Atom *convert_force(Converter *converter, Atom *atom, Span span);

Atom *convert_list(Converter *converter, Expressions elements, Span span);

// A value that has been checked by `check`, with a fault blamed on `span`.
Atom *convert_checked(Converter *converter, const Expression *expression, Operation check,
                      Span span);

// convert_operator.c
Atom *convert_operator(Converter *converter, const Expression *expression);
bool convert_is_conditional(const Converter *converter, const Expression *expression);
void convert_conditional(Converter *converter, const Expression *expression, Label *label);

// A condition that is no boolean is blamed on `span`.
Fork convert_condition(Converter *converter, const Expression *expression, Span span);

// convert_call.c. With `label` NULL, each returns the value; else it passes the value on.
Atom *convert_application(Converter *converter, const Expression *expression, Label *label);
Atom *convert_call(Converter *converter, Atoms operands, Label *label, Span span);
Atom *convert_deliver(Converter *converter, Atom *value, Label *label, Span span);

// convert_debug.c: `convert_call` for an application of the source; the same note for
// a turn of a loop; and the value to give a name that is bound or assigned at `span`.
Atom *convert_noted_call(Converter *converter, const Expression *application, Atoms operands,
                         Label *label);
void convert_note_place(Converter *converter, const Expression *place);
Atom *convert_shown(Converter *converter, const Binder *binder, Atom *atom, Span span);

// convert_predefined.c: the predefined names and the constructors.
const Variant *convert_variant(Converter *converter, const Constructor *constructor);
Atom *convert_predefined(Converter *converter, const Expression *name);

// If the expression gives one of those just the arguments that it takes, which one; else NULL.
const Expression *convert_saturated_head(const Converter *converter, const Expression *expression);
Atom *convert_saturated(Converter *converter, const Expression *application, Label *label);

// convert_binding.c
void convert_bind(Converter *converter, const Binder *binder, Atom *atom);
void convert_bind_cell(Converter *converter, const Binder *binder, Atom *initial, Span span);
Atom *convert_closure(Converter *converter, const Expression *expression);
Atom *convert_mu(Converter *converter, const Expression *expression, Label *label);

// Binds what a `let`, `letrec` or `newvar` defines, and returns its body.
const Expression *convert_definitions(Converter *converter, const Expression *expression);

// Binds a new function, and moves into its body. Returns the hole to go on at afterwards.
Term **convert_enter(Converter *converter, Function *function);

// convert_pattern.c
void convert_pattern(Converter *converter, const Pattern *pattern, Atom *atom);

// convert_match.c
void convert_match(Converter *converter, const Expression *expression, Label *label);

// convert_command.c
void convert_imp(Converter *converter, const Program *program);
Fork convert_quantifier(Converter *converter, const Expression *expression);

#endif
