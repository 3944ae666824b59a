// Needs a census, and a pass's choice of calls; leaves each of those with a copy of its own.
#include "opt/unfold.h"

static void call_instead(Ir *ir, Term **place, Function *copy) {
  (*place)->operands.items[0] = copy->variable;
  *place = ir_fix(ir, copy, *place);
}

typedef struct {
  Copier copier;
  CopyChooser *choose;
  void *context;
  Table is_open; // by function: its body is being walked
} Search;

static bool *openness_of(Search *search, const Function *function) {
  return table_at(&search->is_open, function->variable->id);
}

static size_t offer_call(Search *search, Term **place, Function *host) {
  const Function *callee = ir_callee(*place);
  const KnownCall call = {*place, callee, host, *openness_of(search, callee)};
  Function *copy = search->choose(search->context, &search->copier, call);
  if (copy == NULL)
    return 0;
  call_instead(search->copier.ir, place, copy);
  return copy->size;
}

// Returns how many terms were added. Sizes are kept true, since later choices go by them.
static size_t offer_calls(Search *search, Term **place, Function *host) {
  Term *term = *place;
  if (ir_callee(term) != NULL)
    return offer_call(search, place, host);
  size_t added = 0;
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    Function *function = term->functions.items[i];
    *openness_of(search, function) = true;
    const size_t growth = offer_calls(search, &function->body, function);
    *openness_of(search, function) = false;
    function->size += growth;
    added += growth;
  }
  IR_EACH_OWN_CHILD (child, term)
    added += offer_calls(search, child, host);
  return added;
}

bool unfold_calls(Ir *ir, Arena *scratch, CopyChooser *choose, void *context) {
  Search search = {copier_create(ir, scratch), choose, context, TABLE_OF(bool, scratch)};
  return offer_calls(&search, &ir->main->body, ir->main) > 0;
}

bool unfold_each_function(Ir *ir, Arena *scratch,
                          void (*visit)(void *unfolder, Function *function)) {
  Unfolder unfolder = {copier_create(ir, scratch), SIZE_MAX, false};
  ir_each_function(ir, visit, &unfolder);
  return unfolder.changed;
}

bool unfold_suits(const Function *function, size_t size) {
  return function->sort == FUNCTION_LAMBDA && function->is_recursive && !function->captures &&
         function->size <= size;
}

typedef struct {
  Unfolder *unfolder;
  Function *function;
  const Function *model;
  CallFilter *filter;
} Recursion;

static void give_place(void *span, Term **place) {
  if ((*place)->span.source == NULL)
    (*place)->span = *(const Span *)span;
}

static void unfold_call(void *context, Term **place) {
  const Recursion *recursion = context;
  Unfolder *unfolder = recursion->unfolder;
  Ir *ir = unfolder->copier.ir;
  Term *call = *place;
  const size_t size = recursion->model->size;
  if (ir_callee(call) != recursion->function || !recursion->filter(call) || size > unfolder->room ||
      !budget_spend(ir, recursion->function, size))
    return;
  Function *copy = copier_copy(&unfolder->copier, recursion->model, false);
  ir_rewrite(&copy->body, give_place, &call->span);
  call_instead(ir, place, copy);
  unfolder->room -= size;
  unfolder->changed = true;
}

void unfold_recursion(Unfolder *unfolder, Function *function, const Function *model,
                      CallFilter *filter) {
  ir_rewrite(&function->body, unfold_call, &(Recursion){unfolder, function, model, filter});
}
