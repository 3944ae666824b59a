// What the files of the code generator share.
//
// A hot function is written twice in one C function. The small version assumes that its integers
// are small, and jumps into the general version, at the same point, when one is not.
#ifndef CODEGEN_EMITTER_H
#define CODEGEN_EMITTER_H

#include "closure/layout.h"

typedef enum { VERSION_GENERAL, VERSION_SMALL, VERSION_COUNT } Version;

// These notes are gathered by rehearsals, since C wants to know them before the statements.
typedef struct {
  const Plan *assigned_in, *read_in;
  const Label *reached_from;
  bool is_small; // on the path that is being written
} VariableNote;

typedef struct {
  bool is_reached[VERSION_COUNT], is_named[VERSION_COUNT];
  const Label *reached_from;
  bool is_surveyed;
  Atoms assumed; // of a loop: what its small version takes to be small
} LabelNote;

typedef struct {
  Arena *arena;
  Layout *layout;
  Listing *listing;
  Listing rehearsal;
  Namer namer;
  bool line_directives;
  Table variables, labels;
  size_t depth;

  // Of the function that is being written.
  const Plan *plan;
  Version version;
  Atoms locals;
  Terms bailouts;    // where the small version may leave for the general one
  Atoms small;       // the variables whose `is_small` is set, oldest first
  size_t hold_count; // the most variables that are held across one call
  bool quotes_source;
  uint32_t quoted_line;
  bool has_learned; // this rehearsal changed a note that the next one depends on
} Emitter;

// unit.c: the whole file.
void emit_unit(Layout *layout, Listing *listing, bool line_directives, unsigned form_flags);

// words.c
void emit_line(Emitter *emitter, Span origin);
void emit_text(Emitter *emitter, const char *format, ...) __attribute__((format(printf, 2, 3)));
void emit_string(Emitter *emitter, const char *text);
void emit_site(Emitter *emitter, Span span);
void emit_atom(Emitter *emitter, const Atom *atom);
void emit_name(Emitter *emitter, const Atom *variable, const char *suffix, bool binds);
void emit_template(Emitter *emitter, const char *pattern, const Term *term);

// Writes a variable that is about to be assigned, and sees that it is declared.
void emit_target(Emitter *emitter, Atom *variable);

// Writes the source line of `span` as a comment, unless it is the one that was last quoted.
void emit_quotation(Emitter *emitter, Span span);

// data.c: constants, and what describes each function to the runtime.
void emit_data(Emitter *emitter);

// function.c
void emit_prototype(Emitter *emitter, const Plan *plan, bool opens_body);
void emit_function(Emitter *emitter, const Plan *plan);

// allocation.c
void emit_closures(Emitter *emitter, const Term *fix);
void emit_tuple(Emitter *emitter, const Term *let);
void emit_push(Emitter *emitter, const Term *let);

// transfer.c. `follows` is the label that is written next, which needs no `goto`.
void emit_call(Emitter *emitter, const Term *call, const Label *follows);
void emit_jump(Emitter *emitter, const Term *jump, const Label *follows);
void emit_label_name(Emitter *emitter, const Label *label, Version version, bool binds);

// Before and after a call or a force: see closure/holds.c.
void emit_hold(Emitter *emitter, const Term *term);
void emit_unhold(Emitter *emitter, const Term *term);

// statement.c. Where `is_reached` is false, nothing is written until a bailout or a label is.
void emit_term(Emitter *emitter, Term *term, const Label *follows, bool is_reached);

// small.c
void emit_assume_small(Emitter *emitter, Atom *atom);
void emit_forget_small(Emitter *emitter, size_t kept);
void emit_small_guard(Emitter *emitter, Term *term, Atoms atoms);
void emit_small_let(Emitter *emitter, Term *let);
void emit_enter_small_label(Emitter *emitter, const Label *label);
bool emit_bailout_label(Emitter *emitter, const Term *term);

// From the general version back into a small loop. True if that always happens.
bool emit_return_to_small(Emitter *emitter, const Term *jump);

#endif
