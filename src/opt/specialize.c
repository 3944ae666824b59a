// Gives a call its own copy of a recursive function, where it passes a known function that the
// recursion only hands on, as `map f` does. The `parameters` pass then puts that function in.
//
// Self-application is the same case in disguise. In `x x`, with `x` known to be the function that
// is running, the copy calls itself: so a fixed-point combinator becomes plain recursion.
#include "opt/copy.h"
#include "opt/passes.h"

typedef struct {
  bool is_open, is_surveyed;
  uint32_t inner_uses;
  unsigned varying; // bit i: the recursion changes parameter i
} Note;

typedef struct {
  Copier copier;
  Table notes;
} Specializer;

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

// Returns how many terms were added.
static size_t specialize_call(Specializer *specializer, Term **place, Function *host) {
  const Function *callee = ir_callee(*place);
  Note *note = table_at(&specializer->notes, callee->variable->id);
  if (note->is_open || callee->size > LARGEST_COPY)
    return 0;
  const size_t knot = knot_of(*place, callee);
  const bool ties = knot < callee->parameters.count;
  if (!(ties || passes_fixed_function(*place, callee, note)) ||
      !budget_spend(specializer->copier.ir, host, callee->size))
    return 0;
  // Only the copy's own calls are sure to pass the original on, so a knot leaves the others alone.
  Function *copy = copier_copy(&specializer->copier, callee, !ties);
  if (ties)
    self_applications(copy->body, copy, knot, true);
  copier_call_instead(&specializer->copier, place, copy);
  return callee->size;
}

static size_t specialize(Specializer *specializer, Term **place, Function *host) {
  Term *term = *place;
  if (ir_callee(term) != NULL)
    return specialize_call(specializer, place, host);
  size_t added = 0;
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++) {
    Function *function = term->functions.items[i];
    Note *note = table_at(&specializer->notes, function->variable->id);
    note->is_open = true;
    const size_t growth = specialize(specializer, &function->body, function);
    note->is_open = false;
    function->size += growth;
    added += growth;
  }
  IR_EACH_OWN_CHILD (child, term)
    added += specialize(specializer, child, host);
  return added;
}

bool specialize_run(Ir *ir, Arena *scratch) {
  Specializer specializer = {copier_create(ir, scratch), TABLE_OF(Note, scratch)};
  return specialize(&specializer, &ir->main->body, ir->main) > 0;
}
