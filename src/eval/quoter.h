// What the files of quoting share.
#ifndef EVAL_QUOTER_H
#define EVAL_QUOTER_H

#include "eval/machine.h"
#include "eval/quote.h"

typedef struct Cell Cell;

typedef struct {
  Arena *arena;
  Machine *machine;
  Store *store;  // names references; with NULL, each is `<ref>`
  bool is_brief; // a recursive function is named, and not defined
  bool folds;    // what an item defines is written as its name

  NamedValues *open_variables; // unless NULL, where the variables that are left open go
  Map open_levels;             // the set of those that are there

  Map cells_by_value;
  VECTOR(Cell *) cells; // as they were met
  const Expression *redex;
  size_t node_count, binder_count;
} Quoter;

// ---- quoter.c -----------------------------------------------------------------------------------

Expression *quoter_node(Quoter *quoter, Expression contents);
Binder *quoter_binder(Quoter *quoter, const char *name);

// A variable of this binder; and a free name.
Expression *quoter_variable(Quoter *quoter, Binder *binder);
Expression *quoter_name(Quoter *quoter, const char *name);

// ---- quote_value.c ------------------------------------------------------------------------------

// `hint` is the name by which the value was reached, or NULL.
Expression *quoter_value(Quoter *quoter, LamValue value, const Name *hint);

// Its term with its environment put in; or, if pairs are shown, the two side by side.
Expression *quoter_closure(Quoter *quoter, const Closure *closure);
bool quoter_shows_pairs(const Quoter *quoter);

// ---- quote_cell.c -------------------------------------------------------------------------------

// Lets each thunk that is being forced be quoted as far as its evaluation has come. Call it first.
void quoter_note_demands(Quoter *quoter);

// A function that a `letrec` has named; and a thunk.
Expression *quoter_recursive(Quoter *quoter, LamValue function);
Expression *quoter_thunk(Quoter *quoter, LamValue thunk, const Name *hint);

// The body with the cells' definitions, and with names that capture nothing. Call it last.
Expression *quoter_finish(Quoter *quoter, Expression *body);

// ---- quote_term.c -------------------------------------------------------------------------------

Expression *quoter_term(Quoter *quoter, const Term *term, const Environment *environment);

// The context of these frames, with `hole` in it.
Expression *quoter_context(Quoter *quoter, const Frame *frames, Expression *hole);

// A frame that is being worked on, whose last part has this value, in its context.
Expression *quoter_state(Quoter *quoter, const Frame *frame, LamValue value);

#endif
