// Moves a thunk that is used once down to that use. Then it is made only on the path that needs
// it, and its body can rely on every check that comes before. A selector stays, because
// it lets go of its tuple sooner than its variable would.
//
//   delay x = ...                  if is_true(c)
//   if is_true(c)            =>      delay x = ...
//     let t = cons(x, [])            let t = cons(x, [])
#include "opt/passes.h"
#include "opt/thunks.h"

typedef struct {
  const Term *region; // the body of the function or loop that it is bound in
  bool stays;         // it is used in another
  Term *fix;          // once it has been taken out
  size_t barriers;    // how many had been passed by then
} Note;

typedef struct {
  Table notes;
  size_t barriers; // terms walked so far that are not thunks on their way down
  bool changed;
} Sinker;

static void survey(Sinker *sinker, Term *term, const Term *region) {
  VECTOR_EACH (i, &term->operands) {
    Note *note = table_at(&sinker->notes, term->operands.items[i]->id);
    note->stays |= note->region != region;
  }
  if (thunks_lone(term) != NULL)
    ((Note *)table_at(&sinker->notes, thunks_lone(term)->variable->id))->region = region;
  IR_EACH_CHILD (child, term)
    survey(sinker, *child, ir_starts_region(term, child) ? *child : region);
}

// Puts the thunks that a term uses just before it.
static void put_back(Sinker *sinker, Term **place, const Term *user) {
  VECTOR_EACH (i, &user->operands) {
    Note *note = table_at(&sinker->notes, user->operands.items[i]->id);
    if (note->fix != NULL) {
      note->fix->next = *place;
      *place = note->fix;
      place = &note->fix->next;
      note->fix = NULL;
      sinker->changed |= note->barriers != sinker->barriers;
    }
  }
}

static void sink(Sinker *sinker, Term **place) {
  Term *term = *place;
  Function *thunk = thunks_lone(term);
  Note *note = thunk == NULL ? NULL : table_at(&sinker->notes, thunk->variable->id);
  if (note != NULL && !note->stays && thunk->variable->uses == 1 &&
      thunks_selection(thunk) == NULL) {
    const size_t barriers = sinker->barriers;
    sink(sinker, &thunk->body);
    note->barriers = sinker->barriers = barriers;
    note->fix = term;
    *place = term->next;
    sink(sinker, place);
    return;
  }
  // A call stays right under the label of its continuation.
  const bool heads_call = term->kind == TERM_LABEL && term->next->kind == TERM_CALL;
  put_back(sinker, place, heads_call ? term->next : term);
  sinker->barriers++;
  IR_EACH_CHILD (child, term)
    sink(sinker, child);
}

bool sink_run(Ir *ir, Arena *scratch) {
  Sinker sinker = {.notes = TABLE_OF(Note, scratch)};
  survey(&sinker, ir->main->body, ir->main->body);
  sink(&sinker, &ir->main->body);
  return sinker.changed;
}
