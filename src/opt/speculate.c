// A thunk of a little arithmetic is run at once whenever its inputs turn out, at run time, to be
// small integers already: then it is quick and cannot fault. This stops an accumulator from
// growing into a chain of thunks, where no analysis could prove it safe.
//
//   delay thunk =                       let n.2 = peek(n)
//     let n.2 = force(n)          =>    if is_small(n.2)
//     let t = subtract(n.2, 1)            let t = subtract(n.2, 1)
//     return(t)                           join(t)
//                                       else
//                                         delay thunk = ...
//                                         join(thunk)
#include "cps/builder.h"
#include "opt/copy.h"
#include "opt/passes.h"
#include "opt/thunks.h"

enum { LARGEST_SPECULATED = 16 };

typedef struct {
  Copier copier;
  bool changed;
} Speculator;

static bool is_arithmetic_only(const Term *term) {
  bool computes = false;
  for (; term->kind == TERM_LET; term = term->next) {
    if (!primitive_takes_integers(term->operation.primitive) && !ir_is(term, PRIMITIVE_FORCE))
      return false;
    computes |= primitive_is_pure(term->operation.primitive);
  }
  return computes && term->kind == TERM_JUMP;
}

typedef struct {
  Builder builder;
  Label *otherwise;
  Atoms tested;
} Attempt;

static void require_small(Attempt *attempt, Atom *atom, Span span) {
  Ir *ir = attempt->builder.ir;
  VECTOR_EACH (i, &attempt->tested)
    if (attempt->tested.items[i] == atom)
      return;
  VECTOR_PUSH(ir->arena, &attempt->tested, atom);
  const Fork fork = builder_if(&attempt->builder, OPERATION(IS_SMALL), ATOMS(ir, atom), span);
  *fork.no = ir_jump(ir, attempt->otherwise, NO_ATOMS, span);
  attempt->builder.hole = fork.yes;
}

// Writes the body again, with each force a peek and each check a test.
static void write_attempt(Attempt *attempt, Term *term, Label *join) {
  Builder *builder = &attempt->builder;
  while (term->kind == TERM_LET) {
    Term *let = term;
    const bool is_force = ir_is(let, PRIMITIVE_FORCE);
    term = let->next;
    for (size_t i = 0; !is_force && i < let->operands.count; i++)
      require_small(attempt, let->operands.items[i], let->span);
    if (ir_is_integer_check(let))
      continue;
    builder_add(builder, let);
    if (is_force) {
      let->operation = OPERATION(PEEK);
      let->result->kinds = builder->ir->any_kinds;
      require_small(attempt, let->result, let->span);
    }
  }
  builder_jump(builder, join, term->operands, term->span);
}

static void visit(void *context, Term **place) {
  Speculator *speculator = context;
  Ir *ir = speculator->copier.ir;
  Term *fix = *place;
  Function *thunk = thunks_lone(fix);
  if (thunk == NULL || thunk->size > LARGEST_SPECULATED || !is_arithmetic_only(thunk->body) ||
      !budget_spend(ir, thunk, 2 * thunk->size))
    return;
  Term *body = copier_copy(&speculator->copier, thunk, false)->body;
  Atom *variable = thunk->variable;
  thunk->variable = ir_variable_like(ir, variable);
  variable->kinds = ir->any_kinds;

  Builder builder = {ir, place};
  Label *join = builder_label(&builder, "join", ATOMS(ir, variable), thunk->span);
  join->body = fix->next;
  Label *delay = builder_label(&builder, "delay", NO_ATOMS, thunk->span);
  delay->body = fix;
  fix->next = ir_jump(ir, join, ATOMS(ir, thunk->variable), thunk->span);
  write_attempt(&(Attempt){builder, delay, NO_ATOMS}, body, join);
  speculator->changed = true;
}

bool speculate_run(Ir *ir, Arena *scratch) {
  Speculator speculator = {copier_create(ir, scratch), false};
  ir_rewrite(&ir->main->body, visit, &speculator);
  return speculator.changed;
}
