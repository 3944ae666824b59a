// Needs nodes and edges; leaves each node with all that can reach it. A node waits in a list while
// it has something that its successors and ports have not seen.
#include "opt/network.h"

Node *network_node(Network *network) {
  return ARENA_NEW(network->arena, Node);
}

Object *network_object(Network *network, Kinds kind, Node *home) {
  Object *object = ARENA_NEW(network->arena, Object);
  *object = (Object){.id = network->object_count++, .kind = kind};
  network_add_kinds(network, home, kind);
  network_add_object(network, home, object);
  return object;
}

Object *network_find(Object *object) {
  return object->merged == NULL ? object : (object->merged = network_find(object->merged));
}

static Node **place_of_part(Network *network, Object *object, size_t part) {
  while (object->parts.count <= part)
    VECTOR_PUSH(network->arena, &object->parts, NULL);
  return &object->parts.items[part];
}

Node *network_part(Network *network, Object *object, size_t part) {
  Node **place = place_of_part(network, network_find(object), part);
  return *place != NULL ? *place : (*place = network_node(network));
}

static void wake(Network *network, Node *node) {
  if (!node->is_waiting)
    VECTOR_PUSH(network->arena, &network->waiting, node);
  node->is_waiting = true;
}

void network_add_kinds(Network *network, Node *node, Kinds kinds) {
  if (kinds_within(kinds, node->kinds | node->refused))
    return;
  node->kinds |= kinds & ~node->refused;
  wake(network, node);
}

// Adding an edge may merge more, so the kept object is looked up again for each part.
static void merge(Network *network, Object *kept, Object *merged) {
  merged->merged = kept;
  VECTOR_EACH (part, &merged->parts) {
    Node *theirs = merged->parts.items[part];
    Node **ours = place_of_part(network, network_find(kept), part);
    if (*ours == NULL) {
      *ours = theirs;
    } else if (theirs != NULL) {
      Node *own = *ours;
      network_add_edge(network, own, theirs);
      network_add_edge(network, theirs, own);
    }
  }
}

void network_add_object(Network *network, Node *node, Object *object) {
  if (kinds_within(object->kind, node->refused))
    return;
  object = network_find(object);
  size_t count = 0;
  Object *last = NULL;
  VECTOR_EACH (i, &node->objects) {
    Object *held = network_find(node->objects.items[i]);
    if (held == object)
      return;
    count += held->kind == object->kind;
    last = held->kind == object->kind ? held : last;
  }
  if (count == FLOW_MOST_GROUPS) {
    merge(network, last, object);
  } else {
    VECTOR_PUSH(network->arena, &node->objects, object);
    wake(network, node);
  }
}

void network_add_edge(Network *network, Node *from, Node *to) {
  if (from == to)
    return;
  VECTOR_PUSH(network->arena, &from->successors, to);
  network_add_kinds(network, to, from->kinds);
  for (size_t i = 0; i < from->spread_count; i++)
    network_add_object(network, to, from->objects.items[i]);
}

static void join_port(Network *network, Object *object, Port port) {
  if ((object->kind & port.access.accepted) == 0)
    return;
  Node *part = network_part(network, object, port.access.part);
  if (port.access.writes)
    network_add_edge(network, port.node, part);
  else
    network_add_edge(network, part, port.node);
}

Node *network_find_port(const Node *node, Access access) {
  VECTOR_EACH (i, &node->ports) {
    const Access other = node->ports.items[i].access;
    if (other.part == access.part && other.accepted == access.accepted &&
        other.writes == access.writes)
      return node->ports.items[i].node;
  }
  return NULL;
}

Node *network_port(Network *network, Node *node, Access access) {
  Port port = {access, network_find_port(node, access)};
  if (port.node != NULL)
    return port.node;
  port.node = network_node(network);
  VECTOR_PUSH(network->arena, &node->ports, port);
  for (size_t i = 0; i < node->spread_count; i++)
    join_port(network, node->objects.items[i], port);
  return port.node;
}

static void spread(Network *network, Node *node) {
  VECTOR_EACH (i, &node->successors)
    network_add_kinds(network, node->successors.items[i], node->kinds);
  while (node->spread_count < node->objects.count) {
    Object *object = node->objects.items[node->spread_count++];
    VECTOR_EACH (i, &node->successors)
      network_add_object(network, node->successors.items[i], object);
    VECTOR_EACH (i, &node->ports)
      join_port(network, object, node->ports.items[i]);
  }
}

void network_solve(Network *network) {
  while (network->waiting.count > 0) {
    Node *node = VECTOR_POP(&network->waiting);
    node->is_waiting = false;
    spread(network, node);
  }
}
