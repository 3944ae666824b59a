// What the shrinker knows about primitives: their values on known operands, and what a passed
// check or a taken branch says about a variable from there on.
#include "opt/shrinker.h"
#include "opt/thunks.h"

enum { MOST_SELECTORS = 16 }; // that are folded at a check, of which there may be one for each

ShrinkNote *shrinker_note(Shrinker *shrinker, uint32_t id) {
  return table_at(&shrinker->notes, id);
}

static Kinds kinds_of(Shrinker *shrinker, const Atom *atom) {
  return atom->kinds & ~shrinker_note(shrinker, atom->id)->facts.excluded;
}

static Facts *revise(Shrinker *shrinker, const Atom *variable) {
  ShrinkNote *note = shrinker_note(shrinker, variable->id);
  VECTOR_PUSH(shrinker->notes.arena, &shrinker->trail, (Undo){note, note->facts});
  return &note->facts;
}

void fold_forget(Shrinker *shrinker, size_t kept) {
  while (shrinker->trail.count > kept) {
    const Undo undo = VECTOR_POP(&shrinker->trail);
    undo.note->facts = undo.earlier;
  }
}

void fold_learn(Shrinker *shrinker, const Term *term, bool outcome) {
  const Role role = primitive_info(term->operation.primitive)->role;
  if (term->operands.count != 1 || term->operands.items[0]->sort != ATOM_VARIABLE)
    return;
  const Atom *subject = term->operands.items[0];
  if (ir_is(term, PRIMITIVE_FORCE)) {
    revise(shrinker, subject)->replacement = term->result;
  } else if (role == ROLE_CHECK || term->kind == TERM_IF) {
    const Acceptance acceptance = primitive_acceptance(term->operation);
    revise(shrinker, subject)->excluded |= outcome ? ~acceptance.possible : acceptance.certain;
  }
}

void fold_selectors(Shrinker *shrinker, Term *check) {
  Atom *tuple = check->operands.items[0];
  const size_t width = check->operation.width;
  const Functions selectors = shrinker_note(shrinker, ir_unforced(tuple)->id)->selectors;
  for (size_t i = 0; selectors.count <= MOST_SELECTORS && i < selectors.count; i++) {
    const Function *selector = selectors.items[i];
    const Operation *taking = thunks_selection(selector);
    if (taking == NULL || taking->index >= width || (taking->width != 0 && taking->width != width))
      continue;
    Term *rest = check->next;
    Builder builder = {shrinker->ir, &check->next};
    Atom *component =
        builder_let(&builder, OPERATION(FIELD, .width = width, .index = taking->index),
                    ATOMS(shrinker->ir, tuple), selector->span);
    *builder.hole = rest;
    component->name = selector->variable->name;
    component->span = selector->variable->span;
    component->uses = selector->variable->uses;
    tuple->uses++;
    revise(shrinker, selector->variable)->replacement = component;
  }
}

static Verdict verdict_of(bool truth) {
  return truth ? VERDICT_YES : VERDICT_NO;
}

// `order` is negative, zero or positive as the left operand is less, equal or greater.
static bool holds(Primitive comparison, int order) {
  switch (comparison) {
  case PRIMITIVE_NOT_EQUAL:
    return order != 0;
  case PRIMITIVE_LESS:
    return order < 0;
  case PRIMITIVE_LESS_EQUAL:
    return order <= 0;
  case PRIMITIVE_GREATER:
    return order > 0;
  case PRIMITIVE_GREATER_EQUAL:
    return order >= 0;
  default:
    return order == 0;
  }
}

static Verdict compare(Shrinker *shrinker, Primitive comparison, const Atom *left,
                       const Atom *right) {
  if (ir_same_atom(left, right))
    return verdict_of(holds(comparison, 0));
  if (left->sort == ATOM_SMALL && right->sort == ATOM_SMALL)
    return verdict_of(holds(comparison, left->small < right->small ? -1 : 1));
  const bool differ = (kinds_of(shrinker, left) & kinds_of(shrinker, right)) == 0;
  return comparison == PRIMITIVE_SAME && differ ? VERDICT_NO : VERDICT_UNKNOWN;
}

Verdict fold_verdict(Shrinker *shrinker, const Term *term) {
  const Primitive primitive = term->operation.primitive;
  const Atom *subject = term->operands.items[0];
  if (term->operands.count == 2)
    return compare(shrinker, primitive, subject, term->operands.items[1]);
  if (primitive == PRIMITIVE_NEED_DIVISOR && subject->sort != ATOM_VARIABLE)
    return verdict_of(subject->sort == ATOM_LARGE || subject->small != 0);
  if (primitive == PRIMITIVE_IS_SMALL && subject->sort != ATOM_VARIABLE)
    return verdict_of(subject->sort == ATOM_SMALL);
  const Acceptance acceptance = primitive_acceptance(term->operation);
  const Kinds kinds = kinds_of(shrinker, subject);
  if (kinds_within(kinds, acceptance.certain))
    return VERDICT_YES;
  return (kinds & acceptance.possible) == 0 ? VERDICT_NO : VERDICT_UNKNOWN;
}

// Elsewhere the comparison's operands would have to be kept alive, and they may be large.
static bool may_compare_again(Shrinker *shrinker, const Term *source) {
  const PrimitiveInfo *info = primitive_info(source->operation.primitive);
  return info->small_code != NULL && info->role == ROLE_TEST &&
         shrinker_note(shrinker, source->result->id)->stretch == shrinker->stretch;
}

bool fold_condition(Shrinker *shrinker, Term *branch) {
  const Term *source = branch->operands.items[0]->definition;
  if (branch->operation.primitive != PRIMITIVE_IS_TRUE || source == NULL)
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
  branch->operands = ir_atoms(shrinker->ir, source->operands.count, source->operands.items);
  return true;
}

static bool calculate(Primitive primitive, int64_t left, int64_t right, int64_t *result) {
  if (primitive == PRIMITIVE_MULTIPLY)
    return !__builtin_mul_overflow(left, right, result);
  if (primitive == PRIMITIVE_ADD || primitive == PRIMITIVE_SUBTRACT)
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
  if (primitive != PRIMITIVE_REMAINDER && is_number(right, neutral))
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

static Atom *part_of(const Atom *whole, Primitive maker, size_t index) {
  const Term *let = ir_made_by(whole, maker);
  if (let == NULL || index >= let->operands.count)
    return NULL;
  return let->operands.items[index];
}

// A component of a tuple whose width is known needs no test of how the tuple is laid out.
static void sharpen_component(Shrinker *shrinker, Term *let) {
  const Kinds kinds = kinds_of(shrinker, let->operands.items[0]);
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
    return part_of(first, PRIMITIVE_TUPLE, let->operation.index);
  case PRIMITIVE_FIELD:
    return part_of(first, PRIMITIVE_TUPLE, let->operation.index);
  case PRIMITIVE_HEAD:
    return part_of(first, PRIMITIVE_CONS, 0);
  case PRIMITIVE_TAIL:
    return part_of(first, PRIMITIVE_CONS, 1);
  case PRIMITIVE_FORCE:
  case PRIMITIVE_PEEK:
    return (kinds_of(shrinker, first) & KIND_THUNK) == 0 ? first : NULL;
  default:
    return NULL;
  }
}

Atom *fold_value(Shrinker *shrinker, Term *let) {
  const Primitive primitive = let->operation.primitive;
  if (let->result == NULL || let->operands.count == 0)
    return NULL;
  if (primitive_is_arithmetic(primitive))
    return fold_arithmetic(shrinker->ir, primitive, let->operands.items[0], let->operands.items[1]);
  if (primitive_info(primitive)->role != ROLE_TEST)
    return fold_data(shrinker, let);
  const Verdict verdict = fold_verdict(shrinker, let);
  return verdict == VERDICT_UNKNOWN ? NULL : ir_boolean(shrinker->ir, verdict == VERDICT_YES);
}
