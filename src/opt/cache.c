// A reference that escapes, but that a loop of its own function uses, gets a twin that does not
// escape. `promote` then turns the twin into variables. The value is in the twin, but for where
// other code may look: at a call, at an access that may be to the same reference, and at the end.
//
//   assign(r, 1)          assign(twin, 1)
//   if rare then f(r)  => if rare then assign(r, contents(twin)); f(r); assign(twin, take(r))
//
// Taking the value out leaves nothing stale behind to be kept alive.
#include "cps/builder.h"
#include "opt/effects.h"
#include "opt/passes.h"

enum { MOST_OPEN = 8, LOOKS_PER_ACCESS = 4 };

typedef struct {
  const Function *owner;
  size_t loops;                     // around its binding
  uint32_t accesses, loop_accesses; // in its owner
  bool is_chosen;
} Note;

typedef struct {
  size_t looks, reentries;
} Tally;

typedef struct {
  Ir *ir;
  Effects *effects;
  Table notes;
  Tally tally; // of the function that is being surveyed, so far
  bool changed;
} Cacher;

// The references that have twins here, innermost first.
typedef struct Open {
  Atom *reference, *twin;
  const struct Open *outer;
  size_t count;
} Open;

static Note *note_of(Cacher *cacher, const Atom *reference) {
  return table_at(&cacher->notes, reference->id);
}

// Whether the term may read or write a reference that it does not name.
static bool looks(const Term *term) {
  return term->kind == TERM_CALL ||
         ((ir_is(term, PRIMITIVE_CONTENTS) || ir_is(term, PRIMITIVE_ASSIGN)) &&
          ir_made_by(term->operands.items[0], PRIMITIVE_REFERENCE) == NULL);
}

static void survey(Cacher *cacher, Term *term, const Function *owner, size_t loops) {
  const Tally before = cacher->tally;
  Note *note = ir_is_access(term) ? note_of(cacher, term->operands.items[0]) : NULL;
  if (note != NULL && note->owner == owner) {
    note->accesses++;
    note->loop_accesses += loops > note->loops;
  }
  note = ir_is(term, PRIMITIVE_REFERENCE) ? note_of(cacher, term->result) : NULL;
  if (note != NULL)
    *note = (Note){.owner = owner, .loops = loops};
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    survey(cacher, term->functions.items[i]->body, term->functions.items[i], 0);
    cacher->tally = before;
  }
  cacher->tally.looks += looks(term);
  cacher->tally.reentries += effects_may_return_twice(cacher->effects, term);
  IR_EACH_OWN_CHILD (child, term)
    survey(cacher, *child, owner, loops + ir_starts_region(term, child));
  if (note != NULL)
    note->is_chosen =
        note->loop_accesses > 0 && note->accesses < term->result->uses &&
        cacher->tally.reentries == before.reentries &&
        cacher->tally.looks - before.looks <= (size_t)LOOKS_PER_ACCESS * note->accesses;
}

static Atom *take(Builder *builder, Atom *reference, Span span) {
  return builder_let(builder, OPERATION(TAKE_CONTENTS), ATOMS(builder->ir, reference), span);
}

// Each is for the open references that are bound later than `order`, or else earlier.
static void write_back(Builder *builder, const Open *open, uint32_t order, Span span) {
  for (Ir *ir = builder->ir; open != NULL && open->reference->order > order; open = open->outer) {
    Atom *value = builder_let(builder, OPERATION(CONTENTS), ATOMS(ir, open->twin), span);
    builder_let(builder, OPERATION(ASSIGN), ATOMS(ir, open->reference, value), span);
  }
}

static void reload(Builder *builder, const Open *open, uint32_t order, Span span) {
  for (; open != NULL; open = open->outer)
    if (open->reference->order < order)
      builder_let(builder, OPERATION(ASSIGN),
                  ATOMS(builder->ir, open->twin, take(builder, open->reference, span)), span);
}

static void rewrite_call(Builder *builder, Term *call, const Open *open) {
  write_back(builder, open, 0, call->span);
  *builder->hole = call;
  if (ir_is_exit(call->label))
    return;
  Atom *result = builder_call(builder, call->operands, call->span);
  reload(builder, open, call->label->order, call->span);
  builder_jump(builder, call->label, ATOMS(builder->ir, result), call->span);
}

static void rewrite(Cacher *cacher, Term **place, const Open *open);

static void add_twin(Cacher *cacher, Term *let, const Open *outer) {
  Term *rest = let->next;
  Builder builder = {cacher->ir, &let->next};
  Atom *twin = builder_let(&builder, OPERATION(REFERENCE),
                           ATOMS(cacher->ir, take(&builder, let->result, let->span)), let->span);
  twin->name = let->result->name;
  twin->span = let->result->span;
  *builder.hole = rest;
  rewrite(cacher, builder.hole,
          &(Open){let->result, twin, outer, outer == NULL ? 1 : outer->count + 1});
  cacher->changed = true;
}

static void redirect(Term *access, const Open *open) {
  for (; open != NULL; open = open->outer)
    if (access->operands.items[0] == open->reference)
      access->operands.items[0] = open->twin;
}

static void rewrite_looking(Cacher *cacher, Builder *builder, Term *access, const Open *open) {
  Term *rest = access->next;
  write_back(builder, open, 0, access->span);
  *builder->hole = access;
  builder->hole = &access->next;
  reload(builder, open, UINT32_MAX, access->span);
  *builder->hole = rest;
  rewrite(cacher, builder->hole, open);
}

static void rewrite(Cacher *cacher, Term **place, const Open *open) {
  Term *term = *place;
  Builder builder = {cacher->ir, place};
  if (ir_is(term, PRIMITIVE_REFERENCE) && note_of(cacher, term->result)->is_chosen &&
      (open == NULL || open->count < MOST_OPEN)) {
    add_twin(cacher, term, open);
  } else if (open != NULL && term->kind == TERM_CALL) {
    rewrite_call(&builder, term, open);
  } else if (open != NULL && looks(term)) {
    rewrite_looking(cacher, &builder, term, open);
  } else if (term->kind == TERM_JUMP) {
    write_back(&builder, open, term->label->order, term->span);
    *builder.hole = term;
  } else {
    if (ir_is_access(term))
      redirect(term, open);
    IR_EACH_CHILD (child, term)
      rewrite(cacher, child, term->kind == TERM_FIX && child != &term->next ? NULL : open);
  }
}

bool cache_run(Ir *ir, Arena *scratch) {
  Cacher cacher = {
      .ir = ir, .effects = effects_for_captures(ir, scratch), .notes = TABLE_OF(Note, scratch)};
  survey(&cacher, ir->main->body, ir->main, 0);
  rewrite(&cacher, &ir->main->body, NULL);
  return cacher.changed;
}
