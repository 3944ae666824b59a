// The nodes that quoting makes. They are counted, since a small graph can be a very large tree.
#include "eval/quoter.h"

#include "syntax/tree.h"

enum { NODE_LIMIT = 5000000 };

Expression *quoter_node(Quoter *quoter, Expression contents) {
  if (++quoter->node_count > NODE_LIMIT)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "a term is too large to print: the limit is %d nodes", NODE_LIMIT);
  return tree_expression(quoter->arena, contents);
}

Binder *quoter_binder(Quoter *quoter, const char *name) {
  Binder *binder = tree_binder(quoter->arena, (Span){0}, tree_name(quoter->arena, name));
  binder->index = quoter->binder_count++;
  return binder;
}

Expression *quoter_variable(Quoter *quoter, Binder *binder) {
  return quoter_node(quoter, (Expression){EXPRESSION_VARIABLE, .variable = {binder->name, binder}});
}

Expression *quoter_name(Quoter *quoter, const char *name) {
  return quoter_node(
      quoter, (Expression){EXPRESSION_VARIABLE, .variable.name = tree_name(quoter->arena, name)});
}
