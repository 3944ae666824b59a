// Needs a program; leaves its Nesting, without building any set of free variables: those can be
// quadratic in all. Lambdas are taken to be closed until a use shows that one is not.
#include "closure/nesting.h"

Site *nesting_site(Nesting *nesting, const Atom *variable) {
  return table_at(&nesting->sites, variable->id);
}

Function *nesting_parent(Nesting *nesting, const Function *function) {
  return nesting_site(nesting, function->variable)->owner;
}

size_t nesting_depth(Nesting *nesting, const Function *function) {
  return nesting_site(nesting, function->variable)->depth;
}

bool nesting_is_local(Nesting *nesting, const Atom *atom) {
  return atom->sort == ATOM_VARIABLE && !nesting_site(nesting, atom)->is_static;
}

static void set_owner(Nesting *nesting, Atoms variables, Function *owner) {
  VECTOR_EACH (i, &variables)
    nesting_site(nesting, variables.items[i])->owner = owner;
}

static void use(Nesting *nesting, Atom *atom, Function *user) {
  Site *site = nesting_site(nesting, atom);
  if (atom->sort != ATOM_VARIABLE || site->owner == user)
    return;
  if (site->users.count == 0)
    VECTOR_PUSH(nesting->arena, &nesting->shared, atom);
  if (site->users.count == 0 || VECTOR_LAST(&site->users) != user)
    VECTOR_PUSH(nesting->arena, &site->users, user);
}

static bool is_constant_data(Nesting *nesting, const Term *let) {
  if (!ir_is_construction(let))
    return false;
  VECTOR_EACH (i, &let->operands) {
    const Atom *part = let->operands.items[i];
    if (part->function != NULL || nesting_is_local(nesting, part))
      return false;
  }
  return let->operation.hole == 0;
}

static void walk(Nesting *nesting, Term *term, Function *owner);

static void walk_function(Nesting *nesting, Function *function) {
  VECTOR_PUSH(nesting->arena, &nesting->functions, function);
  set_owner(nesting, function->parameters, function);
  walk(nesting, function->body, function);
}

static void walk_fix(Nesting *nesting, Term *fix, Function *owner) {
  VECTOR_EACH (i, &fix->functions) {
    const Function *function = fix->functions.items[i];
    *nesting_site(nesting, function->variable) =
        (Site){.owner = owner,
               .binding = fix,
               .is_static = function->sort != FUNCTION_THUNK,
               .depth = nesting_depth(nesting, owner) + 1};
  }
  VECTOR_EACH (i, &fix->functions)
    walk_function(nesting, fix->functions.items[i]);
}

static void walk(Nesting *nesting, Term *term, Function *owner) {
  VECTOR_EACH (i, &term->operands)
    use(nesting, term->operands.items[i], owner);
  if (term->kind == TERM_FIX)
    walk_fix(nesting, term, owner);
  if (term->kind == TERM_LABEL)
    set_owner(nesting, term->label->parameters, owner);
  if (term->kind == TERM_LET && term->result != NULL) {
    const bool is_static = is_constant_data(nesting, term);
    *nesting_site(nesting, term->result) =
        (Site){.owner = owner, .binding = term, .is_static = is_static};
    if (is_static)
      VECTOR_PUSH(nesting->arena, &nesting->data, term);
  }
  IR_EACH_OWN_CHILD (child, term)
    walk(nesting, *child, owner);
}

// The nearest function, from this one outwards, that is still taken to be closed.
static Function *nearest_closed(Nesting *nesting, Function *function) {
  Site *site = nesting_site(nesting, function->variable);
  return site->skip == NULL ? function : (site->skip = nearest_closed(nesting, site->skip));
}

// A variable that is made at run time opens every function between its owner and a user.
static void open_users(Nesting *nesting, const Atom *variable) {
  const Site *site = nesting_site(nesting, variable);
  VECTOR_EACH (i, &site->users) {
    Function *function = site->users.items[i];
    while (function = nearest_closed(nesting, function),
           nesting_depth(nesting, function) > nesting_depth(nesting, site->owner)) {
      Site *opened = nesting_site(nesting, function->variable);
      opened->skip = opened->owner;
      opened->is_static = false;
      open_users(nesting, function->variable);
    }
  }
}

Nesting *nesting_analyze(const Ir *ir, Arena *arena) {
  Nesting *nesting = ARENA_NEW(arena, Nesting);
  *nesting = (Nesting){.arena = arena, .sites = TABLE_OF(Site, arena)};
  nesting_site(nesting, ir->main->variable)->is_static = true;
  walk_function(nesting, ir->main);
  VECTOR_EACH (i, &nesting->shared)
    if (!nesting_site(nesting, nesting->shared.items[i])->is_static)
      open_users(nesting, nesting->shared.items[i]);
  return nesting;
}
