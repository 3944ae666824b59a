// Finds the functions whose closures are each called at most once, such as the continuations of a
// program that is written in CPS. Such a closure is given back to the allocator when it is entered.
//
// A class of values is "shared" unless every variable in it is used at most once on any path. What
// a shared function holds is shared too, and so is anything that is stored in data.
#include "opt/flow.h"
#include "opt/passes.h"

enum { DEEPEST_CAPTURE = 4 }; // through more functions than this, a variable counts as shared

typedef struct Sharing {
  bool is_shared;
  VECTOR(struct Sharing *) held;
} Sharing;

typedef struct {
  size_t scope_depth; // where it is bound
  size_t last_use;    // the number of the term that last used it, or 0
} Note;

typedef struct {
  const Term *term;
  size_t number; // in the order of the walk
} Ancestor;

typedef struct {
  Flow *flow;
  Table classes, notes;
  VECTOR(Ancestor) ancestors;
  Functions scopes; // the functions around the term; NULL stands for a loop
  size_t term_count;
  bool changed;
} Counter;

static Sharing *sharing_of(Counter *counter, const Atom *atom, size_t applications) {
  return table_at(&counter->classes, flow_applied(counter->flow, atom, applications)->id);
}

static void share(Sharing *sharing) {
  if (sharing->is_shared)
    return;
  sharing->is_shared = true;
  VECTOR_EACH (i, &sharing->held)
    share(sharing->held.items[i]);
}

static void hold(Counter *counter, Sharing *holder, Sharing *held) {
  VECTOR_PUSH(counter->notes.arena, &holder->held, held);
  if (holder->is_shared)
    share(held);
}

// Whether the term with this number and the current one are in different branches of an `if`.
static bool is_in_other_branch(const Counter *counter, size_t number) {
  size_t low = 0;
  for (size_t high = counter->ancestors.count; high - low > 1;) {
    const size_t middle = (low + high) / 2;
    *(counter->ancestors.items[middle].number <= number ? &low : &high) = middle;
  }
  return counter->ancestors.items[low].term->kind == TERM_IF;
}

static void use(Counter *counter, const Atom *variable) {
  Note *note = table_at(&counter->notes, variable->id);
  Sharing *sharing = sharing_of(counter, variable, 0);
  if ((note->last_use != 0 && !is_in_other_branch(counter, note->last_use)) ||
      counter->scopes.count - note->scope_depth > DEEPEST_CAPTURE)
    share(sharing);
  note->last_use = counter->term_count;
  for (size_t i = note->scope_depth; !sharing->is_shared && i < counter->scopes.count; i++) {
    const Function *holder = counter->scopes.items[i];
    if (holder == NULL)
      share(sharing);
    else
      hold(counter, sharing_of(counter, holder->variable, 0), sharing);
  }
}

static void bind(Counter *counter, Atoms variables) {
  VECTOR_EACH (i, &variables)
    ((Note *)table_at(&counter->notes, variables.items[i]->id))->scope_depth =
        counter->scopes.count;
}

static void walk(Counter *counter, Term *term);

static void walk_scope(Counter *counter, Function *function, Atoms parameters, Term *body) {
  VECTOR_PUSH(counter->notes.arena, &counter->scopes, function);
  bind(counter, parameters);
  walk(counter, body);
  counter->scopes.count--;
}

// A partial application holds the function, and the arguments so far.
static void walk_function(Counter *counter, Function *function) {
  for (size_t i = 1; i < function->parameters.count; i++) {
    Sharing *partial = sharing_of(counter, function->variable, i);
    hold(counter, partial, sharing_of(counter, function->variable, i - 1));
    hold(counter, partial, sharing_of(counter, function->parameters.items[i - 1], 0));
  }
  walk_scope(counter, function, function->parameters, function->body);
}

static void walk_operands(Counter *counter, const Term *term) {
  const bool only_looks = term->kind == TERM_IF || ir_is_check(term);
  for (size_t i = 0; !only_looks && i < term->operands.count; i++) {
    const Atom *atom = term->operands.items[i];
    if ((atom->kinds & KIND_FUNCTION) == 0)
      continue;
    if (term->kind == TERM_LET)
      share(sharing_of(counter, atom, 0));
    else
      use(counter, atom);
  }
}

static void walk(Counter *counter, Term *term) {
  VECTOR_PUSH(counter->notes.arena, &counter->ancestors, (Ancestor){term, ++counter->term_count});
  walk_operands(counter, term);
  if (term->kind == TERM_LET && term->result != NULL)
    bind(counter, (Atoms){&term->result, 1, 0});
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    bind(counter, (Atoms){&term->functions.items[i]->variable, 1, 0});
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    walk_function(counter, term->functions.items[i]);
  if (term->kind == TERM_LABEL)
    bind(counter, term->label->parameters);
  IR_EACH_OWN_CHILD (child, term) {
    if (term->kind == TERM_LABEL && term->label->is_loop && child != &term->next)
      walk_scope(counter, NULL, term->label->parameters, *child);
    else
      walk(counter, *child);
  }
  counter->ancestors.count--;
}

static void mark(void *context, Function *function) {
  Counter *counter = context;
  function->runs_once = !sharing_of(counter, function->variable, 0)->is_shared;
  counter->changed |= function->runs_once;
}

// A continuation that is entered again, or a thunk's value, can use a variable a second time.
bool reuse_run(Ir *ir, Arena *scratch) {
  if (ir->has_capture || (ir->any_kinds & KIND_THUNK) != 0)
    return false;
  Counter counter = {.flow = flow_analyze(ir, scratch),
                     .classes = TABLE_OF(Sharing, scratch),
                     .notes = TABLE_OF(Note, scratch)};
  walk(&counter, ir->main->body);
  ir_each_function(ir, mark, &counter);
  return counter.changed;
}
