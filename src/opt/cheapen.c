// Runs a thunk at once if that is about as quick as making it, and can neither fault nor force.
// A thunk that only forces another is that other one.
//
//   delay thunk =                      let t = subtract(n, 1)
//     let t = subtract(n, 1)     =>    k(t)
//     return(t)                        cont k(t.3):
//   let t.2 = cons(thunk, [])            let t.2 = cons(t.3, [])
#include "opt/passes.h"
#include "opt/thunks.h"

enum { LONGEST_CHEAP = 8 };

typedef struct {
  Ir *ir;
  bool changed;
} Cheapener;

// Products and joins are left out: a chain of them that is never needed could fill memory.
static bool is_cheap(const Term *term) {
  for (size_t length = 0; length < LONGEST_CHEAP && term->kind != TERM_JUMP; length++) {
    const bool is_quick = term->kind == TERM_LET && primitive_is_pure(term->operation.primitive) &&
                          !ir_is(term, PRIMITIVE_MULTIPLY) && !ir_is(term, PRIMITIVE_JOIN) &&
                          !ir_is(term, PRIMITIVE_REVERSE);
    if (!is_quick && term->kind != TERM_FIX)
      return false;
    term = term->next;
  }
  return term->kind == TERM_JUMP;
}

// Takes out a last `force`, so that the body gives what that would have forced.
static bool forgo_last_force(Function *thunk) {
  Term **place = &thunk->body;
  for (size_t length = 0; length < LONGEST_CHEAP && ir_is_projection(*place); length++)
    place = &(*place)->next;
  const Term *force = *place;
  if (!ir_is(force, PRIMITIVE_FORCE) || !ir_returns(force->next, force->result))
    return false;
  force->next->operands.items[0] = force->operands.items[0];
  *place = force->next;
  return true;
}

static void visit(void *context, Term **place) {
  Cheapener *cheapener = context;
  Function *thunk = thunks_lone(*place);
  if (thunk == NULL)
    return;
  const bool is_alias = forgo_last_force(thunk);
  if (!is_alias && !is_cheap(thunk->body))
    return;
  thunks_run_now(cheapener->ir, place);
  if (is_alias)
    thunk->variable->kinds = cheapener->ir->any_kinds;
  cheapener->changed = true;
}

bool cheapen_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  Cheapener cheapener = {ir, false};
  ir_rewrite(&ir->main->body, visit, &cheapener);
  return cheapener.changed;
}
