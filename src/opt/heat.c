// Needs a program; leaves its functions ranked. The call graph has a vertex for each function and
// each group of flow analysis. Each cycle counts as a loop, and the turns spread from callers to
// callees.
#include "opt/heat.h"

#include "opt/flow.h"
#include "support/graph.h"

#include <stdlib.h>

enum {
  TURNS_OF_LOOP = 100,
  LEAST_HOT_TURNS = 10,
  LARGEST_TIGHT_CYCLE = 20000, // in terms; a larger one spreads its turns too thinly to count
};

// A function, or a group.
typedef struct {
  Vertex vertex;
  VECTOR(double) turns; // of each edge's call, for one call of this
  Heat heat;            // at first, with the turns for one call
  double calls;
  bool calls_itself;
} Callee;

typedef struct {
  Arena *arena;
  Flow *flow;
  Table functions, groups;
  Vertices all; // of the functions
} Graph;

static Callee *callee_of(Graph *graph, const Function *function) {
  return table_at(&graph->functions, function->variable->id);
}

static Callee *callee_at(Vertices vertices, size_t index) {
  return (Callee *)vertices.items[index];
}

static void add_edge(Graph *graph, Callee *caller, Callee *target, double turns) {
  VECTOR_PUSH(graph->arena, &caller->vertex.successors, &target->vertex);
  VECTOR_PUSH(graph->arena, &caller->turns, turns);
  caller->calls_itself |= target == caller;
}

static void add_groups(Graph *graph, Callee *caller, FlowGroups groups, double turns) {
  VECTOR_EACH (i, &groups)
    add_edge(graph, caller, table_at(&graph->groups, groups.items[i]), turns);
}

static void add_calls(Graph *graph, Callee *caller, const Term *term, double turns) {
  if (term->operands.count == 0)
    return;
  const Atom *first = term->operands.items[0];
  if (ir_callee(term) != NULL || ir_is(term, PRIMITIVE_PUSH))
    add_edge(graph, caller, callee_of(graph, first->function), turns);
  else if (ir_is(term, PRIMITIVE_FORCE))
    add_groups(graph, caller, flow_groups(graph->flow, first, 0, KIND_THUNK), turns);
  else
    for (size_t i = 0; term->kind == TERM_CALL && i + 1 < term->operands.count; i++)
      add_groups(graph, caller, flow_groups(graph->flow, first, i, KIND_FUNCTION), turns);
}

static void walk(Graph *graph, Callee *owner, Term *term, double turns);

static void walk_function(Graph *graph, Function *function) {
  Callee *callee = callee_of(graph, function);
  callee->heat.function = function;
  VECTOR_PUSH(graph->arena, &graph->all, &callee->vertex);
  walk(graph, callee, function->body, 1);
}

static void walk(Graph *graph, Callee *owner, Term *term, double turns) {
  owner->heat.size++;
  owner->heat.turns = turns > owner->heat.turns ? turns : owner->heat.turns;
  add_calls(graph, owner, term, turns);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    Function *inner = term->functions.items[i];
    if (!ir_is_known(inner))
      add_edge(graph, table_at(&graph->groups, flow_group_of(graph->flow, inner)),
               callee_of(graph, inner), 1);
    walk_function(graph, inner);
  }
  IR_EACH_OWN_CHILD (child, term)
    walk(graph, owner, *child, ir_starts_region(term, child) ? turns * TURNS_OF_LOOP : turns);
}

static size_t size_of(Vertices cycle) {
  size_t size = 0;
  VECTOR_EACH (i, &cycle)
    size += callee_at(cycle, i)->heat.size;
  return size;
}

// A group shares its calls among its members.
static void pass_on_calls(const Callee *caller) {
  const Vertices targets = caller->vertex.successors;
  VECTOR_EACH (i, &targets) {
    Callee *target = callee_at(targets, i);
    const double calls = caller->calls * caller->turns.items[i] /
                         (caller->heat.function == NULL ? (double)targets.count : 1);
    if (target->vertex.component != caller->vertex.component && calls > target->calls)
      target->calls = calls;
  }
}

// What no function calls is called by the runtime, once.
static void heat_component(Vertices component) {
  const size_t size = size_of(component);
  const bool repeats = component.count > 1 && size <= LARGEST_TIGHT_CYCLE;
  double entries = 1;
  for (size_t i = 0; (repeats || component.count == 1) && i < component.count; i++)
    entries = callee_at(component, i)->calls > entries ? callee_at(component, i)->calls : entries;
  VECTOR_EACH (i, &component) {
    Callee *callee = callee_at(component, i);
    callee->calls = repeats || callee->calls_itself ? entries * TURNS_OF_LOOP : entries;
    callee->heat.cycle_size = size;
    callee->heat.turns *= callee->calls;
    callee->heat.is_hot = callee->heat.leads_to_heat = callee->heat.turns >= LEAST_HOT_TURNS;
    pass_on_calls(callee);
  }
}

static void find_leads(Vertices component) {
  VECTOR_EACH (member, &component) {
    Callee *caller = callee_at(component, member);
    VECTOR_EACH (i, &caller->vertex.successors) {
      const Callee *target = callee_at(caller->vertex.successors, i);
      caller->heat.leads_to_heat |=
          target->vertex.component != caller->vertex.component && target->heat.leads_to_heat;
    }
  }
}

static int hotter_first(const void *first, const void *second) {
  const Heat *left = first;
  const Heat *right = second;
  if (left->turns != right->turns)
    return left->turns > right->turns ? -1 : 1;
  return left->function->exit->order > right->function->exit->order ? -1 : 1;
}

Heats heat_rank(Ir *ir, Arena *scratch) {
  Graph graph = {.arena = scratch,
                 .flow = flow_of(ir),
                 .functions = TABLE_OF(Callee, scratch),
                 .groups = TABLE_OF(Callee, scratch)};
  walk_function(&graph, ir->main);
  const Components components = graph_components(scratch, graph.all);
  for (size_t i = components.count; i-- > 0;)
    heat_component(*components.items[i]);
  VECTOR_EACH (i, &components)
    find_leads(*components.items[i]);
  const size_t count = graph.all.count;
  const Heats heats = {ARENA_ARRAY(scratch, Heat, count), count, count};
  VECTOR_EACH (i, &heats)
    heats.items[i] = callee_at(graph.all, i)->heat;
  qsort(heats.items, heats.count, sizeof *heats.items, hotter_first);
  return heats;
}
