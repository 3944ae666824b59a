// Needs a resolved term of `pure`; finds its redexes, and contracts them.
//
//   β        (\x. e) a         →  e, with a for x
//   δ        I                 →  \x. x, if an item says so
//   numeral  2                 →  \f x. f (f x)
//   let      let x = a in e    →  e, with a for x
//   letrec   let f = e in b    →  b, with `let f = e in f` for f; and if b is f, e likewise
//   η        \x. e x           →  e, if that does not name x
#include "reduce/redex.h"

#include "syntax/free.h"
#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

#include <stdlib.h>

static bool is_use(const Expression *term, const Binder *binder) {
  return term->kind == EXPRESSION_VARIABLE && term->variable.binder == binder;
}

static bool is_eta_redex(const Expression *term) {
  if (term->kind != EXPRESSION_LAMBDA || term->lambda.body->kind != EXPRESSION_APPLY)
    return false;
  const Binder *binder = term->lambda.parameter->binder;
  const Expression *body = term->lambda.body;
  return is_use(body->apply.argument, binder) && free_count_uses(body->apply.function, binder) == 0;
}

// Any but η, which takes more than constant time to see.
static RedexKind plain_kind(const Expression *term) {
  switch (term->kind) {
  case EXPRESSION_APPLY:
    return term->apply.function->kind == EXPRESSION_LAMBDA ? REDEX_BETA : REDEX_NONE;
  case EXPRESSION_VARIABLE:
    return term->variable.binder != NULL && term->variable.binder->definition != NULL ? REDEX_DELTA
                                                                                      : REDEX_NONE;
  case EXPRESSION_INTEGER:
    return REDEX_NUMERAL;
  case EXPRESSION_LET:
    return REDEX_LET;
  case EXPRESSION_LETREC:
    return REDEX_LETREC;
  default:
    return REDEX_NONE;
  }
}

RedexKind redex_kind(const Expression *term) {
  return is_eta_redex(term) ? REDEX_ETA : plain_kind(term);
}

const char *redex_rule(RedexKind kind) {
  static const char *const rules[] = {[REDEX_NONE] = "",   [REDEX_BETA] = "β",
                                      [REDEX_DELTA] = "δ", [REDEX_NUMERAL] = "numeral",
                                      [REDEX_LET] = "let", [REDEX_LETREC] = "letrec",
                                      [REDEX_ETA] = "η"};
  return rules[kind];
}

bool redex_order_is_strong(Order order) {
  return order == ORDER_FULL || order == ORDER_APPLICATIVE;
}

// How many of a term's children the order looks into. It never enters a recursive definition.
static size_t reach(const Expression *term, Order order) {
  if (term->kind == EXPRESSION_APPLY)
    return order == ORDER_NORMAL ? 1 : 2;
  if (term->kind == EXPRESSION_LAMBDA)
    return redex_order_is_strong(order) ? 1 : 0;
  return term->kind == EXPRESSION_LET ? 1 : 0;
}

Expression *redex_next(Expression *term, Order order) {
  const bool is_redex = plain_kind(term) != REDEX_NONE;
  if (is_redex && (order == ORDER_FULL || order == ORDER_NORMAL))
    return term;
  for (size_t i = 0; i < reach(term, order); i++) {
    Expression *inner = redex_next(tree_child(term, i), order);
    if (inner != NULL)
      return inner;
  }
  return is_redex ? term : NULL;
}

static void list(Arena *arena, Expression *term, bool eta, Expressions *redexes) {
  if (plain_kind(term) != REDEX_NONE || (eta && is_eta_redex(term)))
    VECTOR_PUSH(arena, redexes, term);
  for (size_t i = 0; i < tree_child_count(term); i++)
    list(arena, tree_child(term, i), eta, redexes);
}

Expressions redex_list(Arena *arena, Expression *term, bool eta) {
  Expressions redexes = {0};
  list(arena, term, eta, &redexes);
  return redexes;
}

Expression *redex_next_with_eta(Expression *term, Order order, bool eta) {
  Expression *redex = redex_next(term, order);
  if (redex != NULL || !eta || redex_next(term, ORDER_FULL) != NULL)
    return redex;
  Arena *scratch = arena_create();
  const Expressions redexes = redex_list(scratch, term, true);
  redex = redexes.count > 0 ? redexes.items[0] : NULL;
  arena_destroy(scratch);
  return redex;
}

// The redex becomes `body`, with `value` for the binder. `room` is how many nodes that may add.
static bool contract_to(Arena *arena, Expression *redex, Expression *body, const Binder *binder,
                        Expression *value, size_t room) {
  if (free_count_uses(body, binder) > room / node_size(NODE(value)))
    return false;
  substitute_uses(arena, body, binder, value);
  *redex = *body;
  return true;
}

static bool contract_letrec(Arena *arena, Expression *letrec, size_t room) {
  const Definition *definition = &letrec->let.definitions.items[0];
  const Binder *binder = definition->pattern->binder;
  Expression *knot = substitute_copy(arena, letrec);
  Binder *own = knot->let.definitions.items[0].pattern->binder;
  knot->let.body = tree_variable(arena, letrec->span, own->name, own);
  Expression *body = is_use(letrec->let.body, binder) ? definition->value : letrec->let.body;
  return contract_to(arena, letrec, body, binder, knot, room);
}

static bool contract_numeral(Arena *arena, Expression *numeral, size_t room) {
  const unsigned long long count = strtoull(numeral->integer, NULL, 10);
  if (count > room / 2)
    return false;
  *numeral = *tree_church_numeral(arena, numeral->span, (size_t)count);
  return true;
}

bool redex_contract(Arena *arena, Expression *redex, size_t size) {
  const size_t room = size < REDEX_SIZE_LIMIT ? REDEX_SIZE_LIMIT - size : 0;
  switch (plain_kind(redex)) {
  case REDEX_BETA:
    return contract_to(arena, redex, redex->apply.function->lambda.body,
                       redex->apply.function->lambda.parameter->binder, redex->apply.argument,
                       room);
  case REDEX_DELTA:
    return contract_to(arena, redex, redex, redex->variable.binder,
                       (Expression *)redex->variable.binder->definition, room);
  case REDEX_NUMERAL:
    return contract_numeral(arena, redex, room);
  case REDEX_LET:
    return contract_to(arena, redex, redex->let.body,
                       redex->let.definitions.items[0].pattern->binder,
                       redex->let.definitions.items[0].value, room);
  case REDEX_LETREC:
    return contract_letrec(arena, redex, room);
  default: // η
    *redex = *redex->lambda.body->apply.function;
    return true;
  }
}

// The node of `copy` that stands where `wanted` does in `term`, or NULL.
static Expression *counterpart(const Expression *term, Expression *copy, const Expression *wanted) {
  Expression *found = term == wanted ? copy : NULL;
  for (size_t i = 0; found == NULL && i < tree_child_count(term); i++)
    found = counterpart(tree_child(term, i), tree_child(copy, i), wanted);
  return found;
}

static Expression *contracted_copy(Arena *arena, Expression *term, const Expression *redex) {
  Expression *copy = substitute_copy(arena, term);
  return redex_contract(arena, counterpart(term, copy, redex), node_size(NODE(term))) ? copy : NULL;
}

Reduct redex_reduct(Arena *arena, Expression *term, const Expression *redex) {
  Reduct reduct = {contracted_copy(arena, term, redex), NULL};
  if (reduct.term != NULL && rename_apart(arena, NODE(reduct.term), DIALECT_PURE))
    reduct.captured = contracted_copy(arena, term, redex);
  return reduct;
}
