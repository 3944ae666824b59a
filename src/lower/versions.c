// Needs a routine; leaves it twice. The first version takes its integers to be small, and the
// second is the routine as it was.
//
//   need_integer(n)             unless are_small(n)
//   t = subtract(n, 1)    =>      goto general
//   return t                    if t = small subtract(n, 1) overflows
//                                 goto general.2
//                               return t
//                               general:
//                               need_integer(n)
//                               general.2:
//                               t = subtract(n, 1)
//                               return t
//
// Each variable is tested once, before its first use as an integer. From there on arithmetic is
// the machine's, and an overflow redoes its step in the general version. The two versions share
// their variables, so leaving is only a `goto`; and each loop comes back when it can.
#include "lower/lowerer.h"

// Of a block of the general version.
typedef struct {
  Block *twin;    // in the small version
  Set small;      // what is known at the twin
  bool is_passed; // its label has been copied, so a `goto` to it goes backwards
} Note;

typedef struct {
  Lowerer *lowerer;
  Table notes;
} Versioner;

// Where steps go, and the variables that are known to be small there.
typedef struct {
  Steps *small_steps, *general_steps;
  Set small;
} Point;

static bool is_small(Lowerer *lowerer, Set small, const Atom *atom) {
  return atom->sort == ATOM_SMALL ||
         (lower_is_local(lowerer, atom) && lower_set_has(lowerer, small, atom));
}

static void learn(Lowerer *lowerer, Set small, const Atom *atom) {
  if (lower_is_local(lowerer, atom))
    lower_set_add(lowerer, small, atom);
}

// The general block takes a new name, and leaves the old one to its twin.
static Note *note_of(Versioner *versioner, Block *general) {
  Note *note = table_at(&versioner->notes, general->index);
  if (note->twin == NULL) {
    const Label *label = general->label;
    const char *name = label->name != NULL ? label->name : "k";
    note->twin = lower_named_block(versioner->lowerer,
                                   arena_format(versioner->lowerer->arena, "%s_general", name));
    note->twin->is_loop = general->is_loop;
    general->label = note->twin->label;
    note->twin->parameters = general->parameters;
    note->twin->label = label;
  }
  return note;
}

static Step *add_exit(Lowerer *lowerer, Steps *steps, Step test, Block *target) {
  test.kind = STEP_IF;
  Step *step = lower_add(lowerer, steps, test);
  lower_add_goto(lowerer, &step->body, target, test.span);
  return step;
}

// Those of the atoms that are not known to be small. From here on they are.
static Atoms assume_small(Lowerer *lowerer, Set small, Atoms atoms) {
  Atoms unknown = {0};
  VECTOR_EACH (i, &atoms) {
    if (!is_small(lowerer, small, atoms.items[i]))
      VECTOR_PUSH(lowerer->arena, &unknown, atoms.items[i]);
    learn(lowerer, small, atoms.items[i]);
  }
  return unknown;
}

// Goes to `fallback` unless each of the atoms is small.
static void guard(Lowerer *lowerer, Point *point, Atoms atoms, Block *fallback, Span span) {
  const Step test = {.span = span,
                     .operation = OPERATION(ARE_SMALL),
                     .operands = assume_small(lowerer, point->small, atoms),
                     .is_negated = true,
                     .odds = ODDS_RARE};
  if (test.operands.count > 0)
    add_exit(lowerer, point->small_steps, test, fallback);
}

static Atoms members(Lowerer *lowerer, Set set) {
  Atoms atoms = {0};
  SET_EACH (number, set)
    VECTOR_PUSH(lowerer->arena, &atoms, lowerer->variables.items[number]);
  return atoms;
}

static Atoms expected_small(Lowerer *lowerer, const Block *block) {
  Atoms atoms = {0};
  VECTOR_EACH (i, &block->parameters)
    if (block->parameters.items[i]->expects_small)
      VECTOR_PUSH(lowerer->arena, &atoms, block->parameters.items[i]);
  return atoms;
}

// A `goto` forwards narrows what its block may take to be small. One backwards must test for what
// the loop relies on; and in the general version, that same test is the way back to the small one.
static void copy_goto(Versioner *versioner, Point *point, const Step *step) {
  Lowerer *lowerer = versioner->lowerer;
  Note *note = note_of(versioner, step->block);
  const Atoms needed =
      note->is_passed ? members(lowerer, note->small) : expected_small(lowerer, note->twin);
  guard(lowerer, point, needed, step->block, step->span);
  lower_add_goto(lowerer, point->small_steps, note->twin, step->span);
  if (note->small.words == NULL)
    note->small = set_copy(lowerer->scratch, point->small);
  else if (!note->is_passed)
    set_intersect(note->small, point->small);
  else if (needed.count == 0)
    lower_add_goto(lowerer, point->general_steps, note->twin, step->span);
  else
    add_exit(lowerer, point->general_steps,
             (Step){.span = step->span, .operation = OPERATION(ARE_SMALL), .operands = needed},
             note->twin);
}

// A large integer that a loop never reads must not keep it from coming back to the small version.
// Across a call, though, knowing that one is small saves it a slot.
static void forget_unread(Lowerer *lowerer, Set small, Steps loop) {
  const Turn turn = lower_trace_turn(lowerer, loop);
  if (!turn.has_call)
    set_intersect(small, turn.read);
}

// A loop relies on no parameter but those that are expected small: the others may change.
static void copy_label(Versioner *versioner, Point *point, Steps rest) {
  Lowerer *lowerer = versioner->lowerer;
  const Step *step = rest.items[0];
  Note *note = note_of(versioner, step->block);
  const Atoms parameters = note->twin->parameters;
  if (note->small.words == NULL)
    note->small = lower_variable_set(lowerer);
  set_intersect(note->small, step->block->live);
  if (step->block->is_loop)
    forget_unread(lowerer, note->small, rest);
  for (size_t i = 0; step->block->is_loop && i < parameters.count; i++)
    if (!parameters.items[i]->expects_small &&
        lower_set_has(lowerer, step->block->live, parameters.items[i]))
      lower_set_remove(lowerer, note->small, parameters.items[i]);
  note->is_passed = true;
  point->small = set_copy(lowerer->scratch, note->small);
  lower_add_label(lowerer, point->small_steps, note->twin, step->span);
}

// Guards a step on integers. Returns whether it is still to be copied, in its small form.
static bool prepare_integers(Lowerer *lowerer, Point *point, const Step *step) {
  Block *fallback = lower_named_block(lowerer, "general");
  lower_add_goto(lowerer, point->general_steps, fallback, step->span);
  lower_add_label(lowerer, point->general_steps, fallback, step->span);
  guard(lowerer, point, step->operands, fallback, step->span);
  if (!primitive_is_arithmetic(step->operation.primitive))
    return primitive_is_test(step->operation.primitive);
  Step *overflow = add_exit(lowerer, point->small_steps, *step, fallback);
  overflow->form = FORM_SMALL;
  overflow->odds = ODDS_RARE;
  learn(lowerer, point->small, step->result);
  return false;
}

static bool gives_small(Lowerer *lowerer, Set small, const Step *step) {
  if (step->kind == STEP_MOVE)
    return is_small(lowerer, small, step->operands.items[0]);
  return step->kind == STEP_OPERATE && (step->operation.primitive == PRIMITIVE_DEPTH_LIMIT ||
                                        step->operation.primitive == PRIMITIVE_SITE);
}

static void copy_steps(Versioner *versioner, Point point, Steps steps);

static void copy_body(Versioner *versioner, Point *point, Step *step, Step *copy) {
  const Steps body = step->body;
  step->body = copy->body = (Steps){0};
  const Point inner = {&copy->body, &step->body,
                       set_copy(versioner->lowerer->scratch, point->small)};
  if (step->operation.primitive == PRIMITIVE_IS_SMALL)
    learn(versioner->lowerer, step->is_negated ? point->small : inner.small,
          step->operands.items[0]);
  copy_steps(versioner, inner, body);
}

static void copy_step(Versioner *versioner, Point *point, Step *step) {
  Lowerer *lowerer = versioner->lowerer;
  const bool counts = (step->kind == STEP_OPERATE || step->kind == STEP_IF) &&
                      primitive_takes_integers(step->operation.primitive);
  if (counts && !prepare_integers(lowerer, point, step))
    return;
  Step *copy = lower_add(lowerer, point->small_steps, *step);
  copy->live = (Set){0};
  if (counts)
    copy->form = FORM_SMALL;
  if (lower_collects(step))
    copy->small = set_copy(lowerer->scratch, point->small);
  if (step->kind == STEP_IF)
    copy_body(versioner, point, step, copy);
  else if (step->result != NULL && gives_small(lowerer, point->small, step))
    learn(lowerer, point->small, step->result);
  else if (step->result != NULL)
    lower_set_remove(lowerer, point->small, step->result);
}

static void copy_steps(Versioner *versioner, Point point, Steps steps) {
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    if (step->kind == STEP_GOTO)
      copy_goto(versioner, &point, step);
    else if (step->kind == STEP_LABEL)
      copy_label(versioner, &point, (Steps){steps.items + i, steps.count - i, 0});
    else
      copy_step(versioner, &point, step);
    VECTOR_PUSH(versioner->lowerer->arena, point.general_steps, step);
  }
}

static void mark_fallback(void *context, Step *step) {
  (void)context;
  step->is_fallback = true;
}

void lower_add_small_version(Lowerer *lowerer) {
  Steps small = {0};
  Steps general = {0};
  lower_find_live(lowerer);
  copy_steps(&(Versioner){lowerer, TABLE_OF(Note, lowerer->scratch)},
             (Point){&small, &general, lower_variable_set(lowerer)}, lowerer->routine->steps);
  lower_each(general, mark_fallback, NULL);
  VECTOR_EACH (i, &general)
    VECTOR_PUSH(lowerer->arena, &small, general.items[i]);
  lowerer->routine->steps = small;
}
