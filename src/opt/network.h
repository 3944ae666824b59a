// The solver under flow analysis. It knows nothing of terms.
//
// A node holds kinds, and objects: one object stands for all the values that one term makes. Both
// spread along edges. An object's parts are nodes too, and a port of a node reads or writes one
// part of every object that comes to that node.
//
// Exact sets would take cubic time. So a node holds only a few objects of each kind, and one more
// is merged with the last of those: from then on the two share their parts. That makes it linear.
#ifndef OPT_NETWORK_H
#define OPT_NETWORK_H

#include "opt/flow.h"

typedef struct Node Node;
typedef VECTOR(Node *) Nodes;

typedef struct Object {
  FlowGroup id;
  Kinds kind;
  struct Object *merged;
  Nodes parts; // may hold NULL
} Object;

typedef struct {
  size_t part;
  Kinds accepted; // objects of other kinds have no such part
  bool writes;
} Access;

typedef struct {
  Access access;
  Node *node;
} Port;

struct Node {
  Kinds kinds;
  Kinds refused; // never come in
  VECTOR(Object *) objects;
  size_t spread_count; // of those, how many have been passed on
  Nodes successors;
  VECTOR(Port) ports;
  bool is_waiting;
};

typedef struct {
  Arena *arena;
  Nodes waiting;
  FlowGroup object_count;
} Network;

Node *network_node(Network *network);

// A new object, which starts out in `home`.
Object *network_object(Network *network, Kinds kind, Node *home);

// The object that stands for this one and all that it has been merged with.
Object *network_find(Object *object);

Node *network_part(Network *network, Object *object, size_t part);

// The first makes the port if need be. The second gives NULL instead.
Node *network_port(Network *network, Node *node, Access access);
Node *network_find_port(const Node *node, Access access);

void network_add_kinds(Network *network, Node *node, Kinds kinds);
void network_add_object(Network *network, Node *node, Object *object);
void network_add_edge(Network *network, Node *from, Node *to);

// Spreads everything. More may be added afterwards, and spread in turn.
void network_solve(Network *network);

#endif
