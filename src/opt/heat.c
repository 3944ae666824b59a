// Needs a program; leaves its functions ranked. The call graph has a vertex for each function and
// each group of flow analysis. Tarjan's algorithm finds its cycles, callees first, and then the
// turns spread from callers to callees.
#include "opt/heat.h"

#include "opt/flow.h"

#include <stdlib.h>

enum {
  TURNS_OF_LOOP = 100,
  LEAST_HOT_TURNS = 10,
  LARGEST_TIGHT_CYCLE = 20000, // in terms; a larger one spreads its turns too thinly to count
};

typedef struct Vertex Vertex;
typedef VECTOR(Vertex *) Vertices;

typedef struct {
  Vertex *target;
  double turns; // of the call, for one of its function
} Edge;

struct Vertex {
  Heat heat; // at first, with the turns for one call
  VECTOR(Edge) edges;
  double calls;
  bool calls_itself;
  size_t number, least_reached; // Tarjan's, from 1
  Vertices *cycle;              // the vertices that it reaches and that reach it
};

typedef struct {
  Arena *arena;
  Flow *flow;
  Table functions, groups;
  Vertices all, open; // `all` has the functions only
  VECTOR(Vertices *) cycles;
  size_t visited;
} Graph;

static Vertex *vertex_of(Graph *graph, const Function *function) {
  return table_at(&graph->functions, function->variable->id);
}

static void add_edge(Graph *graph, Vertex *caller, Vertex *target, double turns) {
  VECTOR_PUSH(graph->arena, &caller->edges, (Edge){target, turns});
  caller->calls_itself |= target == caller;
}

static void add_groups(Graph *graph, Vertex *caller, FlowGroups groups, double turns) {
  VECTOR_EACH (i, &groups)
    add_edge(graph, caller, table_at(&graph->groups, groups.items[i]), turns);
}

static void add_calls(Graph *graph, Vertex *caller, const Term *term, double turns) {
  const Atom *first = term->operands.count > 0 ? term->operands.items[0] : NULL;
  if (ir_callee(term) != NULL || ir_is(term, PRIMITIVE_PUSH))
    add_edge(graph, caller, vertex_of(graph, first->function), turns);
  else if (ir_is(term, PRIMITIVE_FORCE))
    add_groups(graph, caller, flow_groups(graph->flow, first, 0, KIND_THUNK), turns);
  else
    for (size_t i = 0; term->kind == TERM_CALL && i + 1 < term->operands.count; i++)
      add_groups(graph, caller, flow_groups(graph->flow, first, i, KIND_FUNCTION), turns);
}

static void walk(Graph *graph, Vertex *owner, Term *term, double turns);

static void walk_function(Graph *graph, Function *function) {
  Vertex *vertex = vertex_of(graph, function);
  vertex->heat.function = function;
  VECTOR_PUSH(graph->arena, &graph->all, vertex);
  walk(graph, vertex, function->body, 1);
}

static void walk(Graph *graph, Vertex *owner, Term *term, double turns) {
  owner->heat.size++;
  owner->heat.turns = turns > owner->heat.turns ? turns : owner->heat.turns;
  add_calls(graph, owner, term, turns);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    Function *inner = term->functions.items[i];
    if (!ir_is_known(inner))
      add_edge(graph, table_at(&graph->groups, flow_group_of(graph->flow, inner)),
               vertex_of(graph, inner), 1);
    walk_function(graph, inner);
  }
  IR_EACH_OWN_CHILD (child, term) {
    const bool repeats = term->kind == TERM_LABEL && term->label->is_loop && child != &term->next;
    walk(graph, owner, *child, repeats ? turns * TURNS_OF_LOOP : turns);
  }
}

static void close_cycle(Graph *graph, const Vertex *root) {
  Vertices *cycle = ARENA_NEW(graph->arena, Vertices);
  while (root->cycle == NULL) {
    Vertex *member = VECTOR_POP(&graph->open);
    member->cycle = cycle;
    VECTOR_PUSH(graph->arena, cycle, member);
  }
  VECTOR_PUSH(graph->arena, &graph->cycles, cycle);
}

static void find_cycles(Graph *graph, Vertex *vertex) {
  vertex->number = vertex->least_reached = ++graph->visited;
  VECTOR_PUSH(graph->arena, &graph->open, vertex);
  VECTOR_EACH (i, &vertex->edges) {
    Vertex *target = vertex->edges.items[i].target;
    if (target->number == 0)
      find_cycles(graph, target);
    if (target->cycle == NULL && target->least_reached < vertex->least_reached)
      vertex->least_reached = target->least_reached;
  }
  if (vertex->least_reached == vertex->number)
    close_cycle(graph, vertex);
}

static bool is_tight(Vertices cycle) {
  size_t size = 0;
  VECTOR_EACH (i, &cycle)
    size += cycle.items[i]->heat.size;
  return size <= LARGEST_TIGHT_CYCLE;
}

// A group shares its calls among its members.
static void pass_on_calls(const Vertex *vertex) {
  const double share = vertex->heat.function == NULL ? 1 / (double)vertex->edges.count : 1;
  VECTOR_EACH (i, &vertex->edges) {
    const Edge edge = vertex->edges.items[i];
    const double calls = vertex->calls * edge.turns * share;
    if (edge.target->cycle != vertex->cycle && calls > edge.target->calls)
      edge.target->calls = calls;
  }
}

// What no function calls is called by the runtime, once.
static void heat_cycle(Vertices cycle) {
  const bool repeats = cycle.count > 1 && is_tight(cycle);
  double entries = 1;
  for (size_t i = 0; (repeats || cycle.count == 1) && i < cycle.count; i++)
    entries = cycle.items[i]->calls > entries ? cycle.items[i]->calls : entries;
  VECTOR_EACH (i, &cycle) {
    Vertex *vertex = cycle.items[i];
    vertex->calls = repeats || vertex->calls_itself ? entries * TURNS_OF_LOOP : entries;
    vertex->heat.turns *= vertex->calls;
    vertex->heat.is_hot = vertex->heat.leads_to_heat = vertex->heat.turns >= LEAST_HOT_TURNS;
    if (vertex->edges.count > 0)
      pass_on_calls(vertex);
  }
}

static void find_leads(Vertices cycle) {
  VECTOR_EACH (member, &cycle) {
    Vertex *vertex = cycle.items[member];
    VECTOR_EACH (i, &vertex->edges) {
      const Vertex *target = vertex->edges.items[i].target;
      vertex->heat.leads_to_heat |= target->cycle != vertex->cycle && target->heat.leads_to_heat;
    }
  }
}

static int hotter_first(const void *first, const void *second) {
  const Heat *left = first, *right = second;
  if (left->turns != right->turns)
    return left->turns > right->turns ? -1 : 1;
  return left->function->exit->order > right->function->exit->order ? -1 : 1;
}

Heats heat_rank(Ir *ir, Arena *scratch) {
  Graph graph = {.arena = scratch,
                 .flow = flow_of(ir),
                 .functions = TABLE_OF(Vertex, scratch),
                 .groups = TABLE_OF(Vertex, scratch)};
  walk_function(&graph, ir->main);
  VECTOR_EACH (i, &graph.all)
    if (graph.all.items[i]->number == 0)
      find_cycles(&graph, graph.all.items[i]);
  for (size_t i = graph.cycles.count; i-- > 0;)
    heat_cycle(*graph.cycles.items[i]);
  VECTOR_EACH (i, &graph.cycles)
    find_leads(*graph.cycles.items[i]);
  Heats heats = {0};
  VECTOR_EACH (i, &graph.all)
    VECTOR_PUSH(scratch, &heats, graph.all.items[i]->heat);
  qsort(heats.items, heats.count, sizeof *heats.items, hotter_first);
  return heats;
}
