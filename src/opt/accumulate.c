// Recursion under a constructor or `+` becomes a tail call. A copy of the function takes what is
// waiting for its result as more parameters: the hole that is still to be filled, or the sum so
// far.
//
//   fun f(n) =                      fun f.2(n, last, word, depth_left) =
//     f(m) -> k               =>      let t = cons(n, [])
//     cont k(t):                      fill_hole(last, word, t)
//     let t.2 = cons(n, t)            f.2(m, t, 1, ...) -> return
//     return(t.2)
//
// A continuation that is entered again would see the cell change, so the function must not reach
// `callcc`. Sums may be regrouped because integers have no bound, and no check is left to reorder.
// A recursion without end must still run out of stack, so the copy counts the levels that it saves.
#include "opt/copy.h"
#include "opt/effects.h"
#include "opt/holes.h"
#include "opt/passes.h"
#include "opt/returns.h"

typedef struct {
  Ir *ir;
  const Function *original;
  Function *helper;
  bool sums;     // or else it fills holes
  Atoms waiting; // the helper's new parameters: the sum, or the cell and the word of the hole
  Atom *depth_left;
  Replacements *copies;
} Accumulator;

// What is added to a call's result, if its continuation only returns that sum; else NULL.
static Atom *addend_of(const Term *call) {
  const Atom *result = call->label->parameters.items[0];
  const Term *let = call->label->body;
  if (!ir_is(let, PRIMITIVE_ADD) || result->uses != 1 || !ir_returns(let->next, let->result))
    return NULL;
  Atom *const *operands = let->operands.items;
  return operands[1] == result ? operands[0] : operands[0] == result ? operands[1] : NULL;
}

static bool is_site(const Accumulator *accumulator, const Term *call) {
  if (ir_callee(call) != accumulator->original || ir_is_exit(call->label))
    return false;
  return accumulator->sums ? addend_of(call) != NULL : holes_awaits(call);
}

static bool has_site(const Accumulator *accumulator, Term *term) {
  IR_EACH_OWN_CHILD (child, term)
    if (has_site(accumulator, *child))
      return true;
  return is_site(accumulator, term);
}

static Atoms helper_call(const Accumulator *accumulator, const Term *call, Atoms waiting,
                         Atom *depth_left) {
  Ir *ir = accumulator->ir;
  Atoms operands = ATOMS(ir, accumulator->helper->variable);
  ir_append(ir, &operands, call->operands, 1);
  ir_append(ir, &operands, waiting, 0);
  VECTOR_PUSH(ir->arena, &operands, depth_left);
  return operands;
}

// Joins a value to what is waiting. Filling a hole gives nothing, and no one reads the result then.
static Atom *combine(const Accumulator *accumulator, Builder *builder, Atom *value, Span span) {
  Atoms operands = {0};
  ir_append(builder->ir, &operands, accumulator->waiting, 0);
  VECTOR_PUSH(builder->ir->arena, &operands, value);
  if (accumulator->sums)
    return builder_let(builder, OPERATION(ADD), operands, span);
  builder_let(builder, OPERATION(FILL_HOLE), operands, span);
  return ir_singleton(builder->ir, KIND_UNIT);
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
  const bool is_inner = owner == accumulator->helper;
  Builder builder = {ir, place};
  Atom *depth_left = is_inner ? count_level(accumulator, &builder, span)
                              : builder_let(&builder, OPERATION(DEPTH_LIMIT), NO_ATOMS, span);
  const Holed holed = accumulator->sums ? (Holed){addend_of(call), NULL, NULL}
                                        : holes_build(&builder, call, accumulator->copies);
  Atom *joined = is_inner ? combine(accumulator, &builder, holed.whole, span) : holed.whole;
  const Atoms waiting = accumulator->sums ? ATOMS(ir, joined) : ATOMS(ir, holed.cell, holed.word);
  const Atoms operands = helper_call(accumulator, call, waiting, depth_left);
  if (is_inner || accumulator->sums) {
    builder_end(&builder, ir_call(ir, operands, owner->exit, span));
  } else {
    builder_call(&builder, operands, span);
    builder_jump(&builder, owner->exit, ATOMS(ir, holed.whole), span);
  }
}

// A label's scope is rewritten before its body, so a site is seen while its context is whole.
static void rewrite(Accumulator *accumulator, Term **place, const Function *owner) {
  Term *term = *place;
  if (is_site(accumulator, term)) {
    rewrite_site(accumulator, place, owner);
  } else if (!ir_is_transfer(term)) {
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
  Replacements copies;
  Effects *effects; // NULL if the program has no `callcc`
  bool changed;
} Search;

static Function *make_helper(Search *search, Function *function, bool sums) {
  Ir *ir = search->copier.ir;
  Accumulator accumulator = {
      .ir = ir, .original = function, .sums = sums, .copies = &search->copies};
  if (!has_site(&accumulator, function->body) || !budget_spend(ir, function, function->size))
    return NULL;
  Function *helper = accumulator.helper = copier_copy(&search->copier, function, false);
  const Span span = function->span;
  accumulator.waiting = sums ? ATOMS(ir, ir_value(ir, "sum", span))
                             : ATOMS(ir, ir_value(ir, "last", span), ir_value(ir, "word", span));
  accumulator.depth_left = ir_value(ir, "depth_left", span);
  ir_append(ir, &helper->parameters, accumulator.waiting, 0);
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
        function->parameters.count + 3 > ARITY_LIMIT ||
        (search->effects != NULL && effects_of_function(search->effects, function, EFFECT_CAPTURE)))
      continue;
    Function *helper = make_helper(search, function, !holes_suit(function));
    if (helper != NULL)
      VECTOR_PUSH(search->copier.ir->arena, &fix->functions, helper);
    search->changed |= helper != NULL;
  }
}

bool accumulate_run(Ir *ir, Arena *scratch) {
  Search search = {copier_create(ir, scratch), replacements_create(scratch),
                   effects_for_captures(ir, scratch), false};
  ir_rewrite(&ir->main->body, visit, &search);
  return search.changed;
}
