// Binds the names of a parameter's or a definition's pattern. An eager dialect takes the value
// apart at once.
//
//   let (a, _) = p in ...    =>    need_tuple[2](p)
//                                  let a = field[2][0](p)
//
// A lazy one gives each name a selector: a thunk that forces the value, and then does the same.
#include "cps/converter.h"

// The names of a pattern, and the part of the value that each stands for.
typedef struct {
  Binders binders;
  Atoms parts;
} Leaves;

static void take_apart(Converter *converter, const Pattern *pattern, Atom *atom, Leaves *leaves) {
  Ir *ir = converter->ir;
  if (pattern->kind == PATTERN_NAME) {
    VECTOR_PUSH(ir->arena, &leaves->binders, pattern->binder);
    VECTOR_PUSH(ir->arena, &leaves->parts, atom);
  } else if (pattern->kind == PATTERN_TUPLE) {
    const size_t width = pattern->parts.count;
    Atom *tuple = convert_force(converter, atom, pattern->span);
    builder_let(&converter->builder, OPERATION(NEED_TUPLE, .width = width), ATOMS(ir, tuple),
                pattern->span);
    VECTOR_EACH (i, &pattern->parts) {
      const Pattern *part = pattern->parts.items[i];
      Atom *field = builder_let(&converter->builder, OPERATION(FIELD, .width = width, .index = i),
                                ATOMS(ir, tuple), part->span);
      take_apart(converter, part, field, leaves);
    }
  }
}

// A thunk for one component of a tuple that may not have been evaluated.
static Atom *delay_selection(Converter *converter, Atom *atom, Operation field, Span whole,
                             Span part) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  Function *selector = ir_function(ir, FUNCTION_THUNK, NULL, NO_ATOMS, part);
  Term **after = convert_enter(converter, selector);
  Atom *tuple = convert_force(converter, atom, whole);
  builder_let(builder, OPERATION(NEED_TUPLE, .width = field.width), ATOMS(ir, tuple), whole);
  Atom *component = builder_let(builder, field, ATOMS(ir, tuple), part);
  convert_deliver(converter, convert_force(converter, component, part), selector->exit, part);
  builder->hole = after;
  return selector->variable;
}

static bool is_flat(const Pattern *tuple) {
  VECTOR_EACH (i, &tuple->parts)
    if (tuple->parts.items[i]->kind == PATTERN_TUPLE)
      return false;
  return true;
}

static void select_names(Converter *converter, const Pattern *flat, Atom *atom, Leaves *leaves) {
  VECTOR_EACH (i, &flat->parts) {
    const Pattern *part = flat->parts.items[i];
    const Operation field = OPERATION(FIELD, .width = flat->parts.count, .index = i);
    if (part->kind == PATTERN_NAME)
      take_apart(converter, part, delay_selection(converter, atom, field, flat->span, part->span),
                 leaves);
  }
}

// The first use of any name matches all of a nested pattern. So one thunk does that and gives a
// tuple of the leaves, from which each name selects.
static void select_leaves(Converter *converter, const Pattern *pattern, Atom *atom,
                          Leaves *leaves) {
  Ir *ir = converter->ir;
  Function *matched = ir_function(ir, FUNCTION_THUNK, "matched", NO_ATOMS, pattern->span);
  Term **after = convert_enter(converter, matched);
  take_apart(converter, pattern, atom, leaves);
  const size_t width = leaves->parts.count;
  Atom *all =
      builder_tuple(&converter->builder, ir_atoms(ir, width, leaves->parts.items), pattern->span);
  convert_deliver(converter, all, matched->exit, pattern->span);
  converter->builder.hole = after;
  VECTOR_EACH (i, &leaves->parts)
    leaves->parts.items[i] =
        delay_selection(converter, matched->variable, OPERATION(FIELD, .width = width, .index = i),
                        pattern->span, leaves->binders.items[i]->span);
}

void convert_pattern(Converter *converter, const Pattern *pattern, Atom *atom) {
  Leaves leaves = {0};
  if (!converter->is_lazy || pattern->kind != PATTERN_TUPLE)
    take_apart(converter, pattern, atom, &leaves);
  else if (is_flat(pattern))
    select_names(converter, pattern, atom, &leaves);
  else
    select_leaves(converter, pattern, atom, &leaves);
  VECTOR_EACH (i, &leaves.binders)
    convert_bind(converter, leaves.binders.items[i], leaves.parts.items[i]);
}
