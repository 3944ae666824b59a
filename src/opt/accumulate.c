// Recursion under `::` or `+` becomes a tail call. A copy of the function takes what is waiting
// for its result as one more parameter: the cell whose tail is still to be set, or the sum so far.
//
// A continuation that is entered again would see the cell change, so the function must not reach
// `callcc`. Sums may be regrouped because integers have no bound, and no check is left to reorder.
// A recursion without end must still run out of stack, so the copy counts the levels that it saves.
#include "opt/copy.h"
#include "opt/effects.h"
#include "opt/passes.h"
#include "opt/returns.h"

typedef struct {
  Ir *ir;
  const Function *original;
  Function *helper;
  Primitive context;          // CONS or ADD
  Atom *waiting, *depth_left; // the helper's new parameters
} Accumulator;

// The operand beside the result, if the term is a recursive call under the accumulator's context.
static Atom *waiting_operand(const Accumulator *accumulator, const Term *call) {
  if (ir_callee(call) != accumulator->original || ir_is_exit(call->label))
    return NULL;
  const Atom *result = call->label->parameters.items[0];
  const Term *let = call->label->body;
  if (!ir_is(let, accumulator->context) || result->uses != 1 || let->operation.is_unfinished ||
      let->next->kind != TERM_JUMP || !ir_is_exit(let->next->label) ||
      let->next->operands.items[0] != let->result)
    return NULL;
  if (let->operands.items[1] == result)
    return let->operands.items[0];
  const bool commutes = accumulator->context == PRIMITIVE_ADD;
  return commutes && let->operands.items[0] == result ? let->operands.items[1] : NULL;
}

static bool has_site(const Accumulator *accumulator, Term *term) {
  IR_EACH_OWN_CHILD (child, term)
    if (has_site(accumulator, *child))
      return true;
  return waiting_operand(accumulator, term) != NULL;
}

static Atoms helper_call(const Accumulator *accumulator, const Term *call, Atom *waiting,
                         Atom *depth_left) {
  Ir *ir = accumulator->ir;
  Atoms operands = ATOMS(ir, accumulator->helper->variable);
  ir_append(ir, &operands, call->operands, 1);
  VECTOR_PUSH(ir->arena, &operands, waiting);
  VECTOR_PUSH(ir->arena, &operands, depth_left);
  return operands;
}

// Joins a value to what is waiting. For a cell that gives nothing, so the cell is returned.
static Atom *combine(const Accumulator *accumulator, Builder *builder, Atom *value, Span span) {
  const Atoms operands = ATOMS(builder->ir, accumulator->waiting, value);
  if (accumulator->context == PRIMITIVE_ADD)
    return builder_let(builder, OPERATION(ADD), operands, span);
  builder_let(builder, OPERATION(SET_TAIL), operands, span);
  return value;
}

static void return_combined(void *context, Builder *builder, Atom *value, Span span) {
  const Accumulator *accumulator = context;
  Atom *result = combine(accumulator, builder, value, span);
  builder_jump(builder, accumulator->helper->exit, ATOMS(builder->ir, result), span);
}

static Atom *count_level(const Accumulator *accumulator, Builder *builder, Span span) {
  Ir *ir = builder->ir;
  Atom *left = builder_let(builder, OPERATION(SUBTRACT),
                           ATOMS(ir, accumulator->depth_left, ir_small(ir, 1)), span);
  const Fork fork = builder_if(builder, OPERATION(SAME), ATOMS(ir, left, ir_small(ir, 0)), span);
  builder->hole = fork.yes;
  builder_fault(builder, OPERATION(OUT_OF_STACK), NO_ATOMS, span);
  builder->hole = fork.no;
  return left;
}

static void rewrite_site(const Accumulator *accumulator, Term **place, const Function *owner) {
  Ir *ir = accumulator->ir;
  const Term *call = *place;
  const Span span = call->span;
  Builder builder = {ir, place};
  Atom *waiting = waiting_operand(accumulator, call);
  Atom *depth_left = owner == accumulator->helper
                         ? count_level(accumulator, &builder, span)
                         : builder_let(&builder, OPERATION(DEPTH_LIMIT), NO_ATOMS, span);
  if (accumulator->context == PRIMITIVE_CONS)
    waiting = builder_let(&builder, OPERATION(CONS, .is_unfinished = true),
                          ATOMS(ir, waiting, ir_singleton(ir, KIND_NIL)), span);
  if (owner == accumulator->helper) {
    waiting = combine(accumulator, &builder, waiting, span);

  } else if (accumulator->context == PRIMITIVE_CONS) {
    builder_call(&builder, helper_call(accumulator, call, waiting, depth_left), span);
    builder_jump(&builder, owner->exit, ATOMS(ir, waiting), span);
    return;
  }
  builder_end(&builder,
              ir_call(ir, helper_call(accumulator, call, waiting, depth_left), owner->exit, span));
}

// A label's scope is rewritten before its body, so a site is seen while its context is whole.
static void rewrite(Accumulator *accumulator, Term **place, const Function *owner) {
  Term *term = *place;
  if (waiting_operand(accumulator, term) != NULL) {
    rewrite_site(accumulator, place, owner);
  } else if (term->kind != TERM_CALL && term->kind != TERM_JUMP) {
    IR_EACH_OWN_CHILD (child, term)
      rewrite(accumulator, child, owner);
  } else if (owner == accumulator->helper && ir_is_exit(term->label)) {
    if (ir_callee(term) == accumulator->original)
      term->operands =
          helper_call(accumulator, term, accumulator->waiting, accumulator->depth_left);
    else
      returns_rewrite(accumulator->ir, place, return_combined, accumulator);
  }
}

typedef struct {
  Copier copier;
  Effects *effects; // NULL if the program has no `callcc`
  bool changed;
} Search;

static Function *make_helper(Search *search, Function *function, Primitive context) {
  Ir *ir = search->copier.ir;
  Accumulator accumulator = {.ir = ir, .original = function, .context = context};
  if (!has_site(&accumulator, function->body) || !copier_afford(&search->copier, function->size))
    return NULL;
  Function *helper = accumulator.helper = copier_copy(&search->copier, function, false);
  accumulator.waiting = ir_value(ir, context == PRIMITIVE_ADD ? "sum" : "last", function->span);
  accumulator.depth_left = ir_value(ir, "depth_left", function->span);
  VECTOR_PUSH(ir->arena, &helper->parameters, accumulator.waiting);
  VECTOR_PUSH(ir->arena, &helper->parameters, accumulator.depth_left);
  rewrite(&accumulator, &helper->body, helper);
  rewrite(&accumulator, &function->body, function);
  return helper;
}

static void visit(void *context, Term **place) {
  Search *search = context;
  Term *fix = *place;
  for (size_t i = fix->kind == TERM_FIX ? fix->functions.count : 0; i-- > 0;) {
    Function *function = fix->functions.items[i];
    if (!function->is_recursive || function->size > LARGEST_COPY ||
        function->parameters.count + 2 > ARITY_LIMIT ||
        (search->effects != NULL && effects_of_function(search->effects, function, EFFECT_CAPTURE)))
      continue;
    Function *helper = make_helper(search, function, PRIMITIVE_CONS);
    if (helper == NULL)
      helper = make_helper(search, function, PRIMITIVE_ADD);
    if (helper != NULL)
      VECTOR_PUSH(search->copier.ir->arena, &fix->functions, helper);
    search->changed |= helper != NULL;
  }
}

bool accumulate_run(Ir *ir, Arena *scratch) {
  Search search = {copier_create(ir, scratch),
                   ir->has_capture ? effects_analyze(ir, scratch) : NULL, false};
  ir_rewrite(&ir->main->body, visit, &search);
  return search.changed;
}
