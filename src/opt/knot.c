// A reference that is assigned only once is read as the value that it was given, wherever the
// assignment is sure to have run. So recursion through a reference becomes plain recursion.
//
//   fun f(n) =                     fun f(n) =
//     let g = contents(r)    =>      f(n) -> return
//     g(n) -> return               assign(r, f)
//   assign(r, f)
//
// A row is a run of terms that bind nothing but functions. Nothing is called in one, so the
// assignment holds from the start of its row, also in the functions that are bound there.
#include "opt/effects.h"
#include "opt/passes.h"
#include "opt/replacements.h"

typedef struct {
  const Term *region; // the body of the function or loop that it is made in
  size_t reentries;   // how many had been passed by then
  uint32_t accesses;  // uses that do not let it escape
  uint32_t assignments;
  bool may_repeat; // an assignment may run twice for one reference
  Atom *value;     // while the scope of its assignment's row is being rewritten
} Note;

typedef struct {
  Ir *ir;
  Effects *effects;
  Table notes;
  Replacements replacements;
  size_t reentries; // the calls so far, in this function, that may return twice
  bool has_reference, changed;
} Knotter;

static Note *note_of(Knotter *knotter, const Atom *reference) {
  return table_at(&knotter->notes, reference->id);
}

static void survey_let(Knotter *knotter, const Term *let, const Term *region) {
  if (ir_is(let, PRIMITIVE_REFERENCE)) {
    *note_of(knotter, let->result) = (Note){.region = region, .reentries = knotter->reentries};
    knotter->has_reference = true;
  }
  if (!ir_is_access(let))
    return;
  Note *note = note_of(knotter, let->operands.items[0]);
  note->accesses++;
  if (ir_is(let, PRIMITIVE_ASSIGN)) {
    note->assignments++;
    note->may_repeat |= note->region != region || note->reentries != knotter->reentries;
  }
}

static void survey(Knotter *knotter, Term *term, const Term *region) {
  survey_let(knotter, term, region);
  knotter->reentries += effects_may_return_twice(knotter->effects, term);
  IR_EACH_CHILD (child, term) {
    const size_t reentries = knotter->reentries;
    survey(knotter, *child, ir_starts_region(term, child) ? *child : region);
    if (term->kind == TERM_FIX && child != &term->next)
      knotter->reentries = reentries;
  }
}

static bool is_in_row(const Term *term) {
  return term->kind == TERM_FIX || (term->kind == TERM_LET && term->result == NULL);
}

static bool is_only_assignment(Knotter *knotter, const Term *term) {
  if (!ir_is(term, PRIMITIVE_ASSIGN))
    return false;
  const Note *note = note_of(knotter, term->operands.items[0]);
  return note->assignments == 1 && !note->may_repeat &&
         note->accesses == term->operands.items[0]->uses;
}

// Puts the functions from `place` up to `end` in one `fix`, so that each sees all the others.
// One may move above a check that it relies on, but cannot run before the row ends.
static void merge_fixes(Knotter *knotter, Term **place, const Term *end) {
  Term *first = NULL;
  while (*place != end) {
    Term *term = *place;
    if (term->kind == TERM_FIX && first != NULL) {
      VECTOR_EACH (i, &term->functions)
        VECTOR_PUSH(knotter->ir->arena, &first->functions, term->functions.items[i]);
      *place = term->next;
      knotter->changed = true;
    } else {
      first = term->kind == TERM_FIX ? term : first;
      place = &term->next;
    }
  }
}

static void rewrite(Knotter *knotter, Term **place);

static void rewrite_row(Knotter *knotter, Term **place) {
  Atoms references = {0};
  const Term *last_knot = *place;
  for (const Term *term = *place; is_in_row(term); term = term->next) {
    if (!is_only_assignment(knotter, term))
      continue;
    Atom *value = term->operands.items[1];
    note_of(knotter, term->operands.items[0])->value = value;
    VECTOR_PUSH(knotter->notes.arena, &references, term->operands.items[0]);
    last_knot = value->function != NULL ? term : last_knot;
  }
  merge_fixes(knotter, place, last_knot);
  for (; is_in_row(*place); place = &(*place)->next)
    for (size_t i = 0; (*place)->kind == TERM_FIX && i < (*place)->functions.count; i++)
      rewrite(knotter, &(*place)->functions.items[i]->body);
  rewrite(knotter, place);
  VECTOR_EACH (i, &references)
    note_of(knotter, references.items[i])->value = NULL;
}

static void rewrite(Knotter *knotter, Term **place) {
  Term *term = *place;
  if (is_in_row(term)) {
    rewrite_row(knotter, place);
    return;
  }
  IR_EACH_CHILD (child, term)
    rewrite(knotter, child);
  Atom *value =
      ir_is(term, PRIMITIVE_CONTENTS) ? note_of(knotter, term->operands.items[0])->value : NULL;
  if (value != NULL) {
    replacements_add(&knotter->replacements, term->result, value);
    *place = term->next;
    knotter->changed = true;
  }
}

bool knot_run(Ir *ir, Arena *scratch) {
  Knotter knotter = {.ir = ir,
                     .effects = effects_for_captures(ir, scratch),
                     .notes = TABLE_OF(Note, scratch),
                     .replacements = replacements_create(scratch)};
  survey(&knotter, ir->main->body, ir->main->body);
  if (knotter.has_reference)
    rewrite(&knotter, &ir->main->body);
  if (knotter.changed)
    replacements_apply_throughout(&knotter.replacements, ir->main->body);
  return knotter.changed;
}
