// `let` and `letrec`: a definition is typed one level deeper, and then generalised.
//
//   let id = \x. x in (id 1, id true)     Nothing outside sees the variable in `'a -> 'a`, so it is
//                                         still deeper than the `let`: each use gets a new one.
//
// `--let=subst` substitutes nothing. Every copy of a definition would get an instance of the same
// principal type, so it is enough to type the definition at its first use, if there is one, and to
// generalise it whatever its form. That takes linear time where copying takes exponential.
#include "types/infer.h"

#include "syntax/tree.h"
#include "types/record.h"
#include "types/scheme.h"
#include "types/unify.h"

struct Group {
  const Definition *definitions;
  size_t count;
  Level level; // of the `let`
};

// Whether evaluating the expression can make no reference and capture no continuation.
static bool is_syntactic_value(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
  case EXPRESSION_PREDEFINED:
  case EXPRESSION_INTEGER:
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_STRING:
  case EXPRESSION_CONSTRUCTOR:
  case EXPRESSION_LAMBDA:
    return true;
  case EXPRESSION_APPLY:
    if (!tree_is_construction(expression))
      return false;
    for (; expression->kind == EXPRESSION_APPLY; expression = expression->apply.function)
      if (!is_syntactic_value(expression->apply.argument))
        return false;
    return true;
  case EXPRESSION_TUPLE:
  case EXPRESSION_LIST:
    VECTOR_EACH (i, &expression->elements)
      if (!is_syntactic_value(expression->elements.items[i]))
        return false;
    return true;
  case EXPRESSION_MU:
    return is_syntactic_value(expression->mu.body);
  case EXPRESSION_UNARY: // a negative number
    return expression->unary.operand->kind == EXPRESSION_INTEGER;
  case EXPRESSION_BINARY:
    return expression->binary.operation == OPERATOR_CONS &&
           is_syntactic_value(expression->binary.left) &&
           is_syntactic_value(expression->binary.right);
  default:
    return false;
  }
}

static bool may_generalise(const Typing *typing, const Group *group) {
  if (!typing->program->uses_effects || typing->options.let_by_substitution)
    return true;
  for (size_t i = 0; i < group->count; i++)
    if (!is_syntactic_value(group->definitions[i].value))
      return false;
  return true;
}

// The names are assumed before the values are typed. The resolver has seen to it that only the
// values of a `letrec` use them.
static void infer_group(Typing *typing, const Group *group) {
  TypeStore *store = &typing->store;
  const Level level_of_use = store->level;
  const size_t outer_projections = typing->projections.count;
  const Map outer_variables = typing->variables;
  Type **types = ARENA_ARRAY(store->arena, Type *, group->count);

  typing->variables = (Map){0};
  store->level = may_generalise(typing, group) ? group->level + 1 : group->level;
  for (size_t i = 0; i < group->count; i++)
    types[i] = infer_pattern(typing, group->definitions[i].pattern);
  for (size_t i = 0; i < group->count; i++) {
    const Expression *value = group->definitions[i].value;
    unify(store, value->span, infer_expression(typing, value), types[i]);
  }
  infer_waiting_projections(typing, outer_projections);

  store->level = group->level;
  for (size_t i = 0; i < group->count; i++)
    scheme_generalise(store, types[i]);
  for (size_t i = 0; i < group->count; i++)
    record_schemes(typing, group->definitions[i].pattern);
  store->level = level_of_use;
  typing->variables = outer_variables;
}

// Leaves the group to be typed at the first use of one of its names.
static void postpone(Typing *typing, const Group *group) {
  Binders binders = {0};
  for (size_t i = 0; i < group->count; i++)
    tree_pattern_binders(typing->store.arena, group->definitions[i].pattern, &binders);
  VECTOR_EACH (i, &binders)
    typing->assumptions[binders.items[i]->index].group = group;
}

void infer_definitions(Typing *typing, const Expression *let, bool on_demand) {
  const Definitions *definitions = &let->let.definitions;
  const size_t group_size = let->kind == EXPRESSION_LETREC ? definitions->count : 1;
  for (size_t first = 0; first < definitions->count; first += group_size) {
    Group *group = ARENA_NEW(typing->store.arena, Group);
    *group = (Group){&definitions->items[first], group_size, typing->store.level};
    if (on_demand)
      postpone(typing, group);
    else
      infer_group(typing, group);
  }
}

Type *infer_name(Typing *typing, const Binder *binder) {
  const Assumption *assumption = &typing->assumptions[binder->index];
  if (assumption->type == NULL)
    infer_group(typing, assumption->group);
  return scheme_instantiate(&typing->store, assumption->type);
}
