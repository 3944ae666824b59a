// Lets `callcc` capture a continuation that is on the C stack. A call that may reach it is still a
// native call. A capture makes each such call return a mark, and its caller then pushes a heap
// frame for what it had left to do, and returns the mark in turn.
//
//   f(a) -> k     =>    f(a) -> k.2
//   cont k(x):          cont k.2(t):
//                       if is_unwinding(t)
//                         frame(t)
//                       else
//                         k(t)
//                       cont frame(y):
//                         k(y)
//                       cont k(x):
//
// outline.c then makes a function of `k`, and a heap frame of `frame`.
//
// With nothing on the C stack there is nothing to unwind. Then a capture is immediate, and a call
// that is about to capture pushes its frame beforehand.
#include "closure/steps.h"
#include "cps/builder.h"
#include "opt/effects.h"

typedef struct {
  Ir *ir;
  Effects *effects;
  Table *outlines;
  bool changed;
} Chooser;

// The runtime passes extra arguments on from a native frame, which could not be unwound.
static void split_call(void *context, Term **place) {
  Chooser *chooser = context;
  const Term *call = *place;
  if (call->kind != TERM_CALL)
    return;
  for (size_t count = call->operands.count - 2; count > 0; count--) {
    if (effects_of_step(chooser->effects, call, count - 1, EFFECT_CAPTURE)) {
      *place = builder_split_call(chooser->ir, *place, count);
      place = &(*place)->next;
      chooser->changed = true;
    }
  }
}

bool frames_split_calls(Ir *ir, Arena *scratch) {
  Chooser chooser = {ir, effects_for_captures(ir, scratch), NULL, false};
  if (chooser.effects != NULL)
    ir_rewrite(&ir->main->body, split_call, &chooser);
  return chooser.changed;
}

// Binds a label that is to be a heap frame, which goes on at `rest`.
static Label *add_frame(Chooser *chooser, Builder *builder, Label *rest, Span span) {
  Ir *ir = chooser->ir;
  Atom *value = ir_variable_like(ir, rest->parameters.items[0]);
  Label *frame = builder_label(builder, "frame", ATOMS(ir, value), span);
  frame->body = ir_jump(ir, rest, ATOMS(ir, value), span);
  *(Outline *)table_at(chooser->outlines, frame->id) = OUTLINE_FRAME;
  *(Outline *)table_at(chooser->outlines, rest->id) = OUTLINE_FUNCTION;
  return frame;
}

// Leaves the hole where the C stack is not empty, and returns the other.
static Term **fork_on_stack(Builder *builder, Span span) {
  const Fork fork = builder_if(builder, OPERATION(IS_STACK_EMPTY), NO_ATOMS, span);
  builder->hole = fork.no;
  return fork.yes;
}

static void prepare_call(Chooser *chooser, Term **place) {
  Ir *ir = chooser->ir;
  const Term *call = *place;
  const Span span = call->span;
  Builder builder = {ir, place};
  Label *frame = add_frame(chooser, &builder, call->label, span);
  if (ir_callee(call) != NULL && ir_callee(call)->captures)
    *fork_on_stack(&builder, span) =
        ir_call(ir, ir_atoms(ir, call->operands.count, call->operands.items), frame, span);
  Atom *result = builder_call(&builder, call->operands, span);
  const Fork fork = builder_if(&builder, OPERATION(IS_UNWINDING), ATOMS(ir, result), span);
  *fork.yes = ir_jump(ir, frame, ATOMS(ir, result), span);
  *fork.no = ir_jump(ir, call->label, ATOMS(ir, result), span);
}

static void prepare_capture(Chooser *chooser, Term **place) {
  Ir *ir = chooser->ir;
  Term *capture = *place;
  const Span span = capture->span;
  Builder builder = {ir, place};
  Label *rest = builder_label(&builder, "capture", ATOMS(ir, ir_value(ir, NULL, span)), span);
  rest->body = capture;
  Label *frame = add_frame(chooser, &builder, rest, span);
  *fork_on_stack(&builder, span) = ir_jump(ir, rest, ATOMS(ir, ir_singleton(ir, KIND_UNIT)), span);
  Atom *mark = builder_let(&builder, OPERATION(UNWIND), NO_ATOMS, span);
  builder_jump(&builder, frame, ATOMS(ir, mark), span);
}

static void choose(void *context, Term **place) {
  Chooser *chooser = context;
  if (ir_is(*place, PRIMITIVE_CAPTURE))
    prepare_capture(chooser, place);
  else if (effects_may_return_twice(chooser->effects, *place))
    prepare_call(chooser, place);
}

void frames_choose(Ir *ir, Table *outlines) {
  Chooser chooser = {ir, effects_for_captures(ir, outlines->arena), outlines, false};
  if (chooser.effects != NULL)
    ir_rewrite(&ir->main->body, choose, &chooser);
}
