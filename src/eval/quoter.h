// What the two halves of quoting share: quote.c has values, and quote_term.c terms and contexts.
#ifndef EVAL_QUOTER_H
#define EVAL_QUOTER_H

#include "eval/machine.h"
#include "eval/quote.h"

typedef struct Cell Cell;

typedef struct {
  Arena *arena;
  Machine *machine;
  Store *store; // names references; with NULL, each is `<ref>`
  bool is_brief;
  bool folds; // what an item defines is written as its name

  NamedValues *open_variables; // unless NULL, where the variables that are left open go
  Map open_levels;

  Map cells_by_value;
  VECTOR(Cell *) cells; // as they were met
  const Expression *redex;
  size_t node_count, binder_count;
} Quoter;

Expression *quoter_node(Quoter *quoter, Expression contents);
Binder *quoter_binder(Quoter *quoter, const char *name);

// A variable of this binder; and a free name.
Expression *quoter_variable(Quoter *quoter, Binder *binder);
Expression *quoter_name(Quoter *quoter, const char *name);

// `hint` is the name by which the value was reached, or NULL.
Expression *quoter_value(Quoter *quoter, LamValue value, const Name *hint);
Expression *quoter_term(Quoter *quoter, const Term *term, const Environment *environment);

// The context of these frames, with `hole` in it.
Expression *quoter_context(Quoter *quoter, const Frame *frames, Expression *hole);

// A frame that is being worked on, whose last part has this value, in its context.
Expression *quoter_state(Quoter *quoter, const Frame *frame, LamValue value);

#endif
