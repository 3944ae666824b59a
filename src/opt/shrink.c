// The rewrites that never make a program larger: folding, dropping dead code and proven checks, and
// inlining each function, label or thunk that is used once. It also leaves every call of a known
// function with exactly that function's arguments.
//
//   fun f(x) =             =>    g(3) -> return
//     let t = add(x, 1)
//     return(t)
//   f(2) -> k
//   cont k(y):
//   g(y) -> return
//
// One walk. A scope is walked before the definitions that it binds, so by then it is known which
// are live, and those that were inlined have been walked at their one use. `uses` is kept as an
// upper bound, which is all that "used once" needs.
#include "cps/edit.h"
#include "opt/passes.h"
#include "opt/shrinker.h"
#include "opt/thunks.h"

// Labels wait here until control leaves the straight line, and are bound only then. So their
// bodies know everything that was checked on the way.
typedef struct Pending {
  Term *binding;
  const struct Pending *outer;
} Pending;

static Term *shrink(Shrinker *shrinker, Term *term, const Pending *pending);

Atom *shrinker_resolve(Shrinker *shrinker, Atom *atom) {
  for (Atom *next; (next = shrinker_note(shrinker, atom->id)->facts.replacement) != NULL;) {
    atom = next;
    shrinker->changed = true;
  }
  return atom;
}

static Label *resolve_label(Shrinker *shrinker, Label *label) {
  const ShrinkNote *note = shrinker_note(shrinker, label->id);
  return note->target == NULL ? label : note->target;
}

static void substitute(Shrinker *shrinker, const Atom *variable, Atom *atom) {
  shrinker_note(shrinker, variable->id)->facts.replacement = atom;
  edit_inherit(atom, variable);
  if (atom->sort == ATOM_VARIABLE && atom->name == NULL && variable->name != NULL &&
      shrinker->ir->program->dialect != DIALECT_PURE) { // there, results show parameters' names
    ir_name_after(atom, variable);
  }
  shrinker->changed = true;
}

static void redirect(Shrinker *shrinker, const Label *label, Label *target) {
  shrinker_note(shrinker, label->id)->target = target;
  edit_inherit_label(target, label);
  shrinker->changed = true;
}

// The term goes into the output, so what it names is live.
static Term *keep(Shrinker *shrinker, Term *term) {
  VECTOR_EACH (i, &term->operands) {
    const Atom *atom = term->operands.items[i];
    ShrinkNote *note = shrinker_note(shrinker, atom->id);
    if (!note->is_live && note->queue != NULL)
      VECTOR_PUSH(shrinker->notes.arena, note->queue, atom->function);
    note->is_live = true;
  }
  if (ir_is_transfer(term))
    shrinker_note(shrinker, term->label->id)->is_live = true;
  return term;
}

static Term *shrink_stretch(Shrinker *shrinker, Term *term, const Pending *pending) {
  const size_t outer = shrinker->stretch;
  shrinker->stretch = ++shrinker->stretch_count;
  term = shrink(shrinker, term, pending);
  shrinker->stretch = outer;
  return term;
}

static Term *shrink_region(Shrinker *shrinker, Term *body, bool may_repeat) {
  const size_t outer = shrinker->region;
  if (may_repeat)
    shrinker->region = ++shrinker->region_count;
  body = shrink_stretch(shrinker, body, NULL);
  shrinker->region = outer;
  return body;
}

static Term *bind_pending(Shrinker *shrinker, Term *term, const Pending *pending) {
  for (; pending != NULL; pending = pending->outer) {
    Label *label = pending->binding->label;
    if (!shrinker_note(shrinker, label->id)->is_live) {
      shrinker->changed = true;
      continue;
    }
    label->body = shrink_region(shrinker, label->body, label->is_loop);
    pending->binding->next = term;
    term = pending->binding;
  }
  return term;
}

// The label that this one only passes its parameters on to, or NULL.
static Label *forwarded_to(Shrinker *shrinker, const Label *label) {
  Term *body = label->body;
  if (body->kind != TERM_JUMP || body->operands.count != label->parameters.count)
    return NULL;
  VECTOR_EACH (i, &body->operands)
    if (body->operands.items[i] != label->parameters.items[i])
      return NULL;
  body->label = resolve_label(shrinker, body->label);
  return body->label->is_loop ? NULL : body->label;
}

static Term *shrink_label(Shrinker *shrinker, Term *binding, const Pending *pending) {
  Label *target = forwarded_to(shrinker, binding->label);
  if (target == NULL)
    return shrink(shrinker, binding->next, &(Pending){binding, pending});
  edit_discount(binding->label->body);
  redirect(shrinker, binding->label, target);
  return shrink(shrinker, binding->next, pending);
}

static Term *shrink_jump(Shrinker *shrinker, Term *jump, const Pending *pending) {
  const Label *label = jump->label;
  if (ir_is_exit(label) || label->uses > 1 || label->is_loop)
    return bind_pending(shrinker, keep(shrinker, jump), pending);
  edit_discount(jump);
  VECTOR_EACH (i, &jump->operands)
    substitute(shrinker, label->parameters.items[i], jump->operands.items[i]);
  return shrink(shrinker, label->body, pending);
}

// A partial application does nothing but make a function, which calls the whole one later.
static Term *apply_partly(Ir *ir, const Term *call, const Function *whole) {
  Function *rest = edit_partial(ir, whole, ir_arguments(call), call->span);
  return ir_fix(ir, rest,
                edit_count(ir_jump(ir, call->label, ATOMS(ir, rest->variable), call->span)));
}

static Term *apply_in_steps(Ir *ir, const Term *call, size_t arity) {
  Term *steps = builder_split_call(ir, call, arity);
  edit_count(steps->next);
  for (Term *rest = steps->label->body; rest != NULL; rest = rest->next)
    edit_count(rest);
  return steps;
}

static Term *inline_call(Shrinker *shrinker, const Term *call, Function *function) {
  VECTOR_EACH (i, &function->parameters)
    substitute(shrinker, function->parameters.items[i], call->operands.items[i + 1]);
  redirect(shrinker, function->exit, call->label);
  edit_absorb(shrinker->function, function);
  return function->body;
}

// What to walk in place of a call, or NULL to keep it.
static Term *simplify_call(Shrinker *shrinker, const Term *call) {
  Ir *ir = shrinker->ir;
  const Atom *callee = call->operands.items[0];
  Function *function = ir_lambda(callee);
  // To call the continuation that this very function captured is to return.
  if (shrinker_note(shrinker, callee->id)->owner == shrinker->function)
    return edit_count(
        ir_jump(ir, shrinker->function->exit, ATOMS(ir, call->operands.items[1]), call->span));
  if (function == NULL)
    return NULL;
  const size_t arity = function->parameters.count;
  if (call->operands.count - 1 != arity)
    return call->operands.count - 1 < arity ? apply_partly(ir, call, function)
                                            : apply_in_steps(ir, call, arity);
  if (callee->uses > 1 || (function->captures && !ir_is_exit(call->label)))
    return NULL;
  return inline_call(shrinker, call, function);
}

static Term *shrink_call(Shrinker *shrinker, Term *call, const Pending *pending) {
  Term *simpler = simplify_call(shrinker, call);
  if (simpler == NULL)
    return bind_pending(shrinker, keep(shrinker, call), pending);
  edit_discount(call);
  shrinker->changed = true;
  return shrink(shrinker, simpler, pending);
}

static Term *shrink_branch(Shrinker *shrinker, const Term *test, bool outcome) {
  const size_t known = shrinker->trail.count;
  facts_learn(shrinker, test, outcome);
  Term *branch = shrink(shrinker, outcome ? test->consequent : test->alternative, NULL);
  facts_forget(shrinker, known);
  return branch;
}

static Term *shrink_if(Shrinker *shrinker, Term *test, const Pending *pending) {
  if (fold_condition(shrinker, test)) {
    shrinker->changed = true;
    return shrink(shrinker, test, pending);
  }
  const Verdict verdict = facts_verdict(shrinker, test);
  if (verdict != VERDICT_UNKNOWN) {
    shrinker->changed = true;
    return shrink(shrinker, verdict == VERDICT_YES ? test->consequent : test->alternative, pending);
  }
  test->consequent = shrink_branch(shrinker, test, true);
  test->alternative = shrink_branch(shrinker, test, false);
  return bind_pending(shrinker, keep(shrinker, test), pending);
}

static Term *shrink_fix(Shrinker *shrinker, Term *fix, const Pending *pending) {
  Functions live = {0};
  VECTOR_EACH (i, &fix->functions) {
    ShrinkNote *note = shrinker_note(shrinker, fix->functions.items[i]->variable->id);
    note->queue = &live;
    note->region = shrinker->region;
    note->stretch = shrinker->stretch;
  }
  Functions *selectors = selectors_note(shrinker, fix);
  fix->next = shrink(shrinker, fix->next, pending);
  if (selectors != NULL)
    selectors->count--;
  Function *outer = shrinker->function;
  VECTOR_EACH (i, &live) {
    Function *function = shrinker->function = live.items[i];
    function->body = shrink_region(shrinker, function->body, function->sort != FUNCTION_THUNK);
  }
  shrinker->function = outer;
  shrinker->changed |= live.count < fix->functions.count;
  size_t count = 0;
  VECTOR_EACH (i, &fix->functions)
    if (shrinker_note(shrinker, fix->functions.items[i]->variable->id)->is_live)
      fix->functions.items[count++] = fix->functions.items[i];
  fix->functions.count = count;
  return count == 0 ? fix->next : fix;
}

// The body of a thunk that is forced only here, and at most once, going on with the `let`'s scope.
// A selector must be there for the collector to see, while anything else is evaluated.
static Term *inline_thunk(Shrinker *shrinker, const Term *force) {
  const Atom *atom = force->operands.items[0];
  const ShrinkNote *note = shrinker_note(shrinker, atom->id);
  if (atom->function == NULL || atom->uses > 1 || note->region != shrinker->region ||
      (note->stretch != shrinker->stretch && thunks_selection(atom->function) != NULL))
    return NULL;
  return thunks_inline(shrinker->ir, atom->function, force->result, force->next);
}

// What to walk in place of a `let`, or NULL to keep it.
static Term *simplify_let(Shrinker *shrinker, Term *let) {
  Atom *value = fold_value(shrinker, let);
  const Verdict verdict = ir_is_check(let) ? facts_verdict(shrinker, let) : VERDICT_UNKNOWN;
  if (value != NULL)
    substitute(shrinker, let->result, shrinker_resolve(shrinker, value));
  if (value != NULL || verdict == VERDICT_YES) {
    edit_discount(let);
    return let->next;
  }
  if (verdict == VERDICT_NO && let->next->kind != TERM_FAULT) { // nothing after it can run
    builder_fault(&(Builder){shrinker->ir, &let->next}, OPERATION(TYPEERROR), NO_ATOMS, let->span);
    shrinker->changed = true;
  }
  return ir_is(let, PRIMITIVE_FORCE) ? inline_thunk(shrinker, let) : NULL;
}

static Term *shrink_let(Shrinker *shrinker, Term *let, const Pending *pending) {
  Term *simpler = simplify_let(shrinker, let);
  if (simpler != NULL) {
    shrinker->changed = true;
    return shrink(shrinker, simpler, pending);
  }
  if (ir_is(let, PRIMITIVE_CAPTURE))
    shrinker_note(shrinker, let->result->id)->owner = shrinker->function;
  const size_t known = shrinker->trail.count;
  facts_learn(shrinker, let, true);
  if (ir_is(let, PRIMITIVE_NEED_TUPLE) && thunks_selection(shrinker->function) == NULL)
    selectors_fold(shrinker, let);
  if (let->result != NULL)
    shrinker_note(shrinker, let->result->id)->stretch = shrinker->stretch;
  let->next = (ir_is(let, PRIMITIVE_FORCE) ? shrink_stretch : shrink)(shrinker, let->next, pending);
  facts_forget(shrinker, known);
  const Role role = primitive_info(let->operation.primitive)->role;
  if (let->result == NULL || role == ROLE_EFFECT ||
      shrinker_note(shrinker, let->result->id)->is_live)
    return keep(shrinker, let);
  shrinker->changed = true;
  return let->next;
}

static Term *shrink(Shrinker *shrinker, Term *term, const Pending *pending) {
  VECTOR_EACH (i, &term->operands)
    term->operands.items[i] = shrinker_resolve(shrinker, term->operands.items[i]);
  switch (term->kind) {
  case TERM_LET:
    return shrink_let(shrinker, term, pending);
  case TERM_FIX:
    return shrink_fix(shrinker, term, pending);
  case TERM_LABEL:
    return shrink_label(shrinker, term, pending);
  case TERM_IF:
    return shrink_if(shrinker, term, pending);
  case TERM_CALL:
    term->label = resolve_label(shrinker, term->label);
    return shrink_call(shrinker, term, pending);
  case TERM_JUMP:
    term->label = resolve_label(shrinker, term->label);
    return shrink_jump(shrinker, term, pending);
  default:
    return bind_pending(shrinker, keep(shrinker, term), pending);
  }
}

bool shrink_run(Ir *ir, Arena *scratch) {
  Shrinker shrinker = {.ir = ir, .notes = TABLE_OF(ShrinkNote, scratch), .function = ir->main};
  ir->main->body = shrink(&shrinker, ir->main->body, NULL);
  return shrinker.changed;
}
