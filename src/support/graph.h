// Directed graphs, and their strongly connected components.
#ifndef SUPPORT_GRAPH_H
#define SUPPORT_GRAPH_H

#include "support/vector.h"

typedef struct Vertex Vertex;
typedef VECTOR(Vertex *) Vertices;
typedef VECTOR(Vertices *) Components;

// A zeroed one has no edges. A record that starts with one can be had back by a cast.
struct Vertex {
  Vertices successors;
  Vertices *component;          // the vertices that it reaches and that reach it
  size_t number, least_reached; // for the search
};

// The components of all that the roots reach, each after those that it reaches. Otherwise they are
// in the order of the roots.
Components graph_components(Arena *arena, Vertices roots);

#endif
