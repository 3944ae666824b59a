// The values of primitives, where enough is known of their operands.
//
//   let t = tuple(a, 2)       =>    return(3)
//   let b = field[2][1](t)
//   let c = add(b, 1)
//   return(c)
#include "cps/edit.h"
#include "opt/shrinker.h"

// Elsewhere the comparison's operands would have to be kept alive, and they may be large.
static bool may_compare_again(Shrinker *shrinker, const Term *source) {
  const Primitive primitive = source->operation.primitive;
  return primitive_takes_integers(primitive) && primitive_is_test(primitive) &&
         shrinker_note(shrinker, source->result->id)->stretch == shrinker->stretch;
}

bool fold_condition(Shrinker *shrinker, Term *branch) {
  const Term *source = branch->operation.primitive == PRIMITIVE_IS_TRUE
                           ? branch->operands.items[0]->definition
                           : NULL;
  if (source == NULL)
    return false;
  if (ir_is(source, PRIMITIVE_NOT)) {
    Term *consequent = branch->consequent;
    branch->consequent = branch->alternative;
    branch->alternative = consequent;
  } else if (may_compare_again(shrinker, source)) {
    branch->operation = source->operation;
  } else {
    return false;
  }
  edit_set_operands(shrinker->ir, branch, source->operands);
  return true;
}

static bool calculate(Primitive primitive, int64_t left, int64_t right, int64_t *result) {
  if (primitive == PRIMITIVE_MULTIPLY)
    return !__builtin_mul_overflow(left, right, result);
  if (primitive == PRIMITIVE_ORDER)
    *result = (left > right) - (left < right);
  else if (primitive == PRIMITIVE_ADD || primitive == PRIMITIVE_SUBTRACT)
    *result = primitive == PRIMITIVE_ADD ? left + right : left - right;
  else if (right != 0)
    *result = primitive == PRIMITIVE_DIVIDE ? left / right : left % right;
  else
    return false;
  return true;
}

static bool is_number(const Atom *atom, int64_t number) {
  return atom->sort == ATOM_SMALL && atom->small == number;
}

static Atom *fold_arithmetic(Ir *ir, Primitive primitive, Atom *left, Atom *right) {
  int64_t result;
  if (left->sort == ATOM_SMALL && right->sort == ATOM_SMALL &&
      calculate(primitive, left->small, right->small, &result) && ir_fits_small(result))
    return ir_small(ir, result);
  const int64_t neutral = primitive == PRIMITIVE_MULTIPLY || primitive == PRIMITIVE_DIVIDE;
  if (primitive != PRIMITIVE_REMAINDER && primitive != PRIMITIVE_ORDER && is_number(right, neutral))
    return left;
  const bool commutes = primitive == PRIMITIVE_ADD || primitive == PRIMITIVE_MULTIPLY;
  return commutes && is_number(left, neutral) ? right : NULL;
}

// `decisive` is the value of one operand that settles the result.
static Atom *fold_connective(Atom *left, Atom *right, Kinds decisive) {
  if (left->sort == ATOM_SINGLETON)
    return left->kinds == decisive ? left : right;
  if (right->sort == ATOM_SINGLETON)
    return right->kinds == decisive ? right : left;
  return NULL;
}

static Atom *part_of(Shrinker *shrinker, const Term *taking, Primitive maker, size_t index) {
  const Term *let = ir_made_by(taking->operands.items[0], maker);
  if (let == NULL || index >= let->operands.count)
    return facts_projection(shrinker, taking);
  return let->operands.items[index];
}

// A component of a tuple whose width is known needs no test of how the tuple is laid out.
static void sharpen_component(Shrinker *shrinker, Term *let) {
  const Kinds kinds = facts_kinds(shrinker, let->operands.items[0]);
  for (size_t width = let->operation.index + 1; width < NARROW_WIDTHS; width++)
    if (kinds == kinds_of_tuple(width))
      let->operation = OPERATION(FIELD, .width = width, .index = let->operation.index);
}

static Atom *fold_data(Shrinker *shrinker, Term *let) {
  Atom *first = let->operands.items[0];
  switch (let->operation.primitive) {
  case PRIMITIVE_NOT:
    return first->sort == ATOM_SINGLETON ? ir_boolean(shrinker->ir, first->kinds != KIND_TRUE)
                                         : NULL;
  case PRIMITIVE_AND:
    return fold_connective(first, let->operands.items[1], KIND_FALSE);
  case PRIMITIVE_OR:
    return fold_connective(first, let->operands.items[1], KIND_TRUE);
  case PRIMITIVE_COMPONENT:
    sharpen_component(shrinker, let);
    return part_of(shrinker, let, PRIMITIVE_TUPLE, let->operation.index);
  case PRIMITIVE_FIELD:
    return part_of(shrinker, let, PRIMITIVE_TUPLE, let->operation.index);
  case PRIMITIVE_DATA_FIELD:
    return part_of(shrinker, let, PRIMITIVE_DATA, let->operation.index);
  case PRIMITIVE_HEAD:
    return part_of(shrinker, let, PRIMITIVE_CONS, 0);
  case PRIMITIVE_TAIL:
    return part_of(shrinker, let, PRIMITIVE_CONS, 1);
  case PRIMITIVE_FORCE:
  case PRIMITIVE_PEEK:
    return (facts_kinds(shrinker, first) & KIND_THUNK) == 0 ? first : NULL;
  default:
    return NULL;
  }
}

// Whether no value is equal to it but the same word.
static bool is_immediate(const Atom *atom) {
  return atom->sort == ATOM_SMALL || atom->sort == ATOM_SINGLETON || atom->sort == ATOM_CONSTANT;
}

// `equal` and `compare` need no walk on integers; nor `equal` between a constant and what cannot be
// a function.
static void sharpen_comparison(Shrinker *shrinker, Term *let) {
  Atom **operands = let->operands.items;
  const bool orders = ir_is(let, PRIMITIVE_COMPARE_VALUES);
  const Kinds kinds = facts_kinds(shrinker, operands[0]) | facts_kinds(shrinker, operands[1]);
  if (kinds == KIND_INTEGER) {
    let->operation = orders ? OPERATION(ORDER) : OPERATION(EQUAL);
    return;
  }
  if (orders || (kinds & KIND_FUNCTION) != 0)
    return;
  if (is_immediate(operands[0]) || operands[0]->sort == ATOM_STRING)
    edit_set_operands(shrinker->ir, let, ATOMS(shrinker->ir, operands[1], operands[0]));
  if (is_immediate(let->operands.items[1]) || kinds_within(kinds, KINDS_BOOLEAN))
    let->operation = OPERATION(SAME);
  else if (let->operands.items[1]->sort == ATOM_STRING)
    let->operation = OPERATION(IS_TEXT);
}

Atom *fold_value(Shrinker *shrinker, Term *let) {
  if (ir_is(let, PRIMITIVE_EQUAL_VALUES) || ir_is(let, PRIMITIVE_COMPARE_VALUES))
    sharpen_comparison(shrinker, let);
  const Primitive primitive = let->operation.primitive;
  if (let->result == NULL || let->operands.count == 0)
    return NULL;
  if (primitive_is_arithmetic(primitive))
    return fold_arithmetic(shrinker->ir, primitive, let->operands.items[0], let->operands.items[1]);
  if (!primitive_is_test(primitive))
    return fold_data(shrinker, let);
  const Verdict verdict = facts_verdict(shrinker, let);
  return verdict == VERDICT_UNKNOWN ? NULL : ir_boolean(shrinker->ir, verdict == VERDICT_YES);
}
