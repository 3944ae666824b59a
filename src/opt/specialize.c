// Gives a call its own copy of a recursive function, where it passes a known function that the
// recursion only hands on, as `map f` does. The `parameters` pass then puts that function in.
//
//   map(square, xs) -> k    =>    fun map.2(f, list) =
//                                   ...
//                                   map.2(f, rest) -> k.2
//                                 map.2(square, xs) -> k
//
// Self-application is the same case in disguise. In `x x`, with `x` known to be the function that
// is running, the copy calls itself: so a fixed-point combinator becomes plain recursion.
#include "opt/passes.h"
#include "opt/unfold.h"

typedef struct {
  bool is_surveyed;
  uint32_t inner_uses;
  unsigned varying; // bit i: the recursion changes parameter i
} Note;

static void survey(Term *term, const Function *function, Note *note) {
  VECTOR_EACH (i, &term->operands) {
    if (term->operands.items[i] != function->variable)
      continue;
    note->inner_uses++;
    VECTOR_EACH (j, &function->parameters)
      if (i > 0 || ir_callee(term) != function ||
          ir_unforced(term->operands.items[j + 1]) != function->parameters.items[j])
        note->varying |= 1U << j;
  }
  IR_EACH_CHILD (child, term)
    survey(*child, function, note);
}

static bool passes_fixed_function(const Term *call, const Function *callee, Note *note) {
  if (!callee->is_recursive)
    return false;
  if (!note->is_surveyed)
    survey(callee->body, callee, note);
  note->is_surveyed = true;
  // The only outer call needs a copy just to bring its argument into scope.
  const bool is_only = callee->variable->uses == note->inner_uses + 1;
  VECTOR_EACH (i, &callee->parameters) {
    const Atom *argument = call->operands.items[i + 1];
    if (ir_lambda(argument) != NULL && (note->varying >> i & 1) == 0 &&
        !(is_only && argument->order < callee->exit->order))
      return true;
  }
  return false;
}

// Counts the calls in which a parameter is applied to itself. If `tie`, they call `function`.
static size_t self_applications(Term *term, const Function *function, size_t index, bool tie) {
  const Atom *parameter = function->parameters.items[index];
  size_t count = term->kind == TERM_CALL && term->operands.count > index + 1 &&
                 ir_unforced(term->operands.items[0]) == parameter &&
                 ir_unforced(term->operands.items[index + 1]) == parameter;
  if (count > 0 && tie)
    term->operands.items[0] = function->variable;
  IR_EACH_CHILD (child, term)
    count += self_applications(*child, function, index, tie);
  return count;
}

// The parameter through which the call starts a self-application, or the arity if none.
static size_t knot_of(const Term *call, const Function *callee) {
  size_t index = 0;
  while (index < callee->parameters.count &&
         (call->operands.items[index + 1] != callee->variable ||
          self_applications(callee->body, callee, index, false) == 0))
    index++;
  return index;
}

static Function *choose_copy(void *notes, Copier *copier, KnownCall call) {
  const Function *callee = call.callee;
  if (call.is_within_callee || callee->size > LARGEST_COPY)
    return NULL;
  const size_t knot = knot_of(call.term, callee);
  const bool ties = knot < callee->parameters.count;
  if (!(ties || passes_fixed_function(call.term, callee, table_at(notes, callee->variable->id))) ||
      !budget_spend(copier->ir, call.host, callee->size))
    return NULL;
  // Only the copy's own calls are sure to pass the original on, so a knot leaves the others alone.
  Function *copy = copier_copy(copier, callee, !ties);
  if (ties)
    self_applications(copy->body, copy, knot, true);
  return copy;
}

bool specialize_run(Ir *ir, Arena *scratch) {
  return unfold_calls(ir, scratch, choose_copy, &TABLE_OF(Note, scratch));
}
