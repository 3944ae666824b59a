// A function's tail calls to itself become jumps to a label at its start.
//
//   fun f(n) =                        fun f(n) =
//     let t = subtract(n, 1)    =>      loop(n)
//     f(t) -> return                    cont loop(n.2):
//                                         let t = subtract(n.2, 1)
//                                         loop(t)
#include "opt/passes.h"
#include "opt/returns.h"

typedef struct {
  Ir *ir;
  const Function *function;
  Label *start;
  bool changed;
} Looper;

static void make_jump(void *context, Term **place) {
  Looper *looper = context;
  const Term *call = *place;
  if (ir_callee(call) != looper->function)
    return;
  if (looper->start == NULL)
    looper->start = ir_label(looper->ir, "loop", looper->function->parameters);
  *place = ir_jump(looper->ir, looper->start, ir_arguments(call), call->span);
}

static void make_loop(void *context, Function *function) {
  Looper *looper = context;
  Ir *ir = looper->ir;
  looper->function = function;
  looper->start = NULL;
  returns_each(function, make_jump, looper);
  if (looper->start == NULL)
    return;
  const Atoms parameters = ir_variables_like(ir, function->parameters, 0);
  looper->start->body = function->body;
  function->parameters = parameters;
  function->body = ir_bind_label(
      ir, looper->start,
      ir_jump(ir, looper->start, ir_atoms(ir, parameters.count, parameters.items), function->span));
  looper->changed = true;
}

bool loop_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  Looper looper = {.ir = ir};
  ir_each_function(ir, make_loop, &looper);
  return looper.changed;
}
