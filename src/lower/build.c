// Needs a plan; leaves its function as steps: a prologue that unpacks the free variables, and then
// the terms in the order that they run.
//
//   fun g(y) [x] =                    routine g(g, y)
//     let t = tuple(x, y, y)    =>      x = captured[0](g)
//     k(t)                              z = tuple[3]()
//     cont k(z):                        fill z with (x, y, y)
//                                       goto k
//                                     k:
//
// Every path ends in a transfer, so an `if` needs no `else`. The terms are used up: to spare moves,
// some are changed to assign a label's parameter.
#include "lower/lowerer.h"

// Beyond this depth the smaller branch goes in the body, which keeps nesting logarithmic.
enum { COMFORTABLE_DEPTH = 6 };

typedef struct {
  Lowerer *lowerer;
  Ir *ir;
  Layout *layout;
  Steps *steps;
  size_t depth;
} Writer;

static Step *operate(Writer *writer, Atom *result, Operation operation, Atoms operands, Span span) {
  const bool is_tried = primitive_info(operation.primitive)->slow_test != NULL &&
                        writer->lowerer->routine->style == STYLE_QUICK;
  return lower_add(writer->lowerer, writer->steps,
                   (Step){.kind = STEP_OPERATE,
                          .span = span,
                          .operation = operation,
                          .form = is_tried ? FORM_TRIED : FORM_GENERAL,
                          .result = result,
                          .operands = operands});
}

static void fill(Writer *writer, Operation reading, Atom *object, Atoms values, Span span) {
  Atoms operands = ATOMS(writer->ir, object);
  ir_append(writer->ir, &operands, values, 0);
  if (values.count > 0)
    lower_add(writer->lowerer, writer->steps,
              (Step){.kind = STEP_FILL, .span = span, .operation = reading, .operands = operands});
}

// They may hold each other, so all are made before any is filled.
static void build_fix(Writer *writer, const Term *fix) {
  VECTOR_EACH (i, &fix->functions) {
    const Plan *plan = layout_plan(writer->layout, fix->functions.items[i]);
    const Primitive maker = plan->storage == STORAGE_THUNK ? PRIMITIVE_THUNK : PRIMITIVE_CLOSURE;
    if (layout_is_allocated(plan))
      operate(writer, plan->function->variable, (Operation){maker, .width = plan->free.count},
              NO_ATOMS, plan->function->span)
          ->plan = plan;
  }
  VECTOR_EACH (i, &fix->functions) {
    const Plan *plan = layout_plan(writer->layout, fix->functions.items[i]);
    if (layout_is_allocated(plan))
      fill(writer, plan->storage == STORAGE_THUNK ? OPERATION(DELAYED) : OPERATION(CAPTURED),
           plan->function->variable, plan->free, plan->function->span);
  }
}

static void build_push(Writer *writer, const Term *let) {
  const Plan *plan = layout_plan(writer->layout, let->operands.items[0]->function);
  Atom *frame = ir_value(writer->ir, "frame", let->span);
  operate(writer, frame, OPERATION(FRAME, .width = plan->free.count), NO_ATOMS, let->span)->plan =
      plan;
  fill(writer, OPERATION(SAVED), frame, plan->free, let->span);
}

// A value that is only passed on to a join is put straight in that one's parameter.
static void pass_result_on(Term *let) {
  const Term *jump = let->next;
  if (jump->kind != TERM_JUMP || jump->label->is_loop || let->result->uses != 1)
    return;
  VECTOR_EACH (i, &jump->label->parameters)
    if (jump->operands.items[i] == let->result)
      let->result = jump->operands.items[i] = jump->label->parameters.items[i];
}

static void build_let(Writer *writer, Term *let) {
  const size_t width = let->operands.count;
  if (let->result != NULL && !lower_is_local(writer->lowerer, let->result))
    return;
  if (let->result != NULL)
    pass_result_on(let);
  if (ir_is(let, PRIMITIVE_PUSH)) {
    build_push(writer, let);
  } else if (ir_is(let, PRIMITIVE_DATA)) {
    Operation blank = let->operation;
    blank.primitive = PRIMITIVE_BLANK_DATA;
    operate(writer, let->result, blank, NO_ATOMS, let->span);
    fill(writer, OPERATION(DATA_FIELD), let->result, let->operands, let->span);
  } else if (!ir_is(let, PRIMITIVE_TUPLE)) {
    operate(writer, let->result, let->operation, let->operands, let->span);
  } else if (width == 2) {
    operate(writer, let->result, OPERATION(PAIR), let->operands, let->span);
  } else {
    operate(writer, let->result, OPERATION(BLANK_TUPLE, .width = width), NO_ATOMS, let->span);
    fill(writer, OPERATION(FIELD, .width = width), let->result, let->operands, let->span);
  }
}

// closure/frames.c puts this test first after each call that may reach `callcc`, and there it
// stays.
static bool is_unwinding_test(const Term *term) {
  return term->kind == TERM_IF && term->operation.primitive == PRIMITIVE_IS_UNWINDING;
}

static void build_call(Writer *writer, const Term *call) {
  Step step = {.kind = STEP_CALL, .span = call->span, .operands = call->operands};
  if (ir_callee(call) != NULL) {
    step.plan = layout_plan(writer->layout, ir_callee(call));
    step.operands = layout_arguments(writer->layout, step.plan, ir_arguments(call));
    for (size_t i = REGISTER_COUNT; i < step.operands.count; i++)
      operate(writer, NULL, OPERATION(PASS, .index = i - REGISTER_COUNT),
              ATOMS(writer->ir, step.operands.items[i]), call->span);
    if (step.operands.count > REGISTER_COUNT)
      step.operands.count = REGISTER_COUNT;
  }
  if (!ir_is_exit(call->label)) {
    step.result = call->label->parameters.items[0];
    step.may_unwind = is_unwinding_test(call->label->body);
  }
  lower_add(writer->lowerer, writer->steps, step);
  if (step.result != NULL)
    lower_add_goto(writer->lowerer, writer->steps, lower_block(writer->lowerer, call->label),
                   call->span);
}

static void build_jump(Writer *writer, const Term *jump) {
  Lowerer *lowerer = writer->lowerer;
  if (ir_is_exit(jump->label)) {
    lower_add(lowerer, writer->steps,
              (Step){.kind = STEP_RETURN, .span = jump->span, .operands = jump->operands});
    return;
  }
  lower_add_moves(lowerer, writer->steps, jump->label->parameters, jump->operands, jump->span);
  lower_add_goto(lowerer, writer->steps, lower_block(lowerer, jump->label), jump->span);
}

static size_t size_of(Term *term) {
  size_t size = 1;
  IR_EACH_OWN_CHILD (child, term)
    size += size_of(*child);
  return size;
}

// The test for a constructor looks at a tag and a header. Often one of them tells enough.
static Operation sharpened(const Ir *ir, const Term *test) {
  Operation operation = test->operation;
  if (operation.primitive != PRIMITIVE_IS_DATA || operation.width == 0)
    return operation;
  const Kinds kinds = test->operands.items[0]->kinds;
  const Kinds headed = ir->boxed_kinds | KIND_OTHER_DATA | KIND_STRING | KINDS_TUPLE;
  if (kinds_within(kinds, ir->boxed_kinds))
    operation.primitive = PRIMITIVE_IS_MADE_BY;
  else if (kinds_within(kinds & headed, primitive_acceptance(operation).certain))
    operation.primitive = PRIMITIVE_HAS_FIELDS;
  return operation;
}

static void build_term(Writer *writer, Term *term);

static void build_if(Writer *writer, Term *test) {
  const bool is_negated = !is_unwinding_test(test) && writer->depth >= COMFORTABLE_DEPTH &&
                          size_of(test->consequent) > size_of(test->alternative);
  Step *step = operate(writer, NULL, sharpened(writer->ir, test), test->operands, test->span);
  step->kind = STEP_IF;
  step->is_negated = is_negated;
  step->odds = is_unwinding_test(test) ? ODDS_RARE : ODDS_UNKNOWN;
  Writer inner = *writer;
  inner.steps = &step->body;
  inner.depth++;
  build_term(&inner, is_negated ? test->alternative : test->consequent);
  build_term(writer, is_negated ? test->consequent : test->alternative);
}

static void build_term(Writer *writer, Term *term) {
  switch (term->kind) {
  case TERM_LET:
    build_let(writer, term);
    build_term(writer, term->next);
    break;
  case TERM_FIX:
    build_fix(writer, term);
    build_term(writer, term->next);
    break;
  case TERM_LABEL:
    build_term(writer, term->next);
    lower_add_label(writer->lowerer, writer->steps, lower_block(writer->lowerer, term->label),
                    term->span);
    build_term(writer, term->label->body);
    break;
  case TERM_IF:
    build_if(writer, term);
    break;
  case TERM_CALL:
    build_call(writer, term);
    break;
  case TERM_JUMP:
    build_jump(writer, term);
    break;
  default:
    operate(writer, NULL, term->operation, term->operands, term->span);
  }
}

// Takes the free variables out of the closure, thunk or frame, and lets go of that.
static void unpack(Writer *writer, const Plan *plan, Atom *self) {
  static const Primitive readers[] = {[STORAGE_CLOSURE] = PRIMITIVE_CAPTURED,
                                      [STORAGE_THUNK] = PRIMITIVE_TAKE_DELAYED,
                                      [STORAGE_FRAME] = PRIMITIVE_SAVED};
  const Span span = plan->function->span;
  const Atoms operands = ATOMS(writer->ir, self);
  VECTOR_EACH (i, &plan->free)
    operate(writer, plan->free.items[i], (Operation){readers[plan->storage], .index = i}, operands,
            span);
  if (plan->storage == STORAGE_THUNK)
    operate(writer, NULL, OPERATION(ENTER), operands, span);
  if (plan->storage == STORAGE_FRAME)
    operate(writer, NULL, OPERATION(POP, .width = plan->free.count), operands, span);
}

static void build_prologue(Writer *writer, Routine *routine) {
  const Plan *plan = routine->plan;
  const Span span = plan->function->span;
  Atoms incoming = layout_arguments(writer->layout, plan, plan->function->parameters);
  if (layout_takes_self(plan) && !layout_is_allocated(plan))
    incoming.items[0] =
        ir_value(writer->ir, plan->storage == STORAGE_FRAME ? "frame" : "self", span);
  for (size_t i = REGISTER_COUNT; i < incoming.count; i++)
    operate(writer, incoming.items[i], OPERATION(RECEIVE, .index = i - REGISTER_COUNT), NO_ATOMS,
            span);
  if (incoming.count > REGISTER_COUNT)
    incoming.count = REGISTER_COUNT;
  routine->parameters = incoming;
  if (plan->storage != STORAGE_NONE && plan->storage != STORAGE_ARGUMENTS)
    unpack(writer, plan, incoming.items[0]);
}

// A function that starts by looping can take its arguments straight in the loop's variables.
static void receive_in_loop(Routine *routine, Term *start) {
  const Function *function = routine->plan->function;
  for (size_t i = 0; start->kind == TERM_JUMP && i < start->label->parameters.count; i++) {
    Atom **operand = &start->operands.items[i];
    for (size_t j = 0; j < function->parameters.count; j++) {
      const size_t place = j + layout_takes_self(routine->plan);
      if (place < routine->parameters.count && routine->parameters.items[place] == *operand &&
          (*operand)->uses == 1)
        routine->parameters.items[place] = *operand = start->label->parameters.items[i];
    }
  }
}

void lower_build(Lowerer *lowerer) {
  Routine *routine = lowerer->routine;
  Writer writer = {lowerer, lowerer->ir, lowerer->layout, &routine->steps, 1};
  build_prologue(&writer, routine);
  Term *body = routine->plan->function->body;
  if (body->kind == TERM_LABEL)
    receive_in_loop(routine, body->next);
  build_term(&writer, body);
}
