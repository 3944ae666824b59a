// Two kinds of depth show nowhere else. Brackets leave no node for the resolver to count; and a
// chain that groups to the left, such as `a + b + c`, takes no room on the parser's stack.
#include "parse/depth.h"

#include "syntax/tree.h"

void depth_note_token(DepthGauge *gauge, TokenKind kind) {
  if (token_has_role(kind, ROLE_OPENS))
    gauge->exceeded |= ++gauge->brackets > FRONTEND_DEPTH_LIMIT;
  else if (token_has_role(kind, ROLE_CLOSES))
    gauge->brackets--;
}

// The chains that lie within the new node can grow no more, but for the one that ends in its first
// child, which the node now continues.
void depth_note_link(Arena *arena, DepthGauge *gauge, const Expression *node) {
  const Expression *first = tree_child(node, 0);
  size_t length = 1;
  while (gauge->chains.count > 0 &&
         VECTOR_LAST(&gauge->chains).last->span.start >= first->span.start) {
    const Chain within = VECTOR_POP(&gauge->chains);
    if (within.last == first)
      length += within.length;
  }
  VECTOR_PUSH(arena, &gauge->chains, (Chain){node, length});
  gauge->exceeded |= length > FRONTEND_DEPTH_LIMIT;
}

void depth_refuse(Diagnostics *diagnostics, Span span) {
  diagnostic_report(diagnostics, SEVERITY_ERROR, span,
                    "the program is nested too deeply: the limit is %d levels",
                    FRONTEND_DEPTH_LIMIT);
}
