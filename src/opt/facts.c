// What the shrinker knows on the path that it is walking: what each passed check and taken branch
// says about a variable from there on, and so which later ones are settled.
//
//   if less(n, 1)      =>    if less(n, 1)
//     if less(n, 5)            k(1)
//       k(1)
#include "opt/shrinker.h"

enum { MOST_RECALLED = 8 }; // of one variable's comparisons or projections, the latest

// A set of the ways in which one integer may stand to another.
typedef unsigned Orders;
enum { ORDER_LESS = 1, ORDER_EQUAL = 2, ORDER_GREATER = 4, ORDERS_ALL = 7 };

struct Comparison {
  const Atom *other;
  Orders possible;
  const Comparison *earlier;
};

struct Projection {
  const Term *let;
  const Function *function;
  const Projection *earlier;
};

Kinds facts_kinds(Shrinker *shrinker, const Atom *atom) {
  return atom->kinds & ~shrinker_note(shrinker, atom->id)->facts.excluded;
}

Facts *facts_revise(Shrinker *shrinker, const Atom *variable) {
  ShrinkNote *note = shrinker_note(shrinker, variable->id);
  VECTOR_PUSH(shrinker->notes.arena, &shrinker->trail, (Undo){note, note->facts});
  return &note->facts;
}

void facts_forget(Shrinker *shrinker, size_t kept) {
  while (shrinker->trail.count > kept) {
    const Undo undo = VECTOR_POP(&shrinker->trail);
    undo.note->facts = undo.earlier;
  }
}

static Orders orders_passing(Primitive comparison) {
  switch (comparison) {
  case PRIMITIVE_NOT_EQUAL:
    return ORDER_LESS | ORDER_GREATER;
  case PRIMITIVE_LESS:
    return ORDER_LESS;
  case PRIMITIVE_LESS_EQUAL:
    return ORDER_LESS | ORDER_EQUAL;
  case PRIMITIVE_GREATER:
    return ORDER_GREATER;
  case PRIMITIVE_GREATER_EQUAL:
    return ORDER_GREATER | ORDER_EQUAL;
  default:
    return ORDER_EQUAL;
  }
}

static Orders mirrored(Orders orders) {
  return (orders & ORDER_EQUAL) | (orders & ORDER_LESS ? ORDER_GREATER : 0U) |
         (orders & ORDER_GREATER ? ORDER_LESS : 0U);
}

// Two large integers may be equal without being the same.
static bool tells_order(const Term *test) {
  return test->operation.primitive != PRIMITIVE_SAME || test->operands.items[1]->sort == ATOM_SMALL;
}

static void learn_order(Shrinker *shrinker, const Atom *atom, const Atom *other, Orders possible) {
  if (atom->sort != ATOM_VARIABLE)
    return;
  Facts *facts = facts_revise(shrinker, atom);
  Comparison *latest = ARENA_NEW(shrinker->notes.arena, Comparison);
  *latest = (Comparison){other, possible, facts->compared};
  facts->compared = latest;
}

static void learn_projection(Shrinker *shrinker, const Term *let) {
  Facts *facts = facts_revise(shrinker, let->operands.items[0]);
  Projection *latest = ARENA_NEW(shrinker->notes.arena, Projection);
  *latest = (Projection){let, shrinker->function, facts->projected};
  facts->projected = latest;
}

// Keeping the part in place of taking it again keeps nothing more alive, since the whole has it.
Atom *facts_projection(Shrinker *shrinker, const Term *let) {
  const Projection *known = shrinker_note(shrinker, let->operands.items[0]->id)->facts.projected;
  for (size_t i = 0; known != NULL && i < MOST_RECALLED; i++, known = known->earlier)
    if (known->function == shrinker->function && ir_is(known->let, let->operation.primitive) &&
        known->let->operation.index == let->operation.index)
      return known->let->result;
  return NULL;
}

void facts_learn(Shrinker *shrinker, const Term *term, bool outcome) {
  Atom *const *operands = term->operands.items;
  if (term->kind == TERM_IF && term->operands.count == 2 && tells_order(term)) {
    const Orders possible = orders_passing(term->operation.primitive) ^ (outcome ? 0U : ORDERS_ALL);
    learn_order(shrinker, operands[0], operands[1], possible);
    learn_order(shrinker, operands[1], operands[0], mirrored(possible));
  }
  if (term->operands.count != 1 || operands[0]->sort != ATOM_VARIABLE)
    return;
  if (ir_is(term, PRIMITIVE_FORCE)) {
    facts_revise(shrinker, operands[0])->replacement = term->result;
  } else if (ir_is_projection(term)) {
    learn_projection(shrinker, term);
  } else if (ir_is_check(term) || term->kind == TERM_IF) {
    const Acceptance acceptance = primitive_acceptance(term->operation);
    facts_revise(shrinker, operands[0])->excluded |=
        outcome ? ~acceptance.possible : acceptance.certain;
  }
}

static Orders order_of_constants(const Atom *left, const Atom *right) {
  if (ir_same_atom(left, right))
    return ORDER_EQUAL;
  if (left->sort != ATOM_SMALL || right->sort != ATOM_SMALL)
    return ORDERS_ALL;
  return left->small < right->small ? ORDER_LESS : ORDER_GREATER;
}

// What `x <= 1` says of `x` and 5, for one.
static Orders recall_order(Shrinker *shrinker, const Atom *atom, const Atom *other) {
  Orders possible = ORDERS_ALL;
  const Comparison *known = shrinker_note(shrinker, atom->id)->facts.compared;
  for (size_t i = 0; known != NULL && i < MOST_RECALLED; i++, known = known->earlier) {
    const Orders between = order_of_constants(known->other, other);
    if (between == ORDER_EQUAL)
      possible &= known->possible;
    else if (between != ORDERS_ALL && (known->possible & mirrored(between)) == 0)
      possible &= between;
  }
  return possible;
}

static Verdict verdict_of(bool truth) {
  return truth ? VERDICT_YES : VERDICT_NO;
}

static Verdict compare(Shrinker *shrinker, const Term *test) {
  const Atom *left = test->operands.items[0];
  const Atom *right = test->operands.items[1];
  const Orders passing = orders_passing(test->operation.primitive);
  Orders possible = order_of_constants(left, right);
  if (possible == ORDERS_ALL && tells_order(test))
    possible = recall_order(shrinker, left, right) & mirrored(recall_order(shrinker, right, left));
  if ((possible & passing) == 0 || (possible & ~passing) == 0)
    return verdict_of((possible & passing) != 0);
  const bool differ = (facts_kinds(shrinker, left) & facts_kinds(shrinker, right)) == 0;
  const bool takes_any =
      test->operation.primitive == PRIMITIVE_SAME || test->operation.primitive == PRIMITIVE_IS_TEXT;
  return takes_any && differ ? VERDICT_NO : VERDICT_UNKNOWN;
}

// It tells apart the constructors that share a kind.
static const Variant *variant_of(const Atom *atom) {
  if (atom->sort == ATOM_CONSTANT)
    return atom->variant;
  const Term *record = ir_record(atom);
  return record != NULL ? record->operation.variant : NULL;
}

Verdict facts_verdict(Shrinker *shrinker, const Term *term) {
  const Primitive primitive = term->operation.primitive;
  if (term->operands.count == 2)
    return compare(shrinker, term);
  const Atom *subject = term->operands.items[0];
  if (primitive == PRIMITIVE_NEED_DIVISOR && subject->sort != ATOM_VARIABLE)
    return verdict_of(subject->sort == ATOM_LARGE || subject->small != 0);
  if (primitive == PRIMITIVE_IS_SMALL && subject->sort != ATOM_VARIABLE)
    return verdict_of(subject->sort == ATOM_SMALL);
  if (primitive == PRIMITIVE_IS_DATA && variant_of(subject) != NULL)
    return verdict_of(variant_of(subject) == term->operation.variant);
  const Acceptance acceptance = primitive_acceptance(term->operation);
  const Kinds kinds = facts_kinds(shrinker, subject);
  if (kinds_within(kinds, acceptance.certain)) // also if it has no kinds: then the code never runs
    return VERDICT_YES;
  return (kinds & acceptance.possible) == 0 ? VERDICT_NO : VERDICT_UNKNOWN;
}
