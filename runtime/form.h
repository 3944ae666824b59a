// A normal form of the pure dialect, as read-back builds it and the printer takes it.
#ifndef LAMBDA_FORM_H
#define LAMBDA_FORM_H

#include "internal.h"

typedef enum { LAM_NODE_VARIABLE, LAM_NODE_APPLY, LAM_NODE_LAMBDA } LamNodeKind;

// Nodes are in postfix order: an application's argument and an abstraction's body come just
// before it. That makes an eta-redex the last three nodes, and a subterm a range.
typedef struct {
  LamNodeKind kind;
  uint32_t binder; // of a variable or an abstraction
  uint32_t link;   // an application's function; the next occurrence of a variable
} LamNode;

#define LAM_NO_NODE UINT32_MAX

// A bound variable, or one occurrence of a free name.
typedef struct {
  const char *name;
  uint32_t next, last; // occurrences: the first that is not yet printed, and the last
  bool is_free;
} LamBinder;

typedef struct {
  LamNode *nodes;
  LamBinder *binders;
  uint32_t node_count, node_capacity, binder_count, binder_capacity;
} LamForm;

// Writes the form with its source names, changed only where one would capture another.
void lam_write_form(LamForm *form);

// known.c: the form's code, in memory from `malloc`.
char *lam_encode_form(const LamForm *form);

// Puts a free name in the place of each outermost part that is one of `lam_known_forms`.
void lam_name_known_forms(LamForm *form);

#endif
