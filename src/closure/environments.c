// Flat closures copy each variable into every function between its binding and its use, which in
// a generated program can be quadratic. So a function holds only so many variables itself. The
// rest are "far": they sit in linked, immutable tuples, one for each level of nesting.
//
//   fun f(y) =     =>    let environment = tuple((), x)
//     return(x)          fun f(y) =
//                          let t = outer[0][1](environment)
//                          return(t)
#include "closure/nesting.h"
#include "closure/steps.h"
#include "cps/builder.h"

// The first bound holds if all closures together then stay in proportion to the program.
enum { ROOMY_BOUND = 256, TIGHT_BOUND = 8, COPIES_PER_TERM = 4, COPIES_FOR_ANY_PROGRAM = 20000 };

typedef struct {
  bool is_far;
  const Function *placed_for; // the function whose environment last took it, and where
  size_t index;

  // Of a function's variable.
  size_t near_count;
  const Atom *last_near;
  Atom *environment;
  Atoms contents; // a link to the parent's environment, then far variables of the parent
  size_t reach;   // the depth of the outermost environment that is read from inside; 0 if none
} Note;

typedef struct {
  Ir *ir;
  Nesting *nesting;
  Table notes;
  size_t bound, copies_left;
  Functions path; // by depth
} Linker;

static Note *note_of(Linker *linker, const Atom *variable) {
  return table_at(&linker->notes, variable->id);
}

// Counts a variable in each function from `user` outward. False if one has no room.
static bool fits_near(Linker *linker, const Atom *variable, const Function *user) {
  const Function *owner = nesting_site(linker->nesting, variable)->owner;
  for (; user != owner; user = nesting_parent(linker->nesting, user)) {
    Note *note = note_of(linker, user->variable);
    if (note->last_near == variable)
      break;
    if (note->near_count == linker->bound || linker->copies_left == 0)
      return false;
    note->last_near = variable;
    note->near_count++;
    linker->copies_left--;
  }
  return true;
}

static bool choose_far(Linker *linker) {
  bool found = false;
  VECTOR_EACH (i, &linker->nesting->shared) {
    const Atom *variable = linker->nesting->shared.items[i];
    const Site *site = nesting_site(linker->nesting, variable);
    Note *note = note_of(linker, variable);
    for (size_t user = 0; !site->is_static && !note->is_far && user < site->users.count; user++)
      note->is_far = !fits_near(linker, variable, site->users.items[user]);
    found |= note->is_far;
  }
  return found;
}

static Atom *environment_of(Linker *linker, const Function *function, size_t reach) {
  Note *note = note_of(linker, function->variable);
  if (note->environment == NULL) {
    note->environment = ir_variable(linker->ir, "environment", function->span);
    note->contents = ATOMS(linker->ir, ir_singleton(linker->ir, KIND_UNIT));
  }
  if (note->reach == 0 || reach < note->reach)
    note->reach = reach;
  return note->environment;
}

// The atom itself, or a variable that is loaded from the environment that holds it.
static Atom *reach_for(Linker *linker, Builder *builder, Atom *atom, Span span) {
  const Site *site = nesting_site(linker->nesting, atom);
  const Function *user = VECTOR_LAST(&linker->path);
  Note *note = note_of(linker, atom);
  if (!note->is_far || site->owner == user)
    return atom;
  const size_t depth = nesting_depth(linker->nesting, site->owner) + 1;
  const Function *holder = linker->path.items[depth];
  if (nesting_site(linker->nesting, holder->variable)->binding == site->binding)
    return atom; // the environment is made before the functions of this `fix` are
  environment_of(linker, holder, depth);
  if (note->placed_for != holder) {
    Atoms *contents = &note_of(linker, holder->variable)->contents;
    note->placed_for = holder;
    note->index = contents->count;
    VECTOR_PUSH(linker->ir->arena, contents, atom);
  }
  const Operation load =
      OPERATION(OUTER, .width = linker->path.count - 1 - depth, .index = note->index);
  return builder_let(builder, load, ATOMS(linker->ir, environment_of(linker, user, depth)), span);
}

static void rewrite(Linker *linker, Term **place);

static void rewrite_function(Linker *linker, Builder *builder, Function *function) {
  VECTOR_PUSH(linker->notes.arena, &linker->path, function);
  rewrite(linker, &function->body);
  linker->path.count--;
  const Note *note = note_of(linker, function->variable);
  if (note->environment == NULL)
    return;
  if (note->reach < linker->path.count)
    note->contents.items[0] = environment_of(linker, VECTOR_LAST(&linker->path), note->reach);
  builder_define(builder, note->environment, OPERATION(TUPLE, .width = note->contents.count),
                 note->contents, function->span);
}

static void rewrite(Linker *linker, Term **place) {
  Term *term = *place;
  Builder builder = {linker->ir, place};
  VECTOR_EACH (i, &term->operands)
    term->operands.items[i] = reach_for(linker, &builder, term->operands.items[i], term->span);
  for (size_t i = 0; term->kind == TERM_FIX && i < term->functions.count; i++)
    rewrite_function(linker, &builder, term->functions.items[i]);
  *builder.hole = term;
  IR_EACH_OWN_CHILD (child, term)
    rewrite(linker, child);
}

bool environments_run(Ir *ir, Arena *scratch) {
  Linker linker = {.ir = ir,
                   .nesting = nesting_analyze(ir, scratch),
                   .notes = TABLE_OF(Note, scratch),
                   .bound = ROOMY_BOUND,
                   .copies_left = COPIES_FOR_ANY_PROGRAM + COPIES_PER_TERM * ir->main->size};
  if (!choose_far(&linker))
    return false;
  if (linker.copies_left == 0) {
    linker.notes = TABLE_OF(Note, scratch);
    linker.bound = TIGHT_BOUND;
    linker.copies_left = SIZE_MAX;
    choose_far(&linker);
  }
  VECTOR_PUSH(scratch, &linker.path, ir->main);
  rewrite(&linker, &ir->main->body);
  return true;
}
