// Needs plans; leaves the width of each C prototype.
//
// A C compiler promises a tail call only between equal prototypes, so functions that tail-call
// each other are padded to the widest among them. No promise is needed where the chain of tail
// calls must end, which keeps most prototypes as they are.
#include "closure/layout.h"

typedef struct Note {
  Plan *plan;
  size_t open_calls; // tail calls to functions from which the chain may still have no end
  VECTOR(struct Note *) callers;
  struct Note *leader; // of its group; NULL in the leader
} Note;

typedef struct {
  Layout *layout;
  Table notes;
} Tails;

static Note *note_of(Tails *tails, const Function *function) {
  return table_at(&tails->notes, function->variable->id);
}

static void find_tail_calls(Tails *tails, Term *term, Note *caller) {
  if (term->kind == TERM_CALL && ir_is_exit(term->label)) {
    caller->open_calls++;
    if (ir_callee(term) == NULL)
      caller->plan->width = REGISTER_COUNT;
    else
      VECTOR_PUSH(tails->notes.arena, &note_of(tails, ir_callee(term))->callers, caller);
  }
  IR_EACH_OWN_CHILD (child, term)
    find_tail_calls(tails, *child, caller);
}

// A chain must end if each of its tail calls goes to a function from which it must.
static void settle(Note *note) {
  if (note->open_calls > 0 || !note->plan->may_loop)
    return;
  note->plan->may_loop = false;
  VECTOR_EACH (i, &note->callers) {
    note->callers.items[i]->open_calls--;
    settle(note->callers.items[i]);
  }
}

static Note *leader_of(Note *note) {
  return note->leader == NULL ? note : (note->leader = leader_of(note->leader));
}

// The widest leads.
static void join(Note *first, Note *second) {
  first = leader_of(first);
  second = leader_of(second);
  if (first == second)
    return;
  if (first->plan->width < second->plan->width)
    first->leader = second;
  else
    second->leader = first;
}

static size_t natural_width(Layout *layout, const Plan *plan) {
  const size_t count = layout_arguments(layout, plan, plan->function->parameters).count;
  return plan->is_known && count < REGISTER_COUNT ? count : REGISTER_COUNT;
}

void layout_widths(Layout *layout) {
  Tails tails = {layout, TABLE_OF(Note, layout->arena)};
  const Functions functions = layout->nesting->functions;
  VECTOR_EACH (i, &functions) {
    Note *note = note_of(&tails, functions.items[i]);
    note->plan = layout_plan(layout, functions.items[i]);
    note->plan->width = natural_width(layout, note->plan);
    note->plan->may_loop = true;
    find_tail_calls(&tails, functions.items[i]->body, note);
  }
  VECTOR_EACH (i, &functions)
    settle(note_of(&tails, functions.items[i]));
  VECTOR_EACH (i, &functions) {
    Note *callee = note_of(&tails, functions.items[i]);
    for (size_t caller = 0; callee->plan->may_loop && caller < callee->callers.count; caller++)
      join(callee, callee->callers.items[caller]);
  }
  VECTOR_EACH (i, &functions) {
    Note *note = note_of(&tails, functions.items[i]);
    note->plan->width = leader_of(note)->plan->width;
  }
}
