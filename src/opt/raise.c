// Where a call's result is at once applied, and the callee returns a new closure, calls a copy
// that takes the further argument itself. This is uncurrying for functions that branch or work
// before they return, as the actions of a state monad do.
//
//   fun f(n) =                     fun f.2(n, s) =
//     print(n)               =>      print(n)
//     fun lambda(s) = ...            ...
//     return(lambda)               f.2(a, b) -> return
//   f(a) -> k
//   cont k(t):
//   t(b) -> return
#include "opt/copy.h"
#include "opt/passes.h"
#include "opt/replacements.h"
#include "opt/returns.h"

typedef struct {
  Term *fix;
  bool is_decided;
  Function *raised;
} Note;

typedef struct {
  Copier copier;
  Table notes;
  Replacements replacements;
  bool changed;
} Raiser;

static void find_closure(void *context, Term **place) {
  *(bool *)context |= (*place)->kind == TERM_JUMP && (*place)->operands.items[0]->function != NULL;
}

static void apply_result(void *context, Builder *builder, Atom *value, Span span) {
  const Function *raised = context;
  Ir *ir = builder->ir;
  builder_end(builder,
              ir_call(ir, ATOMS(ir, value, VECTOR_LAST(&raised->parameters)), raised->exit, span));
}

static void return_to(void *label, Term **place) {
  (*place)->label = label;
}

// The function that the term makes and at once returns, if that takes one argument; else NULL.
static Function *closure_returned(const Term *term) {
  if (term->kind != TERM_FIX || term->functions.count != 1)
    return NULL;
  Function *closure = term->functions.items[0];
  const bool is_plain =
      closure->parameters.count == 1 && closure->variable->uses == 1 && !closure->captures;
  return is_plain && ir_returns(term->next, closure->variable) ? closure : NULL;
}

// Applies each result to the new parameter. A closure that is made just to be returned is inlined
// on the spot, so that the recursive calls in it can be raised while the copy is still in hand.
static void apply_results(Raiser *raiser, Function *raised, Term **place) {
  Term *term = *place;
  Function *closure = closure_returned(term);
  if (closure != NULL) {
    replacements_add(&raiser->replacements, closure->parameters.items[0],
                     VECTOR_LAST(&raised->parameters));
    replacements_apply_throughout(&raiser->replacements, closure->body);
    returns_each(closure, return_to, raised->exit);
    *place = closure->body;
  } else if (ir_leaves(term)) {
    returns_rewrite(raiser->copier.ir, place, apply_result, raised);
  } else {
    IR_EACH_OWN_CHILD (child, term)
      apply_results(raiser, raised, child);
  }
}

static void raise_calls(Raiser *raiser, Term **place);

static const Function *raised_version(Raiser *raiser, Function *function) {
  Ir *ir = raiser->copier.ir;
  Note *note = table_at(&raiser->notes, function->variable->id);
  bool returns_closure = false;
  if (note->is_decided || note->fix == NULL)
    return note->raised;
  note->is_decided = true;
  if (function->size <= LARGEST_COPY)
    returns_each(function, find_closure, &returns_closure);
  if (!returns_closure || function->captures || function->parameters.count == ARITY_LIMIT ||
      !budget_spend(ir, function, function->size))
    return NULL;
  Function *raised = note->raised = copier_copy(&raiser->copier, function, false);
  VECTOR_PUSH(ir->arena, &raised->parameters, ir_variable(ir, NULL, function->span));
  apply_results(raiser, raised, &raised->body);
  VECTOR_PUSH(ir->arena, &note->fix->functions, raised);
  raise_calls(raiser, &raised->body);
  return raised;
}

static bool may_come_earlier(const Term *term) {
  if (term->kind != TERM_LET)
    return term->kind == TERM_LABEL || term->kind == TERM_FIX;
  return primitive_is_movable(term->operation.primitive);
}

// No check stands between the two calls, so the first is known to give a function.
static void merge_calls(Raiser *raiser, Term **place) {
  const Label *label = (*place)->label;
  const Term *first = (*place)->next;
  Term *second = label->body;
  while (may_come_earlier(second))
    second = second->next;
  if (ir_callee(first) == NULL || first->label != label || label->is_loop ||
      second->kind != TERM_CALL || second->operands.items[0] != label->parameters.items[0] ||
      second->operands.items[0]->uses > 1 ||
      first->operands.count + second->operands.count - 2 > ARITY_LIMIT)
    return;
  const Function *raised = raised_version(raiser, ir_callee(first));
  if (raised == NULL)
    return;
  Atoms operands = ATOMS(raiser->copier.ir, raised->variable);
  ir_append(raiser->copier.ir, &operands, first->operands, 1);
  ir_append(raiser->copier.ir, &operands, second->operands, 1);
  second->operands = operands;
  *place = label->body;
  raiser->changed = true;
}

static void raise_calls(Raiser *raiser, Term **place) {
  if ((*place)->kind == TERM_LABEL)
    merge_calls(raiser, place);
  Term *term = *place;
  const size_t count = term->kind == TERM_FIX ? term->functions.count : 0;
  for (size_t i = 0; i < count; i++)
    ((Note *)table_at(&raiser->notes, term->functions.items[i]->variable->id))->fix = term;
  for (size_t i = 0; i < count; i++)
    raise_calls(raiser, &term->functions.items[i]->body);
  if (term->kind == TERM_FIX) // it may grow meanwhile, which would mislead the walker
    raise_calls(raiser, &term->next);
  else
    IR_EACH_CHILD (child, term)
      raise_calls(raiser, child);
}

bool raise_run(Ir *ir, Arena *scratch) {
  Raiser raiser = {copier_create(ir, scratch), TABLE_OF(Note, scratch),
                   replacements_create(scratch), false};
  raise_calls(&raiser, &ir->main->body);
  return raiser.changed;
}
