// Needs a call whose continuation is a few `let`s and a return; leaves those `let`s before the
// call. The result goes into one constructor, that into the next, and so on; the other `let`s do
// not depend on it, and may run at any time.
#include "opt/holes.h"

enum { LONGEST_CONTEXT = 8 };

// The place of the atom among a term's operands, from 1; or 0.
static size_t place_of(const Term *term, const Atom *atom) {
  VECTOR_EACH (i, &term->operands)
    if (term->operands.items[i] == atom)
      return i + 1;
  return 0;
}

bool holes_awaits(const Term *call) {
  const Atom *result = call->label->parameters.items[0];
  const Atom *part = result;
  const Term *term = call->label->body;
  for (size_t length = 0; term->kind == TERM_LET; term = term->next, length++) {
    if (length == LONGEST_CONTEXT || !primitive_is_movable(term->operation.primitive) ||
        term->operation.hole != 0)
      return false;
    if (place_of(term, part) == 0)
      continue;
    if (!ir_is_construction(term) || part->uses != 1)
      return false;
    part = term->result;
  }
  return part != result && ir_returns(term, part);
}

// Counts the calls in which the function waits for itself, by whether they await a hole.
static void count_calls(Term *term, const Function *function, size_t counts[2]) {
  if (ir_callee(term) == function && !ir_is_exit(term->label))
    counts[holes_awaits(term)]++;
  IR_EACH_OWN_CHILD (child, term)
    count_calls(*child, function, counts);
}

bool holes_suit(const Function *function) {
  size_t counts[2] = {0};
  count_calls(function->body, function, counts);
  return counts[true] > 0 && counts[false] == 0;
}

static Atoms copied_operands(Ir *ir, const Term *term, Replacements *copies) {
  const Atoms operands = ir_atoms(ir, term->operands.count, term->operands.items);
  replacements_apply(copies, operands);
  return operands;
}

Holed holes_build(Builder *builder, const Term *call, Replacements *copies) {
  Ir *ir = builder->ir;
  const Term *term = call->label->body;
  Holed holed = {0};
  for (; term->kind == TERM_LET; term = term->next) {
    const Atoms operands = copied_operands(ir, term, copies);
    Operation operation = term->operation;
    operation.hole = place_of(term, call->label->parameters.items[0]);
    if (operation.hole != 0)
      operands.items[operation.hole - 1] = ir_singleton(ir, KIND_NIL);
    Atom *copy = builder_let(builder, operation, operands, term->span);
    replacements_add(copies, term->result, copy);
    if (operation.hole != 0) {
      holed.cell = copy;
      holed.word = ir_small(ir, (int64_t)operation.hole - !primitive_has_header(operation));
    }
  }
  holed.whole = copied_operands(ir, term, copies).items[0];
  return holed;
}
