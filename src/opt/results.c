// A known function that always returns a new record of one sort returns its fields instead: the
// first as its result, the others in places that the runtime keeps. Each caller builds the record
// again, and the shrinker drops that where the caller only takes it apart.
//
//   fun f(n) =                     fun f(n) =
//     let t = tuple(a, b)            stash[1](b)
//     return(t)              =>      return(a)
//   f(m) -> k                      f(m) -> k
//   cont k(pair):                  cont k(t):
//                                  let t.2 = unstash[1]()
//                                  let pair = tuple(t, t.2)
#include "opt/passes.h"
#include "opt/returns.h"

#include "lambda.h"

typedef struct {
  bool is_taken_apart;
  Operation maker; // of what a function returns, if it is to return components; else of no width
} Note;

typedef struct {
  Ir *ir;
  Table notes;
  const Function *function; // whose returns are being visited
  const Atom *returned;     // by the first of them
  bool qualifies, changed;
} Spreader;

static void survey_return(void *context, Term **place) {
  Spreader *spreader = context;
  const Term *term = *place;
  if (ir_callee(term) == spreader->function)
    return;
  const Atom *value = term->operands.items[0];
  if (spreader->returned == NULL)
    spreader->returned = value;
  spreader->qualifies &=
      term->kind == TERM_JUMP && value->uses == 1 && ir_are_alike(value, spreader->returned);
}

// A record that is kept whole is as well built by the callee, so some caller must take it apart.
static void find_projection(void *context, Term **place) {
  const Term *call = *place;
  if (ir_callee(call) == NULL || ir_is_exit(call->label))
    return;
  const Term *use = call->label->body;
  while (ir_is_check(use))
    use = use->next;
  if (ir_is_field(use) && use->operands.items[0] == call->label->parameters.items[0])
    ((Note *)table_at(context, ir_callee(call)->variable->id))->is_taken_apart = true;
}

static void spread_return(void *context, Term **place) {
  Ir *ir = ((Spreader *)context)->ir;
  const Term *term = *place;
  if (term->kind == TERM_CALL)
    return;
  const Atoms components = term->operands.items[0]->definition->operands;
  Builder builder = {ir, place};
  for (size_t i = 1; i < components.count; i++)
    builder_let(&builder, OPERATION(STASH, .index = i), ATOMS(ir, components.items[i]), term->span);
  builder_jump(&builder, term->label, ATOMS(ir, components.items[0]), term->span);
}

static void spread_function(Spreader *spreader, Function *function) {
  Note *note = table_at(&spreader->notes, function->variable->id);
  spreader->function = function;
  spreader->returned = NULL;
  spreader->qualifies = note->is_taken_apart && ir_is_known(function) && !function->captures;
  if (spreader->qualifies)
    returns_each(function, survey_return, spreader);
  if (!spreader->qualifies || spreader->returned == NULL)
    return;
  const Operation maker = ir_record(spreader->returned)->operation;
  // A lone component may be a thunk, which nothing would tell from a result that is to be forced.
  const size_t least_width = ir_is_lazy(spreader->ir) ? 2 : 1;
  if (maker.width < least_width || maker.width > LAM_RESULT_COUNT)
    return;
  note->maker = maker;
  returns_each(function, spread_return, spreader);
  spreader->changed = true;
}

static void gather_result(Ir *ir, Term **place, Operation maker) {
  const Term *call = *place;
  Builder builder = {ir, place};
  Atoms components = ATOMS(ir, builder_call(&builder, call->operands, call->span));
  components.items[0]->kinds = ir->any_kinds; // a component may be a thunk
  for (size_t i = 1; i < maker.width; i++)
    VECTOR_PUSH(ir->arena, &components,
                builder_let(&builder, OPERATION(UNSTASH, .index = i), NO_ATOMS, call->span));
  Atom *record = builder_let(&builder, maker, components, call->span);
  builder_jump(&builder, call->label, ATOMS(ir, record), call->span);
}

static void rewrite(Spreader *spreader, Term **place) {
  Term *term = *place;
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    spread_function(spreader, term->functions.items[i]);
  IR_EACH_CHILD (child, term)
    rewrite(spreader, child);
  const Function *callee = ir_callee(term);
  if (callee == NULL || term->label == callee->exit)
    return;
  const Note *note = table_at(&spreader->notes, callee->variable->id);
  if (note->maker.width > 0)
    gather_result(spreader->ir, place, note->maker);
}

bool results_run(Ir *ir, Arena *scratch) {
  Spreader spreader = {.ir = ir, .notes = TABLE_OF(Note, scratch)};
  ir_rewrite(&ir->main->body, find_projection, &spreader.notes);
  rewrite(&spreader, &ir->main->body);
  return spreader.changed;
}
