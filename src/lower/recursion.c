// A routine that calls itself in just one place needs no return address: whatever is live is in
// its slots already, so the call is a push and a jump, and a return pops while anything is pushed.
// Deep recursion then takes a third of the memory, and does not outrun the processor's own stack
// of return addresses.
//
//   t = call f(m) keeping 1 root          raise_roots[1]()
//   A                               =>    n = m
//   return r                              goto recur
//                                         resume:
//                                         lower_roots[1]()
//                                         A
//                                         if roots_above(bottom)
//                                           t = r
//                                           goto resume
//                                         return r
#include "lower/lowerer.h"

typedef struct {
  const Plan *plan;
  Step *call;
  size_t call_count;
  bool has_tail_call; // it would return past the frames that are pushed
} Survey;

static void survey_step(void *context, Step *step) {
  Survey *survey = context;
  if (step->kind != STEP_CALL)
    return;
  survey->has_tail_call |= step->result == NULL;
  if (step->plan == survey->plan && !step->is_fallback) {
    survey->call = step;
    survey->call_count++;
  }
}

static Survey survey_of(const Routine *routine) {
  Survey survey = {.plan = routine->plan};
  lower_each(routine->steps, survey_step, &survey);
  return survey;
}

void lower_choose_jump(Lowerer *lowerer) {
  const Survey survey = survey_of(lowerer->routine);
  if (survey.call_count == 1 && !survey.has_tail_call)
    survey.call->is_jump = true;
}

typedef struct {
  Lowerer *lowerer;
  const Step *call;
  Atom *bottom; // where the top of the stack of roots was when C called the routine
  Block *start, *resumption;
} Expander;

static void add_shift(Expander *expander, Steps *steps, Primitive direction) {
  lower_add(expander->lowerer, steps,
            (Step){.kind = STEP_OPERATE,
                   .span = expander->call->span,
                   .operation = {direction, .width = expander->call->height}});
}

static void expand_call(Expander *expander, Steps *steps) {
  Lowerer *lowerer = expander->lowerer;
  const Step *call = expander->call;
  add_shift(expander, steps, PRIMITIVE_RAISE_ROOTS);
  lower_add_moves(lowerer, steps, lowerer->routine->parameters, call->operands, call->span);
  lower_add_goto(lowerer, steps, expander->start, call->span);
  expander->start->edge_count++;
  lower_add_label(lowerer, steps, expander->resumption, call->span);
  add_shift(expander, steps, PRIMITIVE_LOWER_ROOTS);
}

static void add_pop(Expander *expander, Steps *steps, const Step *ending) {
  Lowerer *lowerer = expander->lowerer;
  Step *test = lower_add(lowerer, steps,
                         (Step){.kind = STEP_IF,
                                .span = ending->span,
                                .operation = OPERATION(ROOTS_ABOVE),
                                .odds = ODDS_EVEN,
                                .operands = ATOMS(lowerer->ir, expander->bottom),
                                .is_fallback = ending->is_fallback});
  lower_add_moves(lowerer, &test->body, ATOMS(lowerer->ir, expander->call->result),
                  ending->operands, ending->span);
  lower_add_goto(lowerer, &test->body, expander->resumption, ending->span);
  VECTOR_EACH (i, &test->body)
    test->body.items[i]->is_fallback = ending->is_fallback;
  expander->resumption->edge_count++;
}

static void expand(Expander *expander, Steps *result, Steps steps) {
  VECTOR_EACH (i, &steps) {
    Step *step = steps.items[i];
    const Steps body = step->body;
    step->body = (Steps){0};
    expand(expander, &step->body, body);
    if (step->kind == STEP_IF && step->odds == ODDS_UNKNOWN && !step->is_fallback)
      step->odds = ODDS_EVEN; // GCC takes a base case for a loop's exit, but each push has a pop
    if (step->kind == STEP_RETURN)
      add_pop(expander, result, step);
    if (step->is_jump)
      expand_call(expander, result);
    else
      VECTOR_PUSH(expander->lowerer->arena, result, step);
  }
}

void lower_expand_jump(Lowerer *lowerer) {
  Routine *routine = lowerer->routine;
  const Step *call = survey_of(routine).call;
  if (call == NULL || !call->is_jump)
    return;
  const Span span = routine->plan->function->span;
  Expander expander = {lowerer, call, ir_value(lowerer->ir, "bottom", span),
                       lower_named_block(lowerer, "recur"), lower_named_block(lowerer, "resume")};
  Steps steps = {0};
  lower_add(lowerer, &steps,
            (Step){.kind = STEP_OPERATE,
                   .span = span,
                   .operation = OPERATION(ROOTS_TOP),
                   .result = expander.bottom});
  lower_add_label(lowerer, &steps, expander.start, span);
  expand(&expander, &steps, routine->steps);
  routine->steps = steps;
}
