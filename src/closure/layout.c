// Finds each function's free variables, and where it keeps them.
//
//   fun f(a) =                    fun f(a) =
//     fun g(b) = ...a...    =>      closure g [a]
//     return(g)                     return(g)
//                                 fun g(b) [a] = ...a...
//
// A closure is filled by the function around it, so that one needs its variables too. A function
// that takes them as arguments passes the need on to its callers instead. One that would need
// too many arguments gets a closure after all.
#include "closure/layout.h"

#include "opt/thunks.h"

typedef struct {
  Layout *layout;
  Map members;   // of pairs of a function and a variable that it needs
  Table callers; // of each function that is given its free variables: those that give them
} Solver;

Plan *layout_plan(Layout *layout, const Function *function) {
  return table_at(&layout->plans, function->variable->id);
}

bool layout_is_allocated(const Plan *plan) {
  return plan->storage == STORAGE_CLOSURE || plan->storage == STORAGE_THUNK;
}

bool layout_takes_self(const Plan *plan) {
  return !plan->is_known || plan->storage == STORAGE_CLOSURE;
}

Atoms layout_arguments(Layout *layout, const Plan *plan, Atoms arguments) {
  Atoms all = {0};
  if (layout_takes_self(plan))
    VECTOR_PUSH(layout->arena, &all, plan->function->variable);
  VECTOR_EACH (i, &arguments)
    VECTOR_PUSH(layout->arena, &all, arguments.items[i]);
  for (size_t i = 0; plan->storage == STORAGE_ARGUMENTS && i < plan->free.count; i++)
    VECTOR_PUSH(layout->arena, &all, plan->free.items[i]);
  return all;
}

static bool is_given_by_callers(const Plan *plan) {
  return plan->storage == STORAGE_ARGUMENTS || plan->storage == STORAGE_FRAME;
}

static Functions *callers_of(Solver *solver, const Function *function) {
  return table_at(&solver->callers, function->variable->id);
}

static bool is_new(Solver *solver, const Function *function, Atom *variable) {
  const uint32_t key[] = {function->variable->id, variable->id};
  void **place = map_place(solver->layout->arena, &solver->members, key, sizeof key);
  const bool was_absent = *place == NULL;
  *place = variable;
  return was_absent;
}

static void need(Solver *solver, Function *user, Atom *variable);

static void give_closure(Solver *solver, Plan *plan) {
  const Functions *callers = callers_of(solver, plan->function);
  plan->storage = STORAGE_CLOSURE;
  VECTOR_EACH (i, &plan->free)
    need(solver, nesting_parent(solver->layout->nesting, plan->function), plan->free.items[i]);
  VECTOR_EACH (i, callers)
    need(solver, callers->items[i], plan->function->variable);
}

// A few arguments in slots cost less than a closure, unless they are passed again and again.
static bool has_too_many_arguments(const Plan *plan) {
  const size_t most = plan->function->is_recursive ? REGISTER_COUNT : 2 * REGISTER_COUNT;
  return plan->free.count > 1 && plan->free.count + plan->function->parameters.count > most;
}

static void add_free(Solver *solver, Plan *plan, Atom *variable) {
  const Functions *callers = callers_of(solver, plan->function);
  VECTOR_PUSH(solver->layout->arena, &plan->free, variable);
  if (!is_given_by_callers(plan))
    need(solver, nesting_parent(solver->layout->nesting, plan->function), variable);
  else if (plan->storage == STORAGE_ARGUMENTS && has_too_many_arguments(plan))
    give_closure(solver, plan);
  else
    VECTOR_EACH (i, callers)
      need(solver, callers->items[i], variable);
}

// Notes that the user needs a variable. To call a function that is given its free variables, it
// needs those instead.
static void need(Solver *solver, Function *user, Atom *variable) {
  const Site *site = nesting_site(solver->layout->nesting, variable);
  if (site->is_static || variable == user->variable)
    return;
  const Plan *callee =
      variable->function == NULL ? NULL : layout_plan(solver->layout, variable->function);
  if (callee != NULL && is_given_by_callers(callee)) {
    VECTOR_PUSH(solver->layout->arena, callers_of(solver, variable->function), user);
    VECTOR_EACH (i, &callee->free)
      need(solver, user, callee->free.items[i]);
  } else if (site->owner != user && is_new(solver, user, variable)) {
    add_free(solver, layout_plan(solver->layout, user), variable);
  }
}

static void solve(Layout *layout) {
  Solver solver = {.layout = layout, .callers = TABLE_OF(Functions, layout->arena)};
  const Nesting *nesting = layout->nesting;
  VECTOR_EACH (i, &nesting->functions)
    layout_plan(layout, nesting->functions.items[i])->free.count = 0;
  VECTOR_EACH (i, &nesting->functions) {
    const Function *function = nesting->functions.items[i];
    if (function != layout->ir->main)
      need(&solver, nesting_parent(layout->nesting, function), function->variable);
  }
  VECTOR_EACH (i, &nesting->shared) {
    const Functions users = nesting_site(layout->nesting, nesting->shared.items[i])->users;
    VECTOR_EACH (user, &users)
      need(&solver, users.items[user], nesting->shared.items[i]);
  }
}

static Storage first_choice(Layout *layout, const Function *function, bool is_known) {
  if (function->sort != FUNCTION_LAMBDA)
    return function->sort == FUNCTION_THUNK ? STORAGE_THUNK : STORAGE_FRAME;
  if (nesting_site(layout->nesting, function->variable)->is_static)
    return STORAGE_NONE;
  return is_known ? STORAGE_ARGUMENTS : STORAGE_CLOSURE;
}

Layout *layout_create(const Ir *ir, Arena *arena) {
  Layout *layout = ARENA_NEW(arena, Layout);
  *layout = (Layout){arena, ir, nesting_analyze(ir, arena), TABLE_OF(Plan, arena)};
  VECTOR_EACH (i, &layout->nesting->functions) {
    Function *function = layout->nesting->functions.items[i];
    const bool is_known = function != ir->main && ir_is_known(function);
    *layout_plan(layout, function) = (Plan){.function = function,
                                            .storage = first_choice(layout, function, is_known),
                                            .is_known = is_known};
  }
  // The first solution settles who gets a closure, but leaves callers with variables that they
  // took on before that was settled.
  solve(layout);
  solve(layout);
  layout_widths(layout);
  VECTOR_EACH (i, &layout->nesting->functions) {
    Plan *plan = layout_plan(layout, layout->nesting->functions.items[i]);
    plan->selection = plan->free.count == 1 ? thunks_selection(plan->function) : NULL;
  }
  return layout;
}
