// Needs a routine; leaves each value that may point to an object in a slot of the stack of roots
// across every step that may collect, and nothing else there: a dead value would be a leak.
//
//   t = apply f(x)    =>    root[0] = x
//   return x                t = apply f(x) keeping 1 root
//                           x = root[0]
//                           return x
//
// One walk forwards. A value is saved once, stays in its slot from call to call, and is fetched
// only when it is next read. The first `goto` to a block settles where values are there, and each
// later one puts them so.
#include "lower/lowerer.h"

#include "lambda.h"

typedef struct {
  Set current; // the variables that have their values, and not stale ones
  Atoms slots; // what each holds: a variable, the keeper's zero, or NULL for anything
} Whereabouts;

typedef struct {
  Lowerer *lowerer;
  Atom *zero;
  Whereabouts *at_block;
} Keeper;

// Where steps go, and what holds there.
typedef struct {
  Steps steps;
  Whereabouts now;
  const Step *step; // that is being served
} Point;

static Whereabouts copy_of(const Keeper *keeper, Whereabouts original) {
  return (Whereabouts){set_copy(keeper->lowerer->scratch, original.current),
                       lower_copy_atoms(keeper->lowerer, original.slots)};
}

// The number of slots, if none holds it.
static size_t slot_of(const Whereabouts *whereabouts, const Atom *variable) {
  size_t slot = 0;
  while (slot < whereabouts->slots.count && whereabouts->slots.items[slot] != variable)
    slot++;
  return slot;
}

static bool is_saved(const Whereabouts *whereabouts, const Atom *variable) {
  return slot_of(whereabouts, variable) < whereabouts->slots.count;
}

static bool is_among(Keeper *keeper, const Atom *held, Set set) {
  return held != NULL && held != keeper->zero && lower_set_has(keeper->lowerer, set, held);
}

static Step *add_transfer(Keeper *keeper, Point *point, StepKind kind, size_t slot) {
  const Step *step = point->step;
  return lower_add(
      keeper->lowerer, &point->steps,
      (Step){.kind = kind, .span = step->span, .slot = slot, .is_fallback = step->is_fallback});
}

static void fetch(Keeper *keeper, Point *point, Atom *atom) {
  Lowerer *lowerer = keeper->lowerer;
  if (!lower_is_local(lowerer, atom) || lower_set_has(lowerer, point->now.current, atom))
    return;
  add_transfer(keeper, point, STEP_FETCH, slot_of(&point->now, atom))->result = atom;
  lower_set_add(lowerer, point->now.current, atom);
}

static void save(Keeper *keeper, Point *point, size_t slot, Atom *atom) {
  Atoms *slots = &point->now.slots;
  while (slots->count <= slot)
    VECTOR_PUSH(keeper->lowerer->scratch, slots, NULL);
  if (slots->items[slot] != atom)
    add_transfer(keeper, point, STEP_SAVE, slot)->operands = ATOMS(keeper->lowerer->ir, atom);
  slots->items[slot] = atom;
}

// The live variables that would be lost if they had no slot. A push and a jump loses them all.
static Set needing_slots(Keeper *keeper, const Point *point) {
  const Step *step = point->step;
  const Set needy = lower_variable_set(keeper->lowerer);
  SET_EACH (number, step->live) {
    const Atom *variable = keeper->lowerer->variables.items[number];
    if (step->is_jump || !set_has(point->now.current, number) ||
        (lower_may_point(variable) && !set_has(step->small, number)))
      set_add(needy, number);
  }
  return needy;
}

static Atoms unsaved(Keeper *keeper, const Whereabouts *whereabouts, Set set) {
  Atoms atoms = {0};
  SET_EACH (number, set)
    if (!is_saved(whereabouts, keeper->lowerer->variables.items[number]))
      VECTOR_PUSH(keeper->lowerer->arena, &atoms, keeper->lowerer->variables.items[number]);
  return atoms;
}

// A step that seldom collects lists its variables, which are then saved only if it does. Listing
// the small ones too spares the C compiler from keeping them across the call. A call in the general
// version lists them for brevity.
static Atoms choose_listed(Keeper *keeper, const Point *point, Set needy) {
  if (point->step->form != FORM_TRIED &&
      !(point->step->kind == STEP_CALL && point->step->is_fallback))
    return NO_ATOMS;
  Atoms listed = unsaved(keeper, &point->now, point->step->live);
  if (listed.count > LAM_MOST_LISTED)
    listed = unsaved(keeper, &point->now, needy);
  return listed.count <= LAM_MOST_LISTED ? listed : NO_ATOMS;
}

// Gives each member of the set that has no slot the lowest one that is empty.
static void allot_slots(Keeper *keeper, Whereabouts *whereabouts, Set set) {
  Atoms *slots = &whereabouts->slots;
  const Atoms homeless = unsaved(keeper, whereabouts, set);
  for (size_t slot = 0, housed = 0; housed < homeless.count; slot++) {
    if (slot == slots->count)
      VECTOR_PUSH(keeper->lowerer->scratch, slots, NULL);
    if (slots->items[slot] == NULL)
      slots->items[slot] = homeless.items[housed++];
  }
}

// Leaves the slots holding the members of `kept`, and zero between them.
static void fill_slots(Keeper *keeper, Point *point, Set kept, size_t least_height) {
  Atoms *slots = &point->now.slots;
  while (slots->count > 0 && !is_among(keeper, VECTOR_LAST(slots), kept))
    slots->count--;
  Whereabouts wanted = copy_of(keeper, point->now);
  VECTOR_EACH (slot, &wanted.slots)
    if (!is_among(keeper, wanted.slots.items[slot], kept))
      wanted.slots.items[slot] = NULL;
  allot_slots(keeper, &wanted, kept);
  for (size_t slot = 0; slot < wanted.slots.count || slot < least_height; slot++) {
    Atom *variable = slot < wanted.slots.count ? wanted.slots.items[slot] : NULL;
    save(keeper, point, slot, variable != NULL ? variable : keeper->zero);
  }
}

// A compact request for room can carry one value through, which saves four statements.
static void carry_through(Keeper *keeper, const Point *point, Step *request, Set needy) {
  const Atoms homeless = unsaved(keeper, &point->now, needy);
  if (homeless.count != 1)
    return;
  request->operation = OPERATION(WITH_ROOM);
  request->operands = homeless;
  request->result = homeless.items[0];
  lower_set_remove(keeper->lowerer, needy, request->result);
}

static void keep_across(Keeper *keeper, Point *point, Step *step) {
  const Set needy = needing_slots(keeper, point);
  if (lower_is_request(step) && step->form == FORM_GENERAL)
    carry_through(keeper, point, step, needy);
  step->listed = choose_listed(keeper, point, needy);
  VECTOR_EACH (i, &step->listed)
    lower_set_remove(keeper->lowerer, needy, step->listed.items[i]);
  // A push must be seen, to be popped; and so must a C frame, to be unwound.
  fill_slots(keeper, point, needy, step->is_jump || step->may_unwind);
  step->height = point->now.slots.count;
  SET_EACH (number, needy)
    set_remove(point->now.current, number);
}

static void assign(Keeper *keeper, Whereabouts *now, const Atom *variable) {
  if (is_saved(now, variable))
    now->slots.items[slot_of(now, variable)] = NULL;
  lower_set_add(keeper->lowerer, now->current, variable);
}

static Whereabouts all_in_variables(Keeper *keeper, const Block *block) {
  return (Whereabouts){set_copy(keeper->lowerer->scratch, block->live), {0}};
}

// So many values could not be listed. If they came to the block in variables, each step that may
// collect would save them all, and each `goto` would fetch them all.
static bool is_crowded(const Block *block) {
  return set_count(block->live) > LAM_MOST_LISTED;
}

// A crowd is saved once, on the main path, rather than at each rare exit.
static void prepare_rare_exit(Keeper *keeper, Point *point, const Step *exit) {
  if (exit->kind == STEP_GOTO &&
      unsaved(keeper, &point->now, exit->block->live).count > LAM_MOST_LISTED)
    fill_slots(keeper, point, exit->block->live, 0);
}

// At a crowded join only the parameters come in variables, and the rest wait in slots.
static void keep_all_but_parameters(Keeper *keeper, Whereabouts *chosen, const Block *block) {
  Lowerer *lowerer = keeper->lowerer;
  const Set waiting = set_copy(lowerer->scratch, block->live);
  const Atoms parameters = block->parameters;
  VECTOR_EACH (i, &parameters)
    if (lower_is_numbered(lowerer, parameters.items[i]))
      lower_set_remove(lowerer, waiting, parameters.items[i]);
  set_subtract(chosen->current, waiting);
  allot_slots(keeper, chosen, waiting);
}

// Where values are to be at the block, chosen at the first `goto` to it. A join has them in
// variables, unless it is crowded. Any other block takes things as they are, less what is dead; and
// so does that of a rare exit, which is then just a `goto`.
static Whereabouts choose_whereabouts(Keeper *keeper, const Point *point, bool is_rare) {
  const Block *block = point->step->block;
  const bool is_join = block->edge_count > 1 && !is_rare;
  if (is_join && !is_crowded(block))
    return all_in_variables(keeper, block);
  Whereabouts chosen = copy_of(keeper, point->now);
  set_intersect(chosen.current, block->live);
  VECTOR_EACH (i, &chosen.slots)
    if (!is_among(keeper, chosen.slots.items[i], block->live) &&
        (block->edge_count > 1 || chosen.slots.items[i] != keeper->zero))
      chosen.slots.items[i] = NULL;
  if (is_join)
    keep_all_but_parameters(keeper, &chosen, block);
  for (size_t i = 0; is_rare && is_crowded(block) && i < chosen.slots.count; i++)
    if (is_among(keeper, chosen.slots.items[i], block->live))
      lower_set_remove(keeper->lowerer, chosen.current, chosen.slots.items[i]);
  return chosen;
}

static void go_to_block(Keeper *keeper, Point *point, bool is_rare) {
  const Block *block = point->step->block;
  Whereabouts *wanted = &keeper->at_block[block->index];
  if (wanted->current.words == NULL)
    *wanted = choose_whereabouts(keeper, point, is_rare);
  SET_EACH (number, block->live) {
    Atom *variable = keeper->lowerer->variables.items[number];
    if (set_has(wanted->current, number) ||
        slot_of(wanted, variable) != slot_of(&point->now, variable))
      fetch(keeper, point, variable);
  }
  VECTOR_EACH (slot, &wanted->slots)
    if (wanted->slots.items[slot] != NULL)
      save(keeper, point, slot, wanted->slots.items[slot]);
}

static void enter_block(Keeper *keeper, Point *point) {
  Whereabouts *wanted = &keeper->at_block[point->step->block->index];
  if (wanted->current.words == NULL) // a loop that is entered in its middle
    *wanted = all_in_variables(keeper, point->step->block);
  point->now = copy_of(keeper, *wanted);
}

static Steps with_roots(Keeper *keeper, Steps steps, Whereabouts start, bool is_rare) {
  Point point = {.now = start};
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    point.step = step;
    if (step->kind == STEP_IF && step->odds == ODDS_RARE)
      prepare_rare_exit(keeper, &point, step->body.items[0]);
    VECTOR_EACH (operand, &step->operands)
      fetch(keeper, &point, step->operands.items[operand]);
    if (lower_collects(step))
      keep_across(keeper, &point, step);
    if (step->result != NULL)
      assign(keeper, &point.now, step->result);
    if (step->kind == STEP_LABEL)
      enter_block(keeper, &point);
    else if (step->kind == STEP_GOTO)
      go_to_block(keeper, &point, is_rare);
    else if (step->kind == STEP_IF)
      step->body =
          with_roots(keeper, step->body, copy_of(keeper, point.now), step->odds == ODDS_RARE);
    VECTOR_PUSH(keeper->lowerer->arena, &point.steps, step);
  }
  return point.steps;
}

void lower_keep_roots(Lowerer *lowerer) {
  Routine *routine = lowerer->routine;
  Keeper keeper = {lowerer, ir_small(lowerer->ir, 0),
                   ARENA_ARRAY(lowerer->scratch, Whereabouts, lowerer->block_count)};
  Whereabouts start = {lower_variable_set(lowerer), {0}};
  VECTOR_EACH (i, &routine->parameters)
    assign(&keeper, &start, routine->parameters.items[i]);
  lower_find_live(lowerer);
  routine->steps = with_roots(&keeper, routine->steps, start, false);
}
