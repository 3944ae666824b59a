// The redexes of a term of `pure`, and the orders in which they may be taken. The term is a syntax
// tree, so any redex can be contracted, and names stay as they are from one step to the next.
#ifndef REDUCE_REDEX_H
#define REDUCE_REDEX_H

#include "syntax/ast.h"

enum { REDEX_SIZE_LIMIT = 2000000 }; // of a term, in nodes

typedef enum {
  REDEX_NONE,
  REDEX_BETA,
  REDEX_DELTA, // a name that an item defines
  REDEX_NUMERAL,
  REDEX_LET,
  REDEX_LETREC,
  REDEX_ETA,
} RedexKind;

typedef enum {
  ORDER_FULL,        // leftmost-outermost, to the normal form
  ORDER_NORMAL,      // the same, but only at the head, and not under an abstraction
  ORDER_EAGER,       // arguments first, and not under an abstraction
  ORDER_APPLICATIVE, // leftmost-innermost, to the normal form
} Order;

bool redex_order_is_strong(Order order); // it goes on to the normal form

RedexKind redex_kind(const Expression *term);
const char *redex_rule(RedexKind kind);

// The redex that the order takes next, or NULL. It is never an η-redex.
Expression *redex_next(Expression *term, Order order);

// The same, and with `eta` the first η-redex of a term that has no other.
Expression *redex_next_with_eta(Expression *term, Order order, bool eta) __attribute__((nonnull));

// All of them, leftmost-outermost first.
Expressions redex_list(Arena *arena, Expression *term, bool eta);

// Contracts it in place, after which the whole term may need `rename_apart`. `size` is that of the
// whole term. False, with nothing done, if that could grow past the limit.
bool redex_contract(Arena *arena, Expression *redex, size_t size);

// What contracting one redex of a term gives. The term itself is not changed.
typedef struct {
  Expression *term;     // NULL if it would be too large
  Expression *captured; // if a binder had to be renamed: the term as it would be without that
} Reduct;

Reduct redex_reduct(Arena *arena, Expression *term, const Expression *redex);

#endif
