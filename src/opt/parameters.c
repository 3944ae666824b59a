// Improves the parameters of labels and known functions, whose callers are all in sight. One that
// is never used goes. One that always gets the same atom becomes that atom. One that always gets a
// new record of one sort, and only takes it apart, becomes the record's fields.
//
//   fun f(pair, unused) =                fun f(t.2, t.3) =
//     let a = field[2][0](pair)    =>      let pair = tuple(t.2, t.3)
//   let t = tuple(x, y)                    let a = field[2][0](pair)
//   f(t, 0) -> k                         f(x, y) -> k
#include "cps/builder.h"
#include "opt/passes.h"
#include "opt/replacements.h"

enum { WIDEST_SPREAD = 6 };

typedef enum { FATE_KEPT, FATE_DROPPED, FATE_SPREAD } Fate;

typedef struct {
  // Of a parameter.
  Atom *argument;       // the first that it gets, other than itself
  bool varies;          // it also gets another
  bool gets_forced;     // it gets its own value, after forcing
  bool sorts_vary;      // it gets something other than new records like `argument`
  uint32_t passed_on;   // uses that only pass it to itself
  uint32_t taken_apart; // uses that only check it or take a component
  Fate fate;

  Atoms before; // of a label or function that was changed: its old parameters
} Note;

typedef struct {
  Ir *ir;
  Table notes;
  Replacements replacements;
  bool changed;
} Improver;

static Note *note_of(Improver *improver, uint32_t id) {
  return table_at(&improver->notes, id);
}

static void record(Improver *improver, const Atom *parameter, Atom *argument) {
  Note *note = note_of(improver, parameter->id);
  if (ir_unforced(argument) == parameter) {
    note->passed_on += argument == parameter;
    note->gets_forced |= argument != parameter;
    note->sorts_vary = true;
    return;
  }
  if (note->argument == NULL)
    note->argument = argument;
  note->varies |= !ir_same_atom(note->argument, argument);
  note->sorts_vary |= !ir_are_alike(note->argument, argument);
}

static void survey(void *context, Term **place) {
  const Term *term = *place;
  const Function *callee = ir_callee(term);
  for (size_t i = 0; callee != NULL && i < callee->parameters.count; i++)
    record(context, callee->parameters.items[i], term->operands.items[i + 1]);
  for (size_t i = 0; term->kind == TERM_JUMP && i < term->label->parameters.count; i++)
    record(context, term->label->parameters.items[i], term->operands.items[i]);
  if (ir_is_field(term) || ir_is(term, PRIMITIVE_NEED_TUPLE) ||
      ir_is(term, PRIMITIVE_NEED_COMPONENT))
    note_of(context, term->operands.items[0]->id)->taken_apart++;
}

// `order` is that of the label or function, and `room` how many more parameters it may have.
static Fate decide(Improver *improver, const Atom *parameter, uint32_t order, size_t room) {
  const Note *note = note_of(improver, parameter->id);
  if (parameter->uses == note->passed_on)
    return FATE_DROPPED;
  if (note->argument == NULL)
    return FATE_KEPT;
  if (!note->varies && note->argument->order < order &&
      !(note->gets_forced && (note->argument->kinds & KIND_THUNK) != 0)) {
    replacements_add(&improver->replacements, parameter, note->argument);
    return FATE_DROPPED;
  }
  const size_t width = note->sorts_vary ? 0 : ir_record(note->argument)->operands.count;
  return width > 0 && width <= WIDEST_SPREAD && width <= room &&
                 note->taken_apart == parameter->uses
             ? FATE_SPREAD
             : FATE_KEPT;
}

// The body starts by building the record again, which the shrinker finds to be dead.
static void spread(Ir *ir, Atom *parameter, Operation maker, Atoms *parameters, Term **body) {
  Atoms components = {0};
  while (components.count < maker.width)
    VECTOR_PUSH(ir->arena, &components, ir_variable(ir, NULL, parameter->span));
  ir_append(ir, parameters, components, 0);
  Term *rest = *body;
  Builder builder = {ir, body};
  builder_define(&builder, parameter, maker, components, parameter->span);
  *builder.hole = rest;
}

static void improve(Improver *improver, Note *owner, Atoms *parameters, Term **body,
                    uint32_t order) {
  const Atoms before = owner->before = *parameters;
  *parameters = NO_ATOMS;
  VECTOR_EACH (i, &before) {
    Note *note = note_of(improver, before.items[i]->id);
    const size_t taken = parameters->count + before.count - i;
    note->fate =
        decide(improver, before.items[i], order, taken < ARITY_LIMIT ? ARITY_LIMIT - taken : 0);
    if (note->fate == FATE_KEPT)
      VECTOR_PUSH(improver->ir->arena, parameters, before.items[i]);
    else if (note->fate == FATE_SPREAD)
      spread(improver->ir, before.items[i], ir_record(note->argument)->operation, parameters, body);
    improver->changed |= note->fate != FATE_KEPT;
  }
}

// A function keeps one parameter, if only for (), so that calling it stays a call.
static void improve_function(Improver *improver, Function *function, uint32_t order) {
  const Atoms parameters = function->parameters;
  if (!ir_is_known(function) || (parameters.count == 1 && parameters.items[0]->uses == 0))
    return;
  improve(improver, note_of(improver, function->variable->id), &function->parameters,
          &function->body, order);
  if (function->parameters.count == 0)
    function->parameters = ATOMS(improver->ir, ir_variable(improver->ir, NULL, function->span));
}

static void adapt_arguments(Improver *improver, Term *term, Atoms before, size_t first) {
  Ir *ir = improver->ir;
  Atoms operands = ir_atoms(ir, first, term->operands.items);
  VECTOR_EACH (i, &before) {
    Atom *argument = term->operands.items[first + i];
    const Fate fate = note_of(improver, before.items[i]->id)->fate;
    if (fate == FATE_KEPT)
      VECTOR_PUSH(ir->arena, &operands, argument);
    else if (fate == FATE_SPREAD)
      ir_append(ir, &operands, argument->definition->operands, 0);
  }
  if (term->kind == TERM_CALL && operands.count == 1)
    VECTOR_PUSH(ir->arena, &operands, ir_singleton(ir, KIND_UNIT));
  term->operands = operands;
}

static void rewrite(Improver *improver, Term *term) {
  if (ir_is_transfer(term)) {
    const bool is_call = term->kind == TERM_CALL;
    const Atoms before =
        note_of(improver, is_call ? term->operands.items[0]->id : term->label->id)->before;
    if (before.count > 0)
      adapt_arguments(improver, term, before, is_call);
  }
  Label *label = term->kind == TERM_LABEL ? term->label : NULL;
  if (label != NULL && label->calls == 0)
    improve(improver, note_of(improver, label->id), &label->parameters, &label->body, label->order);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    improve_function(improver, term->functions.items[i], term->functions.items[0]->exit->order);
  IR_EACH_CHILD (child, term)
    rewrite(improver, *child);
}

bool parameters_run(Ir *ir, Arena *scratch) {
  Improver improver = {
      .ir = ir, .notes = TABLE_OF(Note, scratch), .replacements = replacements_create(scratch)};
  ir_rewrite(&ir->main->body, survey, &improver);
  rewrite(&improver, ir->main->body);
  if (improver.changed)
    replacements_apply_throughout(&improver.replacements, ir->main->body);
  return improver.changed;
}
