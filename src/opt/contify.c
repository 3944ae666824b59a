// A known function that always returns to the same continuation is really a label. It is moved to
// where that continuation is in scope, and its calls become jumps.
//
//   fun f(n) =           f(m)
//     return(n)    =>    cont f(n):
//   f(m) -> k              k(n)
#include "cps/edit.h"
#include "opt/passes.h"

typedef struct {
  // Of a function.
  Label *continuation; // of its calls, other than its own tail calls
  bool is_open, has_several;
  Label *label; // what it became

  // Of a label.
  Functions guests; // functions that return to it, and are to be bound in its scope
  Label *target;    // for the exit of a function that became a label
} Note;

typedef struct {
  Ir *ir;
  Table notes;
  bool changed;
} Contifier;

static Note *note_of(Contifier *contifier, uint32_t id) {
  return table_at(&contifier->notes, id);
}

static void survey(Contifier *contifier, Term *term) {
  const Function *callee = ir_callee(term);
  if (callee != NULL && term->label != callee->exit) {
    Note *note = note_of(contifier, callee->variable->id);
    note->has_several |=
        note->is_open || (note->continuation != NULL && note->continuation != term->label);
    note->continuation = term->label;
  }
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    Note *note = note_of(contifier, term->functions.items[i]->variable->id);
    note->is_open = true;
    survey(contifier, term->functions.items[i]->body);
    note->is_open = false;
  }
  IR_EACH_OWN_CHILD (child, term)
    survey(contifier, *child);
}

static Label *resolve(Contifier *contifier, Label *label) {
  Label *target = note_of(contifier, label->id)->target;
  return target == NULL ? label : target;
}

static void rewrite(Contifier *contifier, Term **place);

// Rewrites the term at `place`, in the scope of labels made from `guests`.
static void rewrite_with_guests(Contifier *contifier, Term **place, Functions guests) {
  VECTOR_EACH (i, &guests) {
    Function *guest = guests.items[i];
    Note *note = note_of(contifier, guest->variable->id);
    note->label = ir_label(contifier->ir, guest->variable->name, guest->parameters);
    note->label->body = guest->body;
    edit_absorb(guest->parent, guest);
    note_of(contifier, guest->exit->id)->target = resolve(contifier, note->continuation);
    rewrite_with_guests(contifier, &note->label->body, note_of(contifier, guest->exit->id)->guests);
    *place = ir_bind_label(contifier->ir, note->label, *place);
    (*place)->span = guest->span;
    place = &(*place)->next;
  }
  rewrite(contifier, place);
}

static void rewrite_fix(Contifier *contifier, Term **place) {
  Term *fix = *place;
  Functions staying = {0};
  Functions here = {0}; // their continuation is in scope already
  VECTOR_EACH (i, &fix->functions) {
    Function *function = fix->functions.items[i];
    const Note *note = note_of(contifier, function->variable->id);
    const Label *continuation = note->continuation;
    Functions *home = &staying;
    if (ir_is_known(function) && !function->captures && continuation != NULL &&
        !note->has_several && !continuation->is_loop)
      home = continuation->order < function->variable->order
                 ? &here
                 : &note_of(contifier, continuation->id)->guests;
    VECTOR_PUSH(contifier->ir->arena, home, function);
  }
  contifier->changed |= staying.count < fix->functions.count;
  fix->functions = staying;
  VECTOR_EACH (i, &staying)
    rewrite_with_guests(contifier, &staying.items[i]->body,
                        note_of(contifier, staying.items[i]->exit->id)->guests);
  rewrite_with_guests(contifier, &fix->next, here);
  if (staying.count == 0)
    *place = fix->next;
}

static void rewrite_call(Contifier *contifier, Term **place) {
  Term *call = *place;

  Label *label = note_of(contifier, call->operands.items[0]->id)->label;
  if (label == NULL)
    call->label = resolve(contifier, call->label);
  else
    *place = ir_jump(contifier->ir, label, ir_arguments(call), call->span);
}

static void rewrite(Contifier *contifier, Term **place) {
  Term *term = *place;
  if (term->kind == TERM_FIX) {
    rewrite_fix(contifier, place);
  } else if (term->kind == TERM_LABEL) {
    rewrite_with_guests(contifier, &term->next, note_of(contifier, term->label->id)->guests);
    rewrite(contifier, &term->label->body);
  } else if (term->kind == TERM_CALL) {
    rewrite_call(contifier, place);
  } else if (term->kind == TERM_JUMP) {
    term->label = resolve(contifier, term->label);
  } else {
    IR_EACH_CHILD (child, term)
      rewrite(contifier, child);
  }
}

bool contify_run(Ir *ir, Arena *scratch) {
  Contifier contifier = {.ir = ir, .notes = TABLE_OF(Note, scratch)};
  survey(&contifier, ir->main->body);
  rewrite(&contifier, &ir->main->body);
  return contifier.changed;
}
