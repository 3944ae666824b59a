// A thunk that only makes a function is that function, even if it refers to itself. So recursion
// through `rec`, or through a fixed-point combinator by need, becomes plain recursion.
//
//   delay t =               =>    fun f(n) = ...f...
//     fun f(n) = ...t...
//     return(f)
//
// A combinator leaves another shape: a function that ignores its arguments, and so gives the same
// each time, with a thunk that calls it again.
//
//   fun x(unused) =               fun x(unused) =
//     delay t =             =>      fun f(n) = ...f...
//       x(()) -> return             return(f)
//     fun f(n) = ...t...
//     return(f)
#include "opt/passes.h"
#include "opt/replacements.h"

typedef struct {
  Ir *ir;
  Replacements replacements;
  bool changed;
} Untier;

// The lambda that a function returns, if it does nothing else but bind functions; else NULL.
static Atom *lambda_returned(const Function *function) {
  const Term *term = function->body;
  while (term->kind == TERM_FIX)
    term = term->next;
  if (term->kind != TERM_JUMP || term->label != function->exit)
    return NULL;
  Atom *result = term->operands.items[0];
  return ir_lambda(result) != NULL ? result : NULL;
}

static void replace(Untier *untier, const Function *thunk, Atom *lambda) {
  replacements_add(&untier->replacements, thunk->variable, lambda);
  untier->changed = true;
}

// Adds the functions that are bound from `term` on, and returns what follows them.
static Term *gather(Ir *ir, Functions *functions, Term *term) {
  for (; term->kind == TERM_FIX; term = term->next)
    VECTOR_EACH (i, &term->functions)
      VECTOR_PUSH(ir->arena, functions, term->functions.items[i]);
  return term;
}

static void open_thunks(Untier *untier, Term *fix) {
  Functions functions = {0};
  VECTOR_EACH (i, &fix->functions) {
    Function *function = fix->functions.items[i];
    Atom *lambda = function->sort == FUNCTION_THUNK ? lambda_returned(function) : NULL;
    if (lambda == NULL) {
      VECTOR_PUSH(untier->ir->arena, &functions, function);
    } else {
      replace(untier, function, lambda);
      gather(untier->ir, &functions, function->body);
    }
  }
  fix->functions = functions;
}

static bool ignores_all(const Function *function) {
  VECTOR_EACH (i, &function->parameters)
    if (!ir_ignores(function, i))
      return false;
  return function->sort == FUNCTION_LAMBDA;
}

// Any other thunk would come to be shared between the levels of the recursion, and keep its value.
static void tie_generator(void *context, Function *generator) {
  Untier *untier = context;
  Atom *lambda =
      generator->is_recursive && ignores_all(generator) ? lambda_returned(generator) : NULL;
  if (lambda == NULL)
    return;
  Functions all = {0};
  Functions lambdas = {0};
  Term *ending = gather(untier->ir, &all, generator->body);
  VECTOR_EACH (i, &all) {
    if (all.items[i]->sort == FUNCTION_LAMBDA)
      VECTOR_PUSH(untier->ir->arena, &lambdas, all.items[i]);
    else if (ir_callee(all.items[i]->body) != generator)
      return;
  }
  if (lambdas.count == all.count || lambdas.count == 0)
    return;
  VECTOR_EACH (i, &all)
    if (all.items[i]->sort == FUNCTION_THUNK)
      replace(untier, all.items[i], lambda);
  generator->body->functions = lambdas;
  generator->body->next = ending;
}

static void visit(void *context, Term **place) {
  if ((*place)->kind != TERM_FIX ||
      ((*place)->functions.count == 1 && !(*place)->functions.items[0]->is_recursive))
    return; // a lone thunk is for `cheapen`, which keeps its scopes apart
  open_thunks(context, *place);
  if ((*place)->functions.count == 0)
    *place = (*place)->next;
}

bool rec_run(Ir *ir, Arena *scratch) {
  if (!ir_is_lazy(ir))
    return false;
  Untier untier = {ir, replacements_create(scratch), false};
  ir_each_function(ir, tie_generator, &untier);
  ir_rewrite(&ir->main->body, visit, &untier);
  if (untier.changed)
    replacements_apply_throughout(&untier.replacements, ir->main->body);
  return untier.changed;
}
