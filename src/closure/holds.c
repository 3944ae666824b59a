// Needs plans; leaves, for each call that returns, the variables to hold in memory across it.
//
// A C compiler keeps a value that outlives a call in a register that callees save, and leaves it
// there when it dies. The collector would then find it all through any later call: if that call
// consumes a stream, and the value is its head, nothing could be freed. So a pointer that outlives
// one call but not a later one is held in a place that is emptied afterwards.
#include "closure/layout.h"

// Sets of a function's pointer variables. Any past the first 64 are left to the C compiler.
typedef uint64_t Set;

enum { SET_SIZE = 64, KINDS_IMMEDIATE = KIND_INTEGER | KINDS_BOOLEAN | KIND_NIL | KIND_UNIT };

// What lies ahead of a point in the function.
typedef struct {
  Set live;
  Set dropped; // dead across some call
} Future;

typedef struct {
  const Function *function;
  Set bit;
  Future future; // of a label
} Note;

typedef struct {
  Layout *layout;
  Table notes;
  const Function *function;
  Atom *variables[SET_SIZE];
  size_t count;
  bool is_settled; // no loop's future grew in this walk
} Walk;

static Set bit_of(Walk *walk, const Atom *atom) {
  const Note *note = table_at(&walk->notes, atom->id);
  return note->function == walk->function ? note->bit : 0;
}

static void use(Walk *walk, Future *future, Atoms atoms) {
  VECTOR_EACH (i, &atoms) {
    Atom *atom = atoms.items[i];
    if (atom->sort != ATOM_VARIABLE || kinds_within(atom->kinds, KINDS_IMMEDIATE) ||
        nesting_site(walk->layout->nesting, atom)->is_static)
      continue;
    if (bit_of(walk, atom) == 0 && walk->count < SET_SIZE) {
      *(Note *)table_at(&walk->notes, atom->id) =
          (Note){.function = walk->function, .bit = (Set)1 << walk->count};
      walk->variables[walk->count++] = atom;
    }
    future->live |= bit_of(walk, atom);
  }
}

static void define(Walk *walk, Future *future, const Atom *variable) {
  future->live &= ~bit_of(walk, variable);
  future->dropped &= ~bit_of(walk, variable);
}

static void cross_call(Walk *walk, Future *future, const Term *term) {
  Layout *layout = walk->layout;
  const Set held = future->live & future->dropped;
  if (held != 0) {
    Atoms *atoms = ARENA_NEW(layout->arena, Atoms);
    for (size_t i = 0; i < walk->count; i++)
      if ((held >> i & 1) != 0)
        VECTOR_PUSH(layout->arena, atoms, walk->variables[i]);
    *map_place(layout->arena, &layout->holds, &term, sizeof term) = atoms;
  }
  future->dropped |= ~future->live;
}

// What the C for a term reads, which takes in the free variables that it packs or passes.
static Atoms reads_of(Layout *layout, const Term *term) {
  if (ir_is(term, PRIMITIVE_PUSH))
    return layout_plan(layout, term->operands.items[0]->function)->free;
  if (ir_callee(term) == NULL)
    return term->operands;
  return layout_arguments(layout, layout_plan(layout, ir_callee(term)), ir_arguments(term));
}

static void cross_fix(Walk *walk, Future *future, const Term *fix) {
  VECTOR_EACH (i, &fix->functions) {
    const Plan *plan = layout_plan(walk->layout, fix->functions.items[i]);
    if (layout_is_allocated(plan))
      use(walk, future, plan->free);
  }
  VECTOR_EACH (i, &fix->functions)
    define(walk, future, fix->functions.items[i]->variable);
}

static Future future_of(Walk *walk, const Term *term);

static void enter_label(Walk *walk, const Label *label) {
  Future future = future_of(walk, label->body);
  VECTOR_EACH (i, &label->parameters)
    define(walk, &future, label->parameters.items[i]);
  Future *known = &((Note *)table_at(&walk->notes, label->id))->future;
  if (label->is_loop && ((future.live & ~known->live) | (future.dropped & ~known->dropped)) != 0)
    walk->is_settled = false;
  *known = (Future){known->live | future.live, known->dropped | future.dropped};
}

static Future future_of(Walk *walk, const Term *term) {
  Future future = {0};
  if (term->kind == TERM_LABEL)
    enter_label(walk, term->label);
  if (term->next != NULL) {
    future = future_of(walk, term->next);
  } else if (term->kind == TERM_IF) {
    const Future other = future_of(walk, term->alternative);
    future = future_of(walk, term->consequent);
    future = (Future){future.live | other.live, future.dropped | other.dropped};
  } else if (term->kind != TERM_FAULT) {
    future = ((Note *)table_at(&walk->notes, term->label->id))->future;
  }
  if (term->kind == TERM_FIX)
    cross_fix(walk, &future, term);
  if (term->kind == TERM_LET && term->result != NULL)
    define(walk, &future, term->result);
  if (ir_is(term, PRIMITIVE_FORCE) || (term->kind == TERM_CALL && !ir_is_exit(term->label)))
    cross_call(walk, &future, term);
  use(walk, &future, reads_of(walk->layout, term));
  return future;
}

void layout_holds(Layout *layout) {
  Walk walk = {.layout = layout, .notes = TABLE_OF(Note, layout->arena)};
  VECTOR_EACH (i, &layout->nesting->functions) {
    walk.function = layout->nesting->functions.items[i];
    walk.count = 0;
    do {
      walk.is_settled = true;
      future_of(&walk, walk.function->body);
    } while (!walk.is_settled);
  }
}

Atoms layout_held(const Layout *layout, const Term *term) {
  const Atoms *held = map_find(&layout->holds, &term, sizeof term);
  return held == NULL ? NO_ATOMS : *held;
}
