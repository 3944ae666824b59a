// A reference that escapes, but that a loop of its own function uses, gets a twin that does not
// escape. `promote` then turns the twin into variables. The value is in the twin, but for where
// other code may look: at a call, and at an access that may be to the same reference.
//
//   assign(r, 1)              assign(twin, 1)
//   if is_true(rare)    =>    if is_true(rare)
//     f(r) -> k                 let t.2 = contents(twin)
//     cont k(t):                assign(r, t.2)
//                               f(r) -> k
//                               cont k(t):
//                               let t.3 = take(r)
//                               assign(twin, t.3)
//
// Nothing is kept alive for longer. Taking the value out leaves no stale one behind, and it goes
// back for good as soon as no access is left on a path.
#include "cps/builder.h"
#include "opt/effects.h"
#include "opt/passes.h"

enum {
  LOOKS_PER_ACCESS = 4,
  WALKS_OF_PROGRAM = 64, // each twin takes a walk of its scope, and these must stay in proportion
};

typedef struct {
  // Of a reference.
  const Function *owner;
  size_t loops;                     // around its binding
  uint32_t accesses, loop_accesses; // in its owner

  const Atom *leads_to_access; // of a label: the reference in hand, if it does
} Note;

typedef struct {
  size_t terms;
  size_t looks;     // terms that may use a reference without naming it
  size_t reentries; // calls that may return twice
} Tally;

typedef struct {
  Ir *ir;
  Effects *effects;
  Table notes;
  Tally tally; // of the function that is being surveyed, so far
  size_t work_left;
  Terms chosen;
  Atom *reference, *twin; // in hand
} Cacher;

static Note *note_of(Cacher *cacher, uint32_t id) {
  return table_at(&cacher->notes, id);
}

// Whether the term may read or write a reference that it does not name.
static bool looks(const Term *term) {
  return term->kind == TERM_CALL ||
         ((ir_is(term, PRIMITIVE_CONTENTS) || ir_is(term, PRIMITIVE_ASSIGN)) &&
          ir_made_by(term->operands.items[0], PRIMITIVE_REFERENCE) == NULL);
}

// A twin pays if a loop uses the reference, and few terms need it written back.
// `before` is the tally at the start of the reference's scope, which has just been surveyed.
static void choose(Cacher *cacher, Term *let, Tally before) {
  const Note *note = note_of(cacher, let->result->id);
  const Tally now = cacher->tally;
  if (note->loop_accesses == 0 || note->accesses == let->result->uses ||
      now.reentries > before.reentries || now.terms - before.terms > cacher->work_left ||
      now.looks - before.looks > (size_t)LOOKS_PER_ACCESS * note->accesses)
    return;
  cacher->work_left -= now.terms - before.terms;
  VECTOR_PUSH(cacher->notes.arena, &cacher->chosen, let);
}

static void survey(Cacher *cacher, Term *term, const Function *owner, size_t loops) {
  const Tally before = cacher->tally;
  Note *note = ir_is_access(term) ? note_of(cacher, term->operands.items[0]->id) : NULL;
  if (note != NULL && note->owner == owner) {
    note->accesses++;
    note->loop_accesses += loops > note->loops;
  }
  if (ir_is(term, PRIMITIVE_REFERENCE))
    *note_of(cacher, term->result->id) = (Note){.owner = owner, .loops = loops};
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    survey(cacher, term->functions.items[i]->body, term->functions.items[i], 0);
  cacher->tally = (Tally){before.terms + 1, before.looks + looks(term),
                          before.reentries + effects_may_return_twice(cacher->effects, term)};
  IR_EACH_OWN_CHILD (child, term)
    survey(cacher, *child, owner, loops + ir_starts_region(term, child));
  if (ir_is(term, PRIMITIVE_REFERENCE))
    choose(cacher, term, before);
}

static bool is_access(const Cacher *cacher, const Term *term) {
  return ir_is_access(term) && term->operands.items[0] == cacher->reference;
}

static bool label_leads_to_access(Cacher *cacher, const Label *label) {
  return note_of(cacher, label->id)->leads_to_access == cacher->reference;
}

// Whether some path from the term comes to an access. It settles the labels on the way.
static bool leads_to_access(Cacher *cacher, Term *term) {
  if (ir_is_transfer(term))
    return label_leads_to_access(cacher, term->label);
  if (term->kind == TERM_LABEL) {
    const Label *label = term->label;
    const bool was_known = label_leads_to_access(cacher, label);
    if (leads_to_access(cacher, label->body) && !was_known) {
      note_of(cacher, label->id)->leads_to_access = cacher->reference;
      if (label->is_loop) // the labels inside may lead back to it
        leads_to_access(cacher, label->body);
    }
    return leads_to_access(cacher, term->next);
  }
  bool leads = is_access(cacher, term);
  IR_EACH_OWN_CHILD (child, term)
    leads |= leads_to_access(cacher, *child);
  return leads;
}

// Each of these goes in before the term at `place`. The emptied twin holds nothing in the meantime.
static void write_back(const Cacher *cacher, Term **place) {
  Ir *ir = cacher->ir;
  Term *rest = *place;
  Builder builder = {ir, place};
  Atom *value = builder_let(&builder, OPERATION(CONTENTS), ATOMS(ir, cacher->twin), rest->span);
  builder_let(&builder, OPERATION(ASSIGN), ATOMS(ir, cacher->reference, value), rest->span);
  builder_let(&builder, OPERATION(ASSIGN), ATOMS(ir, cacher->twin, ir_singleton(ir, KIND_UNIT)),
              rest->span);
  *builder.hole = rest;
}

static void reload(const Cacher *cacher, Term **place) {
  Ir *ir = cacher->ir;
  Term *rest = *place;
  Builder builder = {ir, place};
  Atom *value =
      builder_let(&builder, OPERATION(TAKE_CONTENTS), ATOMS(ir, cacher->reference), rest->span);
  builder_let(&builder, OPERATION(ASSIGN), ATOMS(ir, cacher->twin, value), rest->span);
  *builder.hole = rest;
}

static bool rewrite(Cacher *cacher, Term **place);

static bool rewrite_transfer(Cacher *cacher, Term **place) {
  const bool leads = label_leads_to_access(cacher, (*place)->label);
  if (leads && (*place)->kind == TERM_CALL) {
    builder_detour_call(cacher->ir, place);
    reload(cacher, &(*place)->label->body);
    write_back(cacher, place);
  }
  return leads;
}

static bool rewrite_if(Cacher *cacher, Term *test) {
  const bool first = rewrite(cacher, &test->consequent);
  const bool second = rewrite(cacher, &test->alternative);
  if (first != second)
    write_back(cacher, first ? &test->alternative : &test->consequent);
  return first || second;
}

// Returns whether the term leads to an access. If so it now expects the value in the twin; and if
// not, it is as it was.
static bool rewrite(Cacher *cacher, Term **place) {
  Term *term = *place;
  if (ir_is_transfer(term))
    return rewrite_transfer(cacher, place);
  if (term->kind == TERM_IF || term->kind == TERM_FAULT)
    return term->kind == TERM_IF && rewrite_if(cacher, term);
  if (term->kind == TERM_LABEL && label_leads_to_access(cacher, term->label))
    rewrite(cacher, &term->label->body);
  const bool leads = rewrite(cacher, &term->next);
  if (is_access(cacher, term)) {
    term->operands.items[0] = cacher->twin;
    if (!leads)
      write_back(cacher, &term->next);
    return true;
  }
  if (leads && looks(term)) {
    reload(cacher, &term->next);
    write_back(cacher, place);
  }
  return leads;
}

static void add_twin(Cacher *cacher, Term *let) {
  cacher->reference = let->result;
  Term *scope = let->next;
  Builder builder = {cacher->ir, &let->next};
  cacher->twin = builder_let(&builder, OPERATION(REFERENCE),
                             ATOMS(cacher->ir, ir_singleton(cacher->ir, KIND_UNIT)), let->span);
  ir_name_after(cacher->twin, let->result);
  *builder.hole = scope;
  leads_to_access(cacher, scope);
  if (rewrite(cacher, builder.hole))
    reload(cacher, builder.hole);
}

bool cache_run(Ir *ir, Arena *scratch) {
  Cacher cacher = {.ir = ir,
                   .effects = effects_for_captures(ir, scratch),
                   .notes = TABLE_OF(Note, scratch),
                   .work_left = WALKS_OF_PROGRAM * ir->main->size};
  survey(&cacher, ir->main->body, ir->main, 0);
  VECTOR_EACH (i, &cacher.chosen)
    add_twin(&cacher, cacher.chosen.items[i]);
  return cacher.chosen.count > 0;
}
