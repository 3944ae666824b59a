// Tarjan's algorithm. A depth-first search numbers the vertices, and keeps them on a stack. One
// that reaches no lower number on the stack is the first of a component, which is all from it to
// the top.
#include "support/graph.h"

typedef struct {
  Arena *arena;
  Vertices open;
  Components found;
  size_t visited;
} Search;

static void close_component(Search *search, const Vertex *root) {
  Vertices *component = ARENA_NEW(search->arena, Vertices);
  while (root->component == NULL) {
    Vertex *member = VECTOR_POP(&search->open);
    member->component = component;
    VECTOR_PUSH(search->arena, component, member);
  }
  VECTOR_PUSH(search->arena, &search->found, component);
}

static void visit(Search *search, Vertex *vertex) {
  vertex->number = vertex->least_reached = ++search->visited;
  VECTOR_PUSH(search->arena, &search->open, vertex);
  VECTOR_EACH (i, &vertex->successors) {
    Vertex *next = vertex->successors.items[i];
    if (next->number == 0)
      visit(search, next);
    if (next->component == NULL && next->least_reached < vertex->least_reached)
      vertex->least_reached = next->least_reached;
  }
  if (vertex->least_reached == vertex->number)
    close_component(search, vertex);
}

Components graph_components(Arena *arena, Vertices roots) {
  Search search = {.arena = arena};
  VECTOR_EACH (i, &roots)
    if (roots.items[i]->number == 0)
      visit(&search, roots.items[i]);
  return search.found;
}
