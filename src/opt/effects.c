// Needs a program; leaves the effects of each function, and of calling or forcing each group.
// These are the nodes of a graph, and effects spread along its edges from callee to caller.
#include "opt/effects.h"

#include "opt/flow.h"

typedef struct Node {
  unsigned effects;
  VECTOR(struct Node *) callers;
} Node;

struct Effects {
  Arena *arena;
  const Ir *ir;
  Flow *flow;
  Table functions, groups;
};

static void spread(Node *node, unsigned effects) {
  if ((effects & ~node->effects) == 0)
    return;
  node->effects |= effects;
  VECTOR_EACH (i, &node->callers)
    spread(node->callers.items[i], effects);
}

static Node *function_node(Effects *effects, const Function *function) {
  return table_at(&effects->functions, function->variable->id);
}

// The effects of `node` now. If `caller` is given, it also gets those that come later.
static unsigned consult(Effects *effects, Node *node, Node *caller) {
  if (caller != NULL)
    VECTOR_PUSH(effects->arena, &node->callers, caller);
  return node->effects;
}

static unsigned consult_groups(Effects *effects, FlowGroups groups, Node *caller) {
  unsigned found = 0;
  VECTOR_EACH (i, &groups)
    found |= consult(effects, table_at(&effects->groups, groups.items[i]), caller);
  return found;
}

static unsigned step_effects(Effects *effects, const Term *call, size_t index, Node *caller) {
  const Atom *callee = call->operands.items[0];
  const Function *known = callee->function;
  if (known != NULL && index < known->parameters.count)
    return index + 1 < known->parameters.count
               ? 0
               : consult(effects, function_node(effects, known), caller);
  const Kinds applied = flow_kinds(effects->flow, callee, index) & effects->ir->any_kinds;
  const bool is_checked = index == 0 || kinds_within(applied, KIND_FUNCTION | KIND_THUNK);
  return consult_groups(effects, flow_groups(effects->flow, callee, index, KIND_FUNCTION), caller) |
         (is_checked ? 0U : EFFECT_FAULT);
}

static unsigned force_effects(Effects *effects, const Atom *atom, Node *caller) {
  if (effects->ir->has_cyclic_data)
    return EFFECT_FAULT; // any thunk may turn out to need itself
  if (atom->function != NULL)
    return consult(effects, function_node(effects, atom->function), caller);
  return consult_groups(effects, flow_groups(effects->flow, atom, 0, KIND_THUNK), caller);
}

static unsigned term_effects(Effects *effects, const Term *term, Node *caller) {
  unsigned found = 0;
  for (size_t i = 0; term->kind == TERM_CALL && i + 1 < term->operands.count; i++)
    found |= step_effects(effects, term, i, caller);
  if (ir_is(term, PRIMITIVE_FORCE))
    return force_effects(effects, term->operands.items[0], caller);
  if (ir_is(term, PRIMITIVE_CAPTURE))
    return EFFECT_CAPTURE;
  return ir_may_fault(term) ? EFFECT_FAULT : found;
}

static void walk(Effects *effects, Term *term, Node *owner);

static void walk_function(Effects *effects, const Function *function) {
  Node *node = function_node(effects, function);
  if (!ir_is_known(function)) {
    Node *group = table_at(&effects->groups, flow_group_of(effects->flow, function));
    spread(group, consult(effects, node, group));
  }
  walk(effects, function->body, node);
}

static void walk(Effects *effects, Term *term, Node *owner) {
  spread(owner, term_effects(effects, term, owner));
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    walk_function(effects, term->functions.items[i]);
  IR_EACH_OWN_CHILD (child, term)
    walk(effects, *child, owner);
}

Effects *effects_analyze(Ir *ir, Arena *scratch) {
  Effects *effects = ARENA_NEW(scratch, Effects);
  *effects = (Effects){scratch, ir, flow_of(ir), TABLE_OF(Node, scratch), TABLE_OF(Node, scratch)};
  walk(effects, ir->main->body, function_node(effects, ir->main));
  return effects;
}

Effects *effects_for_captures(Ir *ir, Arena *scratch) {
  return ir->has_capture ? effects_analyze(ir, scratch) : NULL;
}

bool effects_may_return_twice(Effects *effects, const Term *term) {
  return effects != NULL && term->kind == TERM_CALL && !ir_is_exit(term->label) &&
         effects_of_term(effects, term, EFFECT_CAPTURE);
}

bool effects_of_function(Effects *effects, const Function *function, Effect effect) {
  return (function_node(effects, function)->effects & effect) != 0;
}

bool effects_of_term(Effects *effects, const Term *term, Effect effect) {
  return (term_effects(effects, term, NULL) & effect) != 0;
}

bool effects_of_step(Effects *effects, const Term *call, size_t index, Effect effect) {
  return (step_effects(effects, call, index, NULL) & effect) != 0;
}
