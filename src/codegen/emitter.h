// What the files of the code generator share. It prints the lower IR, and decides nothing.
#ifndef CODEGEN_EMITTER_H
#define CODEGEN_EMITTER_H

#include "lower/lower.h"

typedef struct {
  Table is_noted;
  VECTOR(const Atom *) atoms;
} Mentions;

// For shown.c.
typedef struct {
  Map by_name, taken;
  VECTOR(const char *) spellings; // first, one for each parameter
} Shown;

// What the C depends on, besides the unit.
typedef struct {
  const char *gdb_script; // under `-g`, or NULL
  unsigned form_flags;
} EmitOptions;

typedef struct {
  Arena *arena;
  const Ir *ir;
  Layout *layout;
  Listing *listing;
  Namer namer;
  EmitOptions options;
  Shown shown;
  Namer source_namer; // of the functions that are shown
  Span last_span;     // of the step that runs just before the next one, if that is known
  bool is_split;      // the program is in several files, so nothing is static
  bool only_declares; // the data
  Mentions *mentions; // where to note each name that is written, or NULL
  size_t depth;
  uint64_t quoted_line; // as `emit_line_number` gives it, in the function that is being written
  Map offsets;          // of the lines of each imported file
} Emitter;

// unit.c: the program as one file; and the parts that any file has.
void emit_unit(const Unit *unit, Listing *listing, EmitOptions options);
Emitter emit_start(const Unit *unit, Listing *listing, EmitOptions options);
void emit_preamble(Emitter *emitter);
void emit_functions(Emitter *emitter, Routines routines);

// split.c: the program as several files, if it is large enough for that to pay; else as one.
Texts emit_files(const Unit *unit, EmitOptions options);

// description.c. It is to come before the functions, so that no `#line` applies to it.
void emit_main(Emitter *emitter, Routines routines);

// words.c. `emit_line` starts a line for what came from `origin`, and `emit_text_line` one for what
// came from no place in the source.
void emit_line(Emitter *emitter, Span origin);
void emit_text(Emitter *emitter, const char *format, ...) __attribute__((format(printf, 2, 3)));
void emit_text_line(Emitter *emitter, size_t depth, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void emit_string(Emitter *emitter, const char *text);
void emit_bytes(Emitter *emitter, String text);

// template.c
void emit_atom(Emitter *emitter, const Atom *atom);
void emit_name(Emitter *emitter, const Atom *variable, const char *suffix, bool binds);
void emit_target(Emitter *emitter, const Atom *variable); // one that is declared or assigned here
void emit_template(Emitter *emitter, const char *pattern, const Step *step);

// quotation.c: the source line of `span` as a comment, unless it is the one that was last quoted.
void emit_quotation(Emitter *emitter, Span span);
bool emit_has_quoted(const Emitter *emitter, Span span);

// origins.c. The lines of all the program's files are numbered as one.
void emit_number_lines(Emitter *emitter);
uint64_t emit_line_number(const Emitter *emitter, Span span);
void emit_site(Emitter *emitter, Span span);

// Writes the table that tells the files apart again, and is false if there is no need of one.
bool emit_stretches(Emitter *emitter);

// excerpts.c: the table `excerpts`.
void emit_excerpts(Emitter *emitter, Routines routines);

// callers.c: the table `calls`, and the text of `suspects`.
void emit_calls(Emitter *emitter);
void emit_suspects(Emitter *emitter);

// shown.c. The wrapper is what the program calls: it passes its arguments on to the function that
// is shown. The other three add to a line of that one: its heading as far as the padding, what
// follows its first brace, and what follows a statement.
void emit_shown_wrapper(Emitter *emitter, const Plan *plan);
void emit_shown_parameters(Emitter *emitter, const Routine *routine);
void emit_shown_locals(Emitter *emitter, const Routine *routine);
void emit_shown_updates(Emitter *emitter, const Step *step);

// constructors.c: their numbers, as an `enum`; and the table of their names, if there are any.
void emit_constructor_numbers(Emitter *emitter);
bool emit_constructor_table(Emitter *emitter);

// data.c: constants, and what describes each function to the runtime.
void emit_data(Emitter *emitter);
void emit_datum(Emitter *emitter, const Atom *atom); // just what belongs to this, if anything

// function.c
void emit_parameter_types(Emitter *emitter, const Plan *plan);
void emit_prototype(Emitter *emitter, const Plan *plan);
void emit_function(Emitter *emitter, const Routine *routine);

// control.c
void emit_steps(Emitter *emitter, Steps steps);

// statement.c. All but `emit_fill` write on a line that has been begun.
void emit_statement(Emitter *emitter, const Step *step);
void emit_condition(Emitter *emitter, const Step *test);
void emit_declarator(Emitter *emitter, Declared declared);
void emit_fill(Emitter *emitter, const Step *fill);
bool emit_has_site(const Step *step); // its C names its place

#endif
