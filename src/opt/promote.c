// References that never leave their function become variables. A label gets one more parameter
// for each such reference that is assigned on the way to it.
//
//   assign(i, 1)                   join(1)
//   join()                   =>    cont join(i):
//   cont join():                     return(i)
//     let t = contents(i)
//     return(t)
//
// A continuation that is entered again must see the latest assignment, where a variable would have
// its old value. So a reference stays if a call in its scope may reach `callcc` and return there.
#include "cps/builder.h"
#include "opt/effects.h"
#include "opt/passes.h"
#include "opt/replacements.h"

enum { MOST_CARRIED = 48 }; // by one label; further references stay in memory

typedef struct {
  // Of a reference.
  const Function *owner;
  uint32_t plain_uses; // reads, writes and checks, in the owner
  bool is_open, is_pinned;
  const Label *listed_for;
  Atom *value; // on the path that is being rewritten

  Atoms carried; // of a label: the references that it takes as parameters
} Note;

typedef struct {
  Ir *ir;
  Effects *effects;
  Table notes;
  Replacements replacements; // of the variables that were read from references
  Atoms assigned;            // the references assigned in the terms surveyed so far
  bool changed;
} Promoter;

static Note *note_of(Promoter *promoter, uint32_t id) {
  return table_at(&promoter->notes, id);
}

static bool is_promoted(Promoter *promoter, const Atom *atom) {
  const Note *note = note_of(promoter, atom->id);
  return note->owner != NULL && !note->is_pinned && note->plain_uses == atom->uses;
}

// Leaves in the log, from `first` on, each reference that is bound outside the label, once.
static void record_carried(Promoter *promoter, const Label *label, size_t first) {
  Atoms *log = &promoter->assigned;
  size_t end = first;
  for (size_t i = first; i < log->count; i++) {
    Note *note = note_of(promoter, log->items[i]->id);
    if (!note->is_open || note->is_pinned || note->listed_for == label)
      continue;
    note->listed_for = label;
    note->is_pinned = end - first == MOST_CARRIED;
    if (!note->is_pinned)
      log->items[end++] = log->items[i];
  }
  log->count = end;
  if (end > first)
    note_of(promoter, label->id)->carried = ir_atoms(promoter->ir, end - first, log->items + first);
}

static bool survey(Promoter *promoter, Term *term, const Function *owner);

static bool survey_label(Promoter *promoter, Term *binding, const Function *owner) {
  const size_t first = promoter->assigned.count;
  bool resumes = survey(promoter, binding->next, owner);
  if (!binding->label->is_loop)
    record_carried(promoter, binding->label, first);
  resumes |= survey(promoter, binding->label->body, owner);
  if (binding->label->is_loop)
    record_carried(promoter, binding->label, first);
  return resumes;
}

static bool survey_let(Promoter *promoter, Term *let, const Function *owner) {
  if (ir_is_access(let) && note_of(promoter, let->operands.items[0]->id)->owner == owner) {
    note_of(promoter, let->operands.items[0]->id)->plain_uses++;
    if (ir_is(let, PRIMITIVE_ASSIGN))
      VECTOR_PUSH(promoter->notes.arena, &promoter->assigned, let->operands.items[0]);
  }
  if (!ir_is(let, PRIMITIVE_REFERENCE))
    return survey(promoter, let->next, owner);
  Note *note = note_of(promoter, let->result->id);
  *note = (Note){.owner = owner, .is_open = true};
  const bool resumes = survey(promoter, let->next, owner);
  note->is_open = false;
  note->is_pinned |= resumes;
  return resumes;
}

// Returns whether a continuation may be captured that comes back into the term.
static bool survey(Promoter *promoter, Term *term, const Function *owner) {
  switch (term->kind) {
  case TERM_LET:
    return survey_let(promoter, term, owner);
  case TERM_FIX:
    VECTOR_EACH (i, &term->functions)
      survey(promoter, term->functions.items[i]->body, term->functions.items[i]);
    return survey(promoter, term->next, owner);
  case TERM_LABEL:
    return survey_label(promoter, term, owner);
  case TERM_IF: {
    const bool resumes = survey(promoter, term->consequent, owner);
    return survey(promoter, term->alternative, owner) || resumes;
  }
  default:
    return effects_may_return_twice(promoter->effects, term);
  }
}

static void rewrite(Promoter *promoter, Term **place);

// Rewrites a term with new values in the references, and then puts the old values back.
static void rewrite_with(Promoter *promoter, Term **place, Atoms references, Atom *const *values) {
  Atom *earlier[MOST_CARRIED];
  VECTOR_EACH (i, &references) {
    earlier[i] = note_of(promoter, references.items[i]->id)->value;
    note_of(promoter, references.items[i]->id)->value = values[i];
  }
  rewrite(promoter, place);
  VECTOR_EACH (i, &references)
    note_of(promoter, references.items[i]->id)->value = earlier[i];
}

static void rewrite_label(Promoter *promoter, Term *binding) {
  Label *label = binding->label;
  Atoms *carried = &note_of(promoter, label->id)->carried;
  const size_t first = label->parameters.count;
  size_t count = 0;
  VECTOR_EACH (i, carried) {
    Atom *reference = carried->items[i];
    if (is_promoted(promoter, reference)) {
      carried->items[count++] = reference;
      VECTOR_PUSH(promoter->ir->arena, &label->parameters,
                  ir_variable(promoter->ir, reference->name, reference->span));
    }
  }
  carried->count = count;
  rewrite(promoter, &binding->next);
  rewrite_with(promoter, &label->body, *carried,
               count > 0 ? label->parameters.items + first : NULL);
}

static void rewrite_transfer(Promoter *promoter, Term **place) {
  Ir *ir = promoter->ir;
  Term *term = *place;
  const Atoms carried = note_of(promoter, term->label->id)->carried;
  if (carried.count > 0 && term->kind == TERM_CALL)
    term = builder_detour_call(ir, place);
  VECTOR_EACH (i, &carried)
    VECTOR_PUSH(ir->arena, &term->operands, note_of(promoter, carried.items[i]->id)->value);
}

// Removes the making of a promoted reference, or an access to it.
static void rewrite_access(Promoter *promoter, Term **place, Atom *reference) {
  const Term *let = *place;
  *place = let->next;
  promoter->changed = true;
  if (ir_is(let, PRIMITIVE_CONTENTS))
    replacements_add(&promoter->replacements, let->result, note_of(promoter, reference->id)->value);
  if (!ir_is(let, PRIMITIVE_REFERENCE) && !ir_is(let, PRIMITIVE_ASSIGN)) {
    rewrite(promoter, place);
    return;
  }
  Atom *value = VECTOR_LAST(&let->operands);
  if (value->sort == ATOM_VARIABLE && value->name == NULL)
    value->name = reference->name;
  rewrite_with(promoter, place, (Atoms){&reference, 1, 0}, &value);
}

static void rewrite(Promoter *promoter, Term **place) {
  Term *term = *place;
  Atom *reference = ir_is(term, PRIMITIVE_REFERENCE) ? term->result
                    : ir_is_access(term)             ? term->operands.items[0]
                                                     : NULL;
  replacements_apply(&promoter->replacements, term->operands);
  if (reference != NULL && is_promoted(promoter, reference))
    rewrite_access(promoter, place, reference);
  else if (term->kind == TERM_LABEL)
    rewrite_label(promoter, term);
  else if (ir_is_transfer(term))
    rewrite_transfer(promoter, place);
  else
    IR_EACH_CHILD (child, term)
      rewrite(promoter, child);
}

bool promote_run(Ir *ir, Arena *scratch) {
  Promoter promoter = {.ir = ir,
                       .effects = effects_for_captures(ir, scratch),
                       .notes = TABLE_OF(Note, scratch),
                       .replacements = replacements_create(scratch)};
  survey(&promoter, ir->main->body, ir->main);
  rewrite(&promoter, &ir->main->body);
  return promoter.changed;
}
