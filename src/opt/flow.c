// Needs a program; leaves each variable's class. One walk, with union-find.
//
// Unification forgets which way values flow, so one stray boolean would spoil every integer that
// it meets. To limit that, a variable that has been checked to be an integer counts as a new one.
#include "opt/flow.h"

enum { LAST_PART = 64 }; // all later fields share this one

typedef struct {
  FlowClass *own;
  bool is_integer; // has been checked, on the path that is being walked
} Note;

struct Flow {
  Arena *arena;
  Table notes;
  uint32_t class_count;
  FlowClass *stash;
  FlowClass *only; // in `pure`, where read-back may apply anything to anything, the one class
};

static FlowClass *new_class(Flow *flow, Kinds kinds) {
  if (flow->only != NULL)
    return flow->only;
  FlowClass *class = ARENA_NEW(flow->arena, FlowClass);
  *class = (FlowClass){.id = flow->class_count++, .kinds = kinds};
  return class;
}

static FlowClass *find(FlowClass *class) {
  return class->merged == NULL ? class : (class->merged = find(class->merged));
}

static FlowClass *class_of_id(Flow *flow, uint32_t id) {
  Note *note = table_at(&flow->notes, id);
  if (note->own == NULL)
    note->own = new_class(flow, 0);
  return find(note->own);
}

FlowClass *flow_class(Flow *flow, const Atom *atom) {
  if (atom->sort != ATOM_VARIABLE)
    return new_class(flow, atom->kinds);
  const Note *note = table_at(&flow->notes, atom->id);
  return note->is_integer ? new_class(flow, KIND_INTEGER) : class_of_id(flow, atom->id);
}

FlowClass *flow_part(Flow *flow, FlowClass *whole, size_t part) {
  whole = find(whole);
  part = part < LAST_PART ? part : LAST_PART;
  while (whole->parts.count <= part)
    VECTOR_PUSH(flow->arena, &whole->parts, NULL);
  if (whole->parts.items[part] == NULL)
    whole->parts.items[part] = new_class(flow, 0);
  return find(whole->parts.items[part]);
}

FlowClass *flow_applied(Flow *flow, const Atom *function, size_t count) {
  FlowClass *class = flow_class(flow, function);
  while (count-- > 0)
    class = flow_part(flow, class, PART_RESULT);
  return class;
}

static void unify(Flow *flow, FlowClass *kept, FlowClass *merged) {
  kept = find(kept);
  merged = find(merged);
  if (kept == merged)
    return;
  if (kept->parts.count < merged->parts.count ||
      (kept->parts.count == merged->parts.count && kept->id > merged->id)) {
    unify(flow, merged, kept);
    return;
  }
  merged->merged = kept;
  kept->kinds |= merged->kinds;
  VECTOR_EACH (part, &merged->parts)
    if (merged->parts.items[part] != NULL)
      unify(flow, flow_part(flow, kept, part), merged->parts.items[part]);
}

static void unify_part(Flow *flow, const Atom *whole, size_t part, const Atom *atom) {
  unify(flow, flow_part(flow, flow_class(flow, whole), part), flow_class(flow, atom));
}

static FlowClass *received_by(Flow *flow, const Label *label, size_t index) {
  return class_of_id(flow, ir_is_exit(label) ? label->id : label->parameters.items[index]->id);
}

// Passes atoms from index `first` on to a function, and returns the class of the result.
static FlowClass *apply(Flow *flow, FlowClass *function, Atoms atoms, size_t first, Kinds kinds) {
  for (size_t i = first; i < atoms.count; i++) {
    find(function)->kinds |= kinds;
    unify(flow, flow_part(flow, function, PART_PARAMETER), flow_class(flow, atoms.items[i]));
    function = flow_part(flow, function, PART_RESULT);
  }
  return function;
}

// The operands of a constructor are the parts from `first` on.
static void connect_parts(Flow *flow, const Term *let, size_t first) {
  VECTOR_EACH (i, &let->operands) {
    FlowClass *whole = flow_class(flow, let->result);
    if (i + 1 == let->operation.hole)
      unify(flow, flow_part(flow, whole, first + i), flow_part(flow, whole, PART_HOLE));
    else
      unify_part(flow, let->result, first + i, let->operands.items[i]);
  }
}

// Relates the operands and the result of a primitive that moves values about.
static void connect(Flow *flow, const Term *let, const Function *function) {
  Atom *const *operands = let->operands.items;
  const Atom *result = let->result;
  switch (let->operation.primitive) {
  case PRIMITIVE_TUPLE:
    connect_parts(flow, let, PART_FIELD);
    break;
  case PRIMITIVE_FIELD:
  case PRIMITIVE_COMPONENT:
    unify_part(flow, operands[0], PART_FIELD + let->operation.index, result);
    break;
  case PRIMITIVE_CONS:
    connect_parts(flow, let, PART_HEAD);
    break;
  case PRIMITIVE_HEAD:
    unify_part(flow, operands[0], PART_HEAD, result);
    break;
  case PRIMITIVE_TAIL:
    unify_part(flow, operands[0], PART_TAIL, result);
    break;
  case PRIMITIVE_FILL_HOLE:
    unify_part(flow, operands[0], PART_HOLE, operands[2]);
    break;
  case PRIMITIVE_REFERENCE:
    unify_part(flow, result, PART_CONTENTS, operands[0]);
    break;
  case PRIMITIVE_CONTENTS:
    unify_part(flow, operands[0], PART_CONTENTS, result);
    break;
  case PRIMITIVE_ASSIGN:
    unify_part(flow, operands[0], PART_CONTENTS, operands[1]);
    break;
  case PRIMITIVE_STASH:
  case PRIMITIVE_UNSTASH:
    unify(flow, flow_part(flow, flow->stash, let->operation.index),
          flow_class(flow, result != NULL ? result : operands[0]));
    break;
  case PRIMITIVE_CAPTURE:
    unify(flow, flow_part(flow, flow_class(flow, result), PART_PARAMETER),
          received_by(flow, function->exit, 0));
    break;
  case PRIMITIVE_REVERSE:
    unify_part(flow, result, PART_TAIL, result);
    unify(flow, flow_class(flow, result), flow_class(flow, operands[0]));
    break;
  case PRIMITIVE_FORCE:
  case PRIMITIVE_PEEK:
    unify(flow, flow_class(flow, result), flow_class(flow, operands[0]));
    break;
  default:
    break;
  }
}

static void walk(Flow *flow, Term *term, const Function *function);

static void walk_let(Flow *flow, Term *let, const Function *function) {
  const Kinds made = primitive_result(let->operation);
  if (let->result != NULL && made < KINDS_EVALUATED)
    flow_class(flow, let->result)->kinds |= made;
  connect(flow, let, function);
  Note unchecked = {0};
  Note *note = ir_is(let, PRIMITIVE_NEED_INTEGER)
                   ? table_at(&flow->notes, let->operands.items[0]->id)
                   : &unchecked;
  const bool was_integer = note->is_integer;
  note->is_integer = true;
  walk(flow, let->next, function);
  note->is_integer = was_integer;
}

static void walk_function(Flow *flow, const Function *function) {
  FlowClass *class = flow_class(flow, function->variable);
  if (function->sort == FUNCTION_THUNK)
    class->kinds |= KIND_THUNK;
  unify(flow, apply(flow, class, function->parameters, 0, KIND_FUNCTION),
        received_by(flow, function->exit, 0));
  walk(flow, function->body, function);
}

static void walk(Flow *flow, Term *term, const Function *function) {
  if (term->kind == TERM_LET) {
    walk_let(flow, term, function);
  } else if (term->kind == TERM_FIX) {
    VECTOR_EACH (i, &term->functions)
      walk_function(flow, term->functions.items[i]);
    walk(flow, term->next, function);
  } else if (term->kind == TERM_CALL) {
    unify(flow, apply(flow, flow_class(flow, term->operands.items[0]), term->operands, 1, 0),
          received_by(flow, term->label, 0));
  } else if (term->kind == TERM_JUMP) {
    VECTOR_EACH (i, &term->operands)
      unify(flow, received_by(flow, term->label, i), flow_class(flow, term->operands.items[i]));
  } else {
    IR_EACH_CHILD (child, term)
      walk(flow, *child, function);
  }
}

static bool is_first_visit(Table *seen, const FlowClass *class) {
  bool *visited = table_at(seen, class->id);
  return !*visited && (*visited = true);
}

static void admit_anything(FlowClass *class, Table *seen) {
  if (class == NULL || !is_first_visit(seen, find(class)))
    return;
  class = find(class);
  class->kinds |= KINDS_EVALUATED;
  VECTOR_EACH (i, &class->parts)
    admit_anything(class->parts.items[i], seen);
}

// The program's value is applied to any number of integers and booleans. One such as `\f. f 1`
// could then only fault, but whoever compiles it wants to see its code: so it is given what it
// uses.
static void pass_arguments(Flow *flow, FlowClass *class) {
  Table applied = TABLE_OF(bool, flow->arena);
  Table admitted = TABLE_OF(bool, flow->arena);
  for (; (class->kinds & KIND_FUNCTION) != 0 && is_first_visit(&applied, class);
       class = flow_part(flow, class, PART_RESULT)) {
    FlowClass *parameter = flow_part(flow, class, PART_PARAMETER);
    parameter->kinds |= KIND_INTEGER | KINDS_BOOLEAN;
    if (parameter->parts.count > 0)
      admit_anything(parameter, &admitted);
  }
}

Flow *flow_analyze(const Ir *ir, Arena *scratch) {
  Flow *flow = ARENA_NEW(scratch, Flow);
  *flow = (Flow){.arena = scratch, .notes = TABLE_OF(Note, scratch)};
  if (ir->program->dialect == DIALECT_PURE) {
    flow->only = new_class(flow, KINDS_ALL);
    return flow;
  }
  flow->stash = new_class(flow, 0);
  walk_function(flow, ir->main);
  pass_arguments(flow, received_by(flow, ir->main->exit, 0));
  return flow;
}
