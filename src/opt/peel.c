// In a recursion that branches, about half of all calls only find the base case. So each recursive
// call tests for that first, through a small guard that the shrinker inlines.
//
//   f(l) -> k    =>    fun f.2(tree) =
//                        if is_nil(tree)
//                          return(1)
//                        else
//                          f(tree) -> return
//                      f.2(l) -> k
#include "opt/holes.h"
#include "opt/passes.h"
#include "opt/unfold.h"

enum { LARGEST_PEELED = 160, LARGEST_GUARD = 12 };

static bool is_repeatable(const Term *term) {
  return term->kind == TERM_IF ||
         (term->kind == TERM_LET &&
          (primitive_info(term->operation.primitive)->role != ROLE_EFFECT ||
           ir_is(term, PRIMITIVE_FORCE)));
}

// A return; or, in a program that is written in CPS, a tail call to an unknown function.
static bool is_base_case(const Term *term) {
  return (term->kind == TERM_JUMP ||
          (term->kind == TERM_CALL && term->operands.items[0]->function == NULL)) &&
         ir_is_exit(term->label);
}

// Keeps the paths that return within `room` terms, having done nothing that cannot be done twice.
// Each other path calls the whole function. Returns the size that is left, or 0 if no path is kept.
static size_t keep_base_cases(Ir *ir, Term **place, const Term *whole_call, size_t room) {
  Term *term = *place;
  size_t size = 0;
  if (is_base_case(term))
    return 1;
  if (room > 1 && is_repeatable(term))
    IR_EACH_CHILD (child, term)
      size += keep_base_cases(ir, child, whole_call, room - 1 > size ? room - 1 - size : 0);
  if (size == 0)
    *place = ir_call(ir, ir_atoms(ir, whole_call->operands.count, whole_call->operands.items),
                     whole_call->label, whole_call->span);
  return size == 0 ? 0 : size + 1;
}

// A function that handles the base cases of another and passes the rest on; NULL if it has none.
static Function *make_guard(Copier *copier, const Function *function) {
  Function *guard = copier_copy(copier, function, false);
  Atoms operands = ATOMS(copier->ir, function->variable);
  ir_append(copier->ir, &operands, guard->parameters, 0);
  const Term *whole_call = ir_call(copier->ir, operands, guard->exit, (Span){0});
  guard->size = keep_base_cases(copier->ir, &guard->body, whole_call, LARGEST_GUARD);
  return guard->size == 0 ? NULL : guard;
}

// Whether a call passes a new closure, which the base case may then call without making it.
static bool passes_closure(const Term *call) {
  for (size_t i = 1; i < call->operands.count; i++) {
    const Atom *argument = call->operands.items[i];
    if (ir_lambda(argument) != NULL && argument->order > ir_callee(call)->exit->order)
      return true;
  }
  return false;
}

static bool is_worthwhile(const Term *call) {
  return !ir_is_exit(call->label) || passes_closure(call);
}

static void peel(void *context, Function *function) {
  Unfolder *unfolder = context;
  if (!unfold_suits(function, LARGEST_PEELED) || holes_suit(function)) // it is to be a loop
    return;
  const Function *guard = make_guard(&unfolder->copier, function);
  if (guard != NULL)
    unfold_recursion(unfolder, function, guard, is_worthwhile);
}

bool peel_run(Ir *ir, Arena *scratch) {
  return unfold_each_function(ir, scratch, peel);
}
