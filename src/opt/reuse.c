// Makes a closure only on the branches that pass it on. Each of those gets a small function that
// calls the original, which is then known, and needs no closure on the other paths.
//
//   fun g(x) = ...            fun g(x) = ...
//   if is_true(done)          if is_true(done)
//     g(v) -> return    =>      g(v) -> return
//   else                      else
//     f(g) -> return            fun g.2(x.2) =
//                                 g(x.2) -> return
//                               f(g.2) -> return
#include "cps/edit.h"
#include "opt/passes.h"

enum { MOST_ESCAPES = 4 };

// Where a term is.
typedef struct {
  const Term *region; // the body of the function or loop around it
  size_t branches;    // how many are around it
} Place;

typedef struct {
  Place bound;
  uint32_t branch_escapes; // uses that need a closure, and that some turns of its region skip
} Note;

typedef struct {
  Ir *ir;
  Table notes;
  bool changed;
} Mover;

static Note *note_of(Mover *mover, const Atom *variable) {
  return table_at(&mover->notes, variable->id);
}

// The index of the first operand that needs a closure: the callee of a direct call does not.
static size_t first_escaping(const Term *term) {
  return ir_callee(term) != NULL;
}

static void survey(Mover *mover, Term *term, Place place) {
  for (size_t i = first_escaping(term); i < term->operands.count; i++) {
    Note *note = note_of(mover, term->operands.items[i]);
    note->branch_escapes +=
        note->bound.region == place.region && note->bound.branches < place.branches;
  }
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    if (term->functions.items[i]->sort == FUNCTION_LAMBDA)
      note_of(mover, term->functions.items[i]->variable)->bound = place;
  IR_EACH_CHILD (child, term)
    survey(mover, *child,
           (Place){ir_starts_region(term, child) ? *child : place.region,
                   place.branches + (term->kind == TERM_IF)});
}

static void wrap_escapes(void *context, Term **place) {
  Mover *mover = context;
  Term *term = *place;
  for (size_t i = first_escaping(term); i < term->operands.count; i++) {
    const Atom *atom = term->operands.items[i];
    const uint32_t escapes = note_of(mover, atom)->branch_escapes;
    if (escapes == 0 || escapes > MOST_ESCAPES || escapes != atom->uses - atom->calls)
      continue;
    Function *wrapper = edit_partial(mover->ir, atom->function, NO_ATOMS, atom->function->span);
    term->operands.items[i] = wrapper->variable;
    *place = ir_fix(mover->ir, wrapper, *place);
    mover->changed = true;
  }
}

bool reuse_run(Ir *ir, Arena *scratch) {
  Mover mover = {.ir = ir, .notes = TABLE_OF(Note, scratch)};
  survey(&mover, ir->main->body, (Place){ir->main->body, 0});
  ir_rewrite(&ir->main->body, wrap_escapes, &mover);
  return mover.changed;
}
