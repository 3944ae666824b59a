// A known function can take its arguments in any way, but a closure's code has one fixed
// prototype. A function that needs both is split in two: a known worker, and a small entry that
// escapes in its place.
//
//   fun f(n) = ...          fun f(n) = ...
//   f(1) -> k         =>    fun f_entry(n.2) =
//   cont k(t):                f(n.2) -> return
//   return(f)               f(1) -> k
//                           cont k(t):
//                           return(f_entry)
#include "closure/steps.h"
#include "cps/builder.h"
#include "cps/edit.h"

#include "lambda.h"

// An entry that takes the worker's parameters after those that are given, as many at a time as it
// may.
static Function *make_entry(Ir *ir, const Function *worker, Atoms given) {
  const size_t first = given.count;
  const Atoms all = worker->parameters;
  const size_t end = all.count - first > LAM_MAX_ARITY ? first + LAM_MAX_ARITY : all.count;
  const Atoms parameters = ir_variables_like(ir, (Atoms){all.items, end, 0}, first);
  Function *entry =
      ir_function(ir, FUNCTION_LAMBDA, worker->variable->name, parameters, worker->span);
  ir_append(ir, &given, parameters, 0);
  if (end == all.count) {
    entry->body = edit_forward(ir, worker, given, entry->exit, worker->span);
  } else {
    Function *rest = make_entry(ir, worker, given);
    entry->body = ir_fix(ir, rest, ir_jump(ir, entry->exit, ATOMS(ir, rest->variable), rest->span));
  }
  return entry;
}

// The entry takes over the old variable, whose `function` still tells which calls are direct.
static Function *split_function(Ir *ir, Function *worker) {
  Atom *escaping = worker->variable;
  worker->variable = ir_variable_like(ir, escaping);
  worker->variable->function = worker;
  Function *entry = make_entry(ir, worker, NO_ATOMS);
  entry->variable = escaping;
  if (escaping->name != NULL)
    escaping->name = arena_format(ir->arena, "%s_entry", escaping->name);
  return entry;
}

static void split_functions(Ir *ir, Term *fix) {
  for (size_t i = fix->functions.count; i-- > 0;) {
    Function *function = fix->functions.items[i];
    if (function->sort == FUNCTION_LAMBDA && !ir_is_known(function) &&
        (function->variable->calls > 0 || function->parameters.count > LAM_MAX_ARITY)) {
      Function *entry = split_function(ir, function);
      VECTOR_PUSH(ir->arena, &fix->functions, entry);
    }
  }
}

static void rewrite(Ir *ir, Term **place) {
  Term *term = *place;
  if (term->kind == TERM_FIX)
    split_functions(ir, term);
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
