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

// The entry takes over the old variable, whose `function` still tells which calls are direct.
static Function *split_function(Ir *ir, Function *worker) {
  Atom *escaping = worker->variable;
  worker->variable = ir_variable_like(ir, escaping);
  worker->variable->function = worker;
  Function *entry = make_entry(ir, worker, ATOMS(ir, worker->variable), 0);
  entry->variable = escaping;
  entry->runs_once = worker->runs_once && worker->parameters.count <= LAM_MAX_ARITY;
  worker->runs_once = false;
  return entry;
}

// An entry that is used once, and called at most once, is not made until that use. It waits in
// `unplaced`, so the paths that call the worker directly allocate nothing.
static void split_functions(Ir *ir, Term *fix, Table *unplaced) {
  for (size_t i = fix->functions.count; i-- > 0;) {
    Function *function = fix->functions.items[i];
    const Atom *variable = function->variable;
    if (function->sort != FUNCTION_LAMBDA || ir_is_known(function) ||
        (variable->calls == 0 && function->parameters.count <= LAM_MAX_ARITY))
      continue;
    Function *entry = split_function(ir, function);
    if (entry->runs_once && variable->uses == variable->calls + 1)
      *(Function **)table_at(unplaced, variable->id) = entry;
    else
      VECTOR_PUSH(ir->arena, &fix->functions, entry);
  }
}

static void rewrite(Ir *ir, Term **place, Table *unplaced) {
  Term *term = *place;
  if (term->kind == TERM_FIX)
    split_functions(ir, term, unplaced);
  for (size_t i = ir_callee(term) != NULL; i < term->operands.count; i++) {
    Function **entry = table_at(unplaced, term->operands.items[i]->id);
    if (*entry != NULL) {
      *place = ir_fix(ir, *entry, term);
      place = &(*place)->next;
      *entry = NULL;
    }
  }
  if (ir_callee(term) != NULL) {
    term->operands.items[0] = ir_callee(term)->variable;
  } else if (term->kind == TERM_CALL && term->operands.count - 1 > LAM_MAX_ARITY) {
    *place = term = builder_split_call(ir, term, LAM_MAX_ARITY);
    rewrite(ir, &term->label->body, unplaced);
    return;
  }
  IR_EACH_CHILD (child, term)
    rewrite(ir, child, unplaced);
}

bool entries_run(Ir *ir, Arena *scratch) {
  rewrite(ir, &ir->main->body, &TABLE_OF(Function *, scratch));
  return true;
}
