// Needs a routine with its roots; leaves the first way in which a collection could harm it.
//
// It runs the steps on what is known of each variable and slot, and does not ask how they were
// chosen: no step reads a variable that is unset or that a collection has made stale; the roots
// are live values or zero; room is asked for before allocating; and no collection can see an
// object that is not yet filled.
#include "lower/lowerer.h"

typedef struct {
  Set valid;
  Atoms slots; // NULL for one that may hold anything
  bool has_asked;
  size_t unfilled;
} Knowledge;

typedef struct {
  Lowerer *lowerer;
  Knowledge *at_block;
  bool is_settled;
  const char *complaint;
} Checker;

static void require(Checker *checker, bool holds, const Atom *atom, const char *complaint) {
  const char *name = atom != NULL && atom->sort == ATOM_VARIABLE ? atom->name : NULL;
  if (!holds && checker->complaint == NULL)
    checker->complaint = arena_format(checker->lowerer->scratch, "%s %s",
                                      name != NULL ? name : "a temporary", complaint);
}

static Knowledge copy_of(Checker *checker, Knowledge original) {
  Knowledge copy = original;
  copy.valid = set_copy(checker->lowerer->scratch, original.valid);
  copy.slots = lower_copy_atoms(checker->lowerer, original.slots);
  return copy;
}

static Atom *held_in(const Knowledge *known, size_t slot) {
  return slot < known->slots.count ? known->slots.items[slot] : NULL;
}

static void go_to(Checker *checker, const Knowledge *known, const Block *block) {
  Knowledge *there = &checker->at_block[block->index];
  bool changed = there->valid.words == NULL;
  if (changed)
    *there = copy_of(checker, *known);
  changed |= set_intersect(there->valid, known->valid);
  VECTOR_EACH (slot, &there->slots) {
    if (there->slots.items[slot] != NULL && there->slots.items[slot] != held_in(known, slot)) {
      there->slots.items[slot] = NULL;
      changed = true;
    }
  }
  there->has_asked &= known->has_asked && !block->is_loop;
  checker->is_settled &= !(changed && block->is_loop);
}

static void collect(Checker *checker, Knowledge *known, const Step *step) {
  Lowerer *lowerer = checker->lowerer;
  require(checker, known->unfilled == 0, NULL, "may be collected before it is filled");
  for (size_t slot = 0; slot < step->height; slot++) {
    const Atom *held = held_in(known, slot);
    require(checker, held != NULL, NULL, "among the roots may hold anything");
    if (held != NULL && held->sort == ATOM_VARIABLE)
      require(checker, lower_set_has(lowerer, step->live, held), held, "is a dead root");
  }
  if (known->slots.count > step->height)
    known->slots.count = step->height;
  VECTOR_EACH (i, &step->listed)
    require(checker, lower_set_has(lowerer, known->valid, step->listed.items[i]),
            step->listed.items[i], "is a stale root");
  SET_EACH (number, known->valid)
    if (step->is_jump ||
        (lower_may_point(lowerer->variables.items[number]) && !set_has(step->small, number)))
      set_remove(known->valid, number);
  VECTOR_EACH (i, &step->listed)
    lower_set_add(lowerer, known->valid, step->listed.items[i]);
  known->has_asked = step->kind != STEP_CALL && (known->has_asked || lower_is_request(step));
}

static void allocate(Checker *checker, Knowledge *known, const Step *step) {
  require(checker, known->has_asked, step->result, "is made without asking for room");
  known->unfilled += step->operation.width > 0;
}

static void assign(Checker *checker, Knowledge *known, const Step *step) {
  if (step->kind == STEP_FETCH)
    require(checker, held_in(known, step->slot) == step->result, step->result,
            "is fetched from a slot that does not hold it");
  for (size_t slot = 0; step->kind != STEP_FETCH && slot < known->slots.count; slot++)
    if (known->slots.items[slot] == step->result)
      known->slots.items[slot] = NULL;
  lower_set_add(checker->lowerer, known->valid, step->result);
}

static void run_step(Checker *checker, Knowledge *known, const Step *step) {
  Lowerer *lowerer = checker->lowerer;
  VECTOR_EACH (i, &step->operands) {
    const Atom *atom = step->operands.items[i];
    if (lower_is_local(lowerer, atom))
      require(checker, lower_set_has(lowerer, known->valid, atom), atom,
              "is read when it is stale or unset");
  }
  if (lower_collects(step)) {
    collect(checker, known, step);
  } else if (lower_needs_room(step)) {
    allocate(checker, known, step);
  } else if (step->kind == STEP_FILL) {
    known->unfilled--;
  } else if (step->kind == STEP_SAVE) {
    while (known->slots.count <= step->slot)
      VECTOR_PUSH(lowerer->scratch, &known->slots, NULL);
    known->slots.items[step->slot] = step->operands.items[0];
  } else if (step->kind == STEP_GOTO) {
    go_to(checker, known, step->block);
  }
  if (step->result != NULL)
    assign(checker, known, step);
}

// Knowledge with no set stands for a point that no path has come to yet.
static void run_steps(Checker *checker, Knowledge known, Steps steps) {
  VECTOR_EACH (i, &steps) {
    const Step *step = steps.items[i];
    if (step->kind == STEP_LABEL)
      known = checker->at_block[step->block->index];
    if (known.valid.words != NULL && (i == 0 || step->kind == STEP_LABEL))
      known = copy_of(checker, known);
    if (known.valid.words != NULL)
      run_step(checker, &known, step);
    run_steps(checker, known, step->body);
  }
  require(checker, steps.count == 0 || lower_ends_path(VECTOR_LAST(&steps)), NULL,
          "is the last thing on a path with no end");
}

const char *lower_check(Lowerer *lowerer) {
  const Routine *routine = lowerer->routine;
  Checker checker = {lowerer, ARENA_ARRAY(lowerer->scratch, Knowledge, lowerer->block_count), false,
                     NULL};
  const Knowledge start = {.valid = lower_variable_set(lowerer)};
  VECTOR_EACH (i, &routine->parameters)
    lower_set_add(lowerer, start.valid, routine->parameters.items[i]);
  while (!checker.is_settled) {
    checker.is_settled = true;
    run_steps(&checker, start, routine->steps);
  }
  return checker.complaint;
}
