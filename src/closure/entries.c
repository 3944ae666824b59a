// A known function can take its arguments in any way, but a closure's code has one fixed
// prototype. A function that needs both is split in two: a known worker, and a small entry that
// escapes in its place.
#include "closure/steps.h"
#include "cps/builder.h"

#include "lambda.h"

// An entry that takes the worker's parameters from `first` on, as many at a time as it may.
static Function *make_entry(Ir *ir, const Function *worker, Atoms call, size_t first) {
  const Atoms all = worker->parameters;
  const size_t end = all.count - first > LAM_MAX_ARITY ? first + LAM_MAX_ARITY : all.count;
  const Atoms parameters = ir_variables_like(ir, (Atoms){all.items, end, 0}, first);
  Function *entry =
      ir_function(ir, FUNCTION_LAMBDA, worker->variable->name, parameters, worker->span);
  VECTOR_EACH (i, &parameters) // what the worker ignores, a partial application must not keep
    VECTOR_PUSH(ir->arena, &call,
                all.items[first + i]->uses > 0 ? parameters.items[i] : ir_singleton(ir, KIND_UNIT));
  if (end == all.count) {
    entry->body = ir_call(ir, call, entry->exit, worker->span);
  } else {
    Function *rest = make_entry(ir, worker, call, end);
    entry->body = ir_fix(ir, rest, ir_jump(ir, entry->exit, ATOMS(ir, rest->variable), rest->span));
  }
  return entry;
}

static void split_function(Ir *ir, Term *fix, Function *worker) {
  Atom *escaping = worker->variable;
  worker->variable = ir_variable_like(ir, escaping);
  worker->variable->function = worker;
  Function *entry = make_entry(ir, worker, ATOMS(ir, worker->variable), 0);
  entry->variable = escaping; // `escaping->function` still tells which calls are direct
  entry->runs_once = worker->runs_once && worker->parameters.count <= LAM_MAX_ARITY;
  worker->runs_once = false;
  VECTOR_PUSH(ir->arena, &fix->functions, entry);
}

static void rewrite(Ir *ir, Term **place) {
  Term *term = *place;
  const size_t count = term->kind == TERM_FIX ? term->functions.count : 0;
  for (size_t i = 0; i < count; i++) {
    Function *function = term->functions.items[i];
    if (function->sort == FUNCTION_LAMBDA && !ir_is_known(function) &&
        (function->variable->calls > 0 || function->parameters.count > LAM_MAX_ARITY))
      split_function(ir, term, function);
  }
  if (ir_callee(term) != NULL) {
    term->operands.items[0] = ir_callee(term)->variable;
  } else if (term->kind == TERM_CALL && term->operands.count - 1 > LAM_MAX_ARITY) {
    *place = term = builder_split_call(ir, term, LAM_MAX_ARITY);
    rewrite(ir, &term->label->body);
    return;
  }
  IR_EACH_CHILD (child, term)
    rewrite(ir, child);
}

bool entries_run(Ir *ir, Arena *scratch) {
  (void)scratch;
  rewrite(ir, &ir->main->body);
  return true;
}
