// Needs a program; leaves a solved network, with a node for each variable and each function's exit.
// One walk writes down how each term moves values, and network.c does the rest.
#include "opt/network.h"

typedef enum {
  PART_PARAMETER, // a function of several parameters counts as curried
  PART_RESULT,
  PART_HEAD,
  PART_TAIL,
  PART_CONTENTS,
  PART_HOLE,      // whichever part was left to be filled in
  PART_FIELD,     // and one more for each later field
  PART_LAST = 64, // all later fields share this one
} Part;

// A call gives its argument through one port of the function, and gets its result through another.
static const Access giving = {PART_PARAMETER, KIND_FUNCTION, true};
static const Access getting = {PART_RESULT, KIND_FUNCTION, false};

typedef struct {
  Node *node;
  Object *last;    // of a function: the object whose call or force runs it
  bool is_integer; // has been checked, on the path that is being walked
} Note;

struct Flow {
  Network network;
  Table notes;
  Object *stash;  // its parts are the runtime's places for results
  Nodes accessed; // the variables' nodes that have ports
  bool is_blind;  // in `pure`, where read-back may apply anything to anything
};

static Note *note_of(Flow *flow, uint32_t id) {
  return table_at(&flow->notes, id);
}

// What is already known of a variable filters what comes to it. That is how a `force` leaves the
// thunk behind.
static Node *node_of(Flow *flow, const Atom *atom) {
  Note *note = note_of(flow, atom->id);
  if (note->node == NULL) {
    note->node = network_node(&flow->network);
    note->node->refused = (atom->kinds & KIND_THUNK) != 0 ? 0 : ~atom->kinds;
  }
  return note->node;
}

static Node *received_by(Flow *flow, const Label *label, size_t index) {
  if (!ir_is_exit(label))
    return node_of(flow, label->parameters.items[index]);
  Note *note = note_of(flow, label->id);
  if (note->node == NULL)
    note->node = network_node(&flow->network);
  return note->node;
}

// Whether its own kinds say all that there is to know, so that it needs no node.
static bool is_plain(const Atom *atom) {
  return atom->sort != ATOM_VARIABLE || atom->kinds == KIND_INTEGER;
}

static void pass_to(Flow *flow, const Atom *atom, Node *target) {
  if (is_plain(atom))
    network_add_kinds(&flow->network, target, atom->kinds);
  else if (note_of(flow, atom->id)->is_integer)
    network_add_kinds(&flow->network, target, KIND_INTEGER);
  else
    network_add_edge(&flow->network, node_of(flow, atom), target);
}

static Node *port_of(Flow *flow, const Atom *whole, Access access) {
  Node *node = node_of(flow, whole);
  if (node->ports.count == 0)
    VECTOR_PUSH(flow->network.arena, &flow->accessed, node);
  return network_port(&flow->network, node, access);
}

static size_t field_part(size_t index) {
  return index < PART_LAST - PART_FIELD ? PART_FIELD + index : PART_LAST;
}

static void read_part(Flow *flow, const Term *let, size_t part, Kinds accepted) {
  network_add_edge(&flow->network,
                   port_of(flow, let->operands.items[0], (Access){part, accepted, false}),
                   node_of(flow, let->result));
}

static void write_part(Flow *flow, const Term *let, size_t part) {
  pass_to(flow, VECTOR_LAST(&let->operands),
          port_of(flow, let->operands.items[0], (Access){part, KINDS_EVALUATED, true}));
}

static Object *make(Flow *flow, const Term *let) {
  return network_object(&flow->network, primitive_result(let->operation),
                        node_of(flow, let->result));
}

// The operands of a constructor are the parts from `first` on.
static void construct(Flow *flow, const Term *let, Part first) {
  Network *network = &flow->network;
  Object *object = make(flow, let);
  VECTOR_EACH (i, &let->operands) {
    Node *part = network_part(network, object, first == PART_FIELD ? field_part(i) : first + i);
    if (i + 1 == let->operation.hole)
      network_add_edge(network, network_part(network, object, PART_HOLE), part);
    else
      pass_to(flow, let->operands.items[i], part);
  }
}

// Makes the result a list of any length, and returns what its elements are.
static Node *make_list(Flow *flow, const Term *let) {
  Network *network = &flow->network;
  Object *cell = network_object(network, KIND_CONS, node_of(flow, let->result));
  network_add_kinds(network, node_of(flow, let->result), primitive_result(let->operation));
  network_add_edge(network, node_of(flow, let->result), network_part(network, cell, PART_TAIL));
  network_add_kinds(network, network_part(network, cell, PART_TAIL), KIND_NIL);
  return network_part(network, cell, PART_HEAD);
}

static void reverse(Flow *flow, const Term *let) {
  Network *network = &flow->network;
  Node *spine = network_node(network);
  pass_to(flow, let->operands.items[0], spine);
  network_add_edge(network, network_port(network, spine, (Access){PART_TAIL, KIND_CONS, false}),
                   spine);
  network_add_edge(network, network_port(network, spine, (Access){PART_HEAD, KIND_CONS, false}),
                   make_list(flow, let));
}

// Relates the operands and the result of a primitive that moves values about.
static void relate(Flow *flow, const Term *let, const Function *function) {
  Network *network = &flow->network;
  const size_t index = let->operation.index;
  switch (let->operation.primitive) {
  case PRIMITIVE_TUPLE:
  case PRIMITIVE_DATA:
    construct(flow, let, PART_FIELD);
    break;
  case PRIMITIVE_CONS:
    construct(flow, let, PART_HEAD);
    break;
  case PRIMITIVE_REFERENCE:
    construct(flow, let, PART_CONTENTS);
    break;
  case PRIMITIVE_FIELD:
    read_part(flow, let, field_part(index), kinds_of_tuple(let->operation.width));
    break;
  case PRIMITIVE_DATA_FIELD:
    read_part(flow, let, field_part(index), let->operation.variant->kind);
    break;
  case PRIMITIVE_COMPONENT:
    read_part(flow, let, field_part(index), KINDS_TUPLE);
    break;
  case PRIMITIVE_HEAD:
    read_part(flow, let, PART_HEAD, KIND_CONS);
    break;
  case PRIMITIVE_TAIL:
    read_part(flow, let, PART_TAIL, KIND_CONS);
    break;
  case PRIMITIVE_CONTENTS:
  case PRIMITIVE_TAKE_CONTENTS:
    read_part(flow, let, PART_CONTENTS, KIND_REFERENCE);
    break;
  case PRIMITIVE_FILL_HOLE:
    write_part(flow, let, PART_HOLE);
    break;
  case PRIMITIVE_ASSIGN:
    write_part(flow, let, PART_CONTENTS);
    break;
  case PRIMITIVE_STASH:
    pass_to(flow, let->operands.items[0], network_part(network, flow->stash, index));
    break;
  case PRIMITIVE_UNSTASH:
    network_add_edge(network, network_part(network, flow->stash, index),
                     node_of(flow, let->result));
    break;
  case PRIMITIVE_CAPTURE:
    network_add_edge(network, network_part(network, make(flow, let), PART_PARAMETER),
                     received_by(flow, function->exit, 0));
    break;
  case PRIMITIVE_REVERSE:
    reverse(flow, let);
    break;
  case PRIMITIVE_EXPLODE:
    network_add_kinds(network, make_list(flow, let), KIND_INTEGER);
    break;
  case PRIMITIVE_FORCE:
  case PRIMITIVE_PEEK:
    pass_to(flow, let->operands.items[0], node_of(flow, let->result));
    break;
  default:
    if (let->result != NULL && !is_plain(let->result))
      network_add_kinds(network, node_of(flow, let->result), primitive_result(let->operation));
  }
}

static void walk(Flow *flow, Term *term, const Function *function);

// Past its check, a variable passes on nothing but an integer.
static void walk_let(Flow *flow, Term *let, const Function *function) {
  relate(flow, let, function);
  if (!ir_is_integer_check(let)) {
    walk(flow, let->next, function);
    return;
  }
  Note *note = note_of(flow, let->operands.items[0]->id);
  const bool was_integer = note->is_integer;
  note->is_integer = true;
  walk(flow, let->next, function);
  note->is_integer = was_integer;
}

// An object for the function, and one for each partial application of it.
static void make_closures(Flow *flow, const Function *function) {
  Network *network = &flow->network;
  Note *note = note_of(flow, function->variable->id);
  Node *home = node_of(flow, function->variable);
  if (function->sort == FUNCTION_THUNK)
    note->last = network_object(network, KIND_THUNK, home);
  VECTOR_EACH (i, &function->parameters) {
    note->last = network_object(network, KIND_FUNCTION, home);
    network_add_edge(network, network_part(network, note->last, PART_PARAMETER),
                     node_of(flow, function->parameters.items[i]));
    home = network_part(network, note->last, PART_RESULT);
  }
  network_add_edge(network, received_by(flow, function->exit, 0), home);
}

// An unknown function gets its arguments one at a time, each from what the last one gave.
static Node *apply_unknown(Flow *flow, const Atom *function, Atoms arguments) {
  Network *network = &flow->network;
  pass_to(flow, arguments.items[0], port_of(flow, function, giving));
  Node *result = network_port(network, node_of(flow, function), getting);
  for (size_t i = 1; i < arguments.count; i++) {
    pass_to(flow, arguments.items[i], network_port(network, result, giving));
    result = network_port(network, result, getting);
  }
  return result;
}

static Node *apply_known(Flow *flow, const Function *callee, Atoms arguments) {
  VECTOR_EACH (i, &arguments)
    pass_to(flow, arguments.items[i], node_of(flow, callee->parameters.items[i]));
  return received_by(flow, callee->exit, 0);
}

static void walk_call(Flow *flow, const Term *call) {
  const Function *callee = ir_callee(call);
  Node *result = callee != NULL ? apply_known(flow, callee, ir_arguments(call))
                                : apply_unknown(flow, call->operands.items[0], ir_arguments(call));
  network_add_edge(&flow->network, result, received_by(flow, call->label, 0));
}

static void walk(Flow *flow, Term *term, const Function *function) {
  if (term->kind == TERM_LET) {
    walk_let(flow, term, function);
    return;
  }
  if (term->kind == TERM_CALL)
    walk_call(flow, term);
  for (size_t i = 0; term->kind == TERM_JUMP && i < term->operands.count; i++)
    pass_to(flow, term->operands.items[i], received_by(flow, term->label, i));
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    const Function *inner = term->functions.items[i];
    if (!ir_is_known(inner))
      make_closures(flow, inner);
    walk(flow, inner->body, inner);
  }
  IR_EACH_OWN_CHILD (child, term)
    walk(flow, *child, function);
}

static bool is_only_object_somewhere(const Flow *flow, const Object *object) {
  VECTOR_EACH (i, &flow->accessed) {
    const Node *node = flow->accessed.items[i];
    if (node->objects.count == 1 && node->objects.items[0] == object)
      return true;
  }
  return false;
}

// The input of `--io`: a list of integers, each cell of which is delayed.
static void pass_input(Network *network, Node *argument) {
  Node *input = network_node(network);
  Object *cell = network_object(network, KIND_CONS, input);
  network_add_kinds(network, input, KIND_NIL | KIND_THUNK);
  network_add_kinds(network, network_part(network, cell, PART_HEAD), KIND_INTEGER);
  network_add_edge(network, input, network_part(network, cell, PART_TAIL));
  network_add_edge(network, input, argument);
}

// The program's value is applied to any number of integers and booleans. One such as `\f. f 1`
// could then only fault, but whoever compiles it wants to see its code: so if an argument is all
// that some call or projection can get, the arguments are taken to be anything.
static void pass_arguments(Flow *flow, Node *value, Io io) {
  Network *network = &flow->network;
  Node *applied = network_node(network);
  Node *argument = network_port(network, applied, giving);
  network_add_edge(network, value, applied);
  network_add_edge(network, network_port(network, applied, getting), applied);
  network_add_kinds(network, argument, KIND_INTEGER | KINDS_BOOLEAN);
  if (io != IO_NONE)
    pass_input(network, argument);
  Object *stranger = network_object(network, KINDS_EVALUATED, network_node(network));
  network_add_object(network, argument, stranger);
  network_solve(network);
  if (!is_only_object_somewhere(flow, stranger))
    return;
  network_add_kinds(network, argument, KINDS_EVALUATED);
  network_add_edge(network, network_part(network, stranger, PART_PARAMETER), applied);
  for (size_t part = PART_RESULT; part <= PART_LAST; part++)
    network_add_edge(network, argument, network_part(network, stranger, part));
  network_solve(network);
}

Flow *flow_of(Ir *ir) {
  if (ir->flow != NULL)
    return ir->flow;
  Arena *arena = arena_create();
  Flow *flow = ir->flow = ARENA_NEW(arena, Flow);
  *flow = (Flow){.network.arena = arena,
                 .notes = TABLE_OF(Note, arena),
                 .stash = ARENA_NEW(arena, Object),
                 .is_blind = ir->program->dialect == DIALECT_PURE};
  if (!flow->is_blind) {
    walk(flow, ir->main->body, ir->main);
    pass_arguments(flow, received_by(flow, ir->main->exit, 0), ir->program->io);
  }
  return flow;
}

void flow_forget(Ir *ir) {
  if (ir->flow != NULL)
    arena_destroy(ir->flow->network.arena);
  ir->flow = NULL;
}

// NULL if nothing comes there.
static const Node *find_applied(Flow *flow, const Atom *atom, size_t count) {
  const Node *node = note_of(flow, atom->id)->node;
  for (; node != NULL && count > 0; count--)
    node = network_find_port(node, getting);
  return node;
}

Kinds flow_kinds(Flow *flow, const Atom *atom, size_t count) {
  if (flow->is_blind || is_plain(atom))
    return KINDS_ALL;
  const Node *node = find_applied(flow, atom, count);
  return node == NULL ? 0 : node->kinds;
}

FlowGroups flow_groups(Flow *flow, const Atom *atom, size_t count, Kinds function_or_thunk) {
  FlowGroups groups = {.count = flow->is_blind};
  const Node *node = find_applied(flow, atom, count);
  for (size_t i = 0; node != NULL && i < node->objects.count; i++)
    if (node->objects.items[i]->kind == function_or_thunk)
      groups.items[groups.count++] = network_find(node->objects.items[i])->id;
  return groups;
}

FlowGroup flow_group_of(Flow *flow, const Function *function) {
  return flow->is_blind ? 0 : network_find(note_of(flow, function->variable->id)->last)->id;
}
