// Saves calls in small recursive functions. In a recursion that branches, about half of all calls
// only find the base case, so each call tests for that first, in place.
#include "cps/builder.h"
#include "opt/copy.h"
#include "opt/passes.h"

enum { LARGEST_UNROLLED = 40, LARGEST_PEELED = 160, LARGEST_GUARD = 12 };

static bool is_repeatable(const Term *term) {
  return term->kind == TERM_IF ||
         (term->kind == TERM_LET &&
          (primitive_info(term->operation.primitive)->role != ROLE_EFFECT ||
           ir_is(term, PRIMITIVE_FORCE)));
}

// Keeps the paths that return within `room` terms, having done nothing that cannot be done twice.
// Each other path calls the whole function. Returns the size that is left, or 0 if no path is kept.
static size_t keep_base_cases(Ir *ir, Term **place, const Term *whole_call, size_t room) {
  Term *term = *place;
  size_t size = 0;
  if (term->kind == TERM_JUMP && ir_is_exit(term->label))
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
  const Term *whole_call = ir_call(copier->ir, operands, guard->exit, function->span);
  guard->size = keep_base_cases(copier->ir, &guard->body, whole_call, LARGEST_GUARD);
  return guard->size == 0 ? NULL : guard;
}

// Inlines `model` at each call of `function` that is not to `exit`. Returns how many there are.
static size_t replace_calls(Copier *copier, Term **place, const Function *function,
                            const Function *model) {
  Term *term = *place;
  size_t count = 0;
  IR_EACH_OWN_CHILD (child, term)
    count += replace_calls(copier, child, function, model);
  if (ir_callee(term) != function || ir_is_exit(term->label))
    return count;
  if (model != NULL && copier_afford(copier, model->size))
    copier_call_instead(copier, place, copier_copy(copier, model, false));
  return count + 1;
}

typedef struct {
  Copier copier;
  bool changed;
} Unroller;

static void unroll(Unroller *unroller, Function *function) {
  Copier *copier = &unroller->copier;
  if (function->sort != FUNCTION_LAMBDA || !function->is_recursive || function->captures ||
      function->size > LARGEST_PEELED || replace_calls(copier, &function->body, function, NULL) < 1)
    return;
  const Function *guard = make_guard(copier, function);
  const Function *whole = copier_copy(copier, function, false);
  if (function->size <= LARGEST_UNROLLED)
    replace_calls(copier, &function->body, function, whole);
  replace_calls(copier, &function->body, function, guard);
  unroller->changed = true;
}

static void visit(void *context, Term **place) {
  const Term *fix = *place;
  for (size_t i = 0; fix->kind == TERM_FIX && i < fix->functions.count; i++)
    unroll(context, fix->functions.items[i]);
}

bool unroll_run(Ir *ir, Arena *scratch) {
  Unroller unroller = {copier_create(ir, scratch), false};
  ir_rewrite(&ir->main->body, visit, &unroller);
  return unroller.changed;
}
