// Needs a resolved program; leaves each part that is chosen as a call of a stored term, with the
// variables from outside that the part names.
//
//   \f x. (LARGE f x)    =>    \f x. stored (f, x)
//
// A stored part runs a few times more slowly than a compiled one. So the largest parts go first,
// and only those that are least like code that runs often, unless they are not enough.
#include "nameless/cut.h"

#include "syntax/tree.h"

#include <stdlib.h>

// In nodes.
enum { SMALLEST_PART = 200, LARGEST_COMBINATOR = 40 };

// What may be stored; how far that is to shrink the program; and what size will do.
typedef struct {
  bool within_loops; // a part of a loop's body
  bool with_loops;   // a part that has a loop
  size_t goal, tolerated;
} Attempt;

static const Attempt attempts[] = {
    {false, false, 10000, 60000}, {true, false, 60000, 150000}, {true, true, 60000, SIZE_MAX}};

typedef struct {
  const Expression *term;
  size_t size;
  bool has_loop;     // a part of it is recursive, applies a variable to itself, or is a loop's body
  bool loops;        // it has one, or names what does
  bool is_loop_body; // it is a recursive definition, or is given to a combinator that loops
  bool is_chosen;
} Part;

typedef VECTOR(Part *) Parts;

typedef struct {
  Arena *arena, *scratch;
  const Program *program;
  Map parts;   // those that are large enough, by their expressions
  Table loops; // by binder
  TermStore store;
} Cutter;

// The arguments that wait for the term in hand, nearest first.
typedef struct Pending {
  bool loops;
  const struct Pending *next;
} Pending;

static Part *part_of(const Cutter *cutter, const Expression *term) {
  return map_get(&cutter->parts, term);
}

static bool *loops_of(Cutter *cutter, const Binder *binder) {
  return table_at(&cutter->loops, binder->index);
}

static void mark_loop_body(const Cutter *cutter, const Expression *term) {
  Part *part = part_of(cutter, term);
  if (part != NULL)
    part->is_loop_body = true;
}

static Part survey(Cutter *cutter, const Expression *term, const Pending *pending);

static Part survey_apply(Cutter *cutter, const Expression *term, const Pending *pending) {
  const Expression *left = term->apply.function;
  const Expression *right = term->apply.argument;
  const Part argument = survey(cutter, right, NULL);
  const Part function = survey(cutter, left, &(Pending){argument.loops, pending});
  const bool is_tied =
      function.loops && function.size <= LARGEST_COMBINATOR && right->kind == EXPRESSION_LAMBDA;
  if (is_tied)
    mark_loop_body(cutter, right);
  const bool is_self_applied =
      left->kind == EXPRESSION_VARIABLE && right->kind == EXPRESSION_VARIABLE &&
      left->variable.binder != NULL && left->variable.binder == right->variable.binder;
  return (Part){.size = function.size + argument.size,
                .has_loop = function.has_loop || argument.has_loop || is_self_applied || is_tied,
                .loops = function.loops || argument.loops || is_self_applied};
}

static Part survey_let(Cutter *cutter, const Expression *term) {
  const Definition *definition = &term->let.definitions.items[0];
  bool *loops = loops_of(cutter, definition->pattern->binder);
  *loops = term->kind == EXPRESSION_LETREC;
  const Part value = survey(cutter, definition->value, NULL);
  *loops |= value.loops;
  if (term->kind == EXPRESSION_LETREC)
    mark_loop_body(cutter, definition->value);
  const Part body = survey(cutter, term->let.body, NULL);
  return (Part){.size = value.size + body.size,
                .has_loop = value.has_loop || body.has_loop || term->kind == EXPRESSION_LETREC,
                .loops = *loops || body.loops};
}

static Part survey(Cutter *cutter, const Expression *term, const Pending *pending) {
  Part inside = {0};
  if (term->kind == EXPRESSION_VARIABLE) {
    inside.loops = term->variable.binder != NULL && *loops_of(cutter, term->variable.binder);
  } else if (term->kind == EXPRESSION_LAMBDA) {
    if (pending != NULL && pending->loops)
      *loops_of(cutter, term->lambda.parameter->binder) = true;
    inside = survey(cutter, term->lambda.body, pending != NULL ? pending->next : NULL);
  } else if (term->kind == EXPRESSION_APPLY) {
    inside = survey_apply(cutter, term, pending);
  } else if (tree_has_definitions(term)) {
    inside = survey_let(cutter, term);
  }
  const Part part = {term, inside.size + 1, inside.has_loop, .loops = inside.loops};
  if (part.size >= SMALLEST_PART) {
    Part *kept = ARENA_NEW(cutter->scratch, Part);
    *kept = part;
    map_set(cutter->scratch, &cutter->parts, term, kept);
  }
  return part;
}

static void find_candidates(Cutter *cutter, const Attempt *attempt, const Expression *term,
                            Parts *found) {
  Part *part = part_of(cutter, term);
  if (part == NULL || (part->is_loop_body && !attempt->within_loops))
    return;
  if (!tree_is_open(term) && (!part->has_loop || attempt->with_loops)) {
    VECTOR_PUSH(cutter->scratch, found, part);
    return;
  }
  for (size_t i = 0; i < tree_child_count(term); i++)
    find_candidates(cutter, attempt, tree_child(term, i), found);
}

static int by_size_downwards(const void *left, const void *right) {
  const Part *first = *(Part *const *)left;
  const Part *second = *(Part *const *)right;
  if (first->size != second->size)
    return first->size < second->size ? 1 : -1;
  return (first->term->span.start > second->term->span.start) -
         (first->term->span.start < second->term->span.start);
}

// Chooses the parts, unless they would leave too much.
static bool try_to_choose(Cutter *cutter, const Attempt *attempt, size_t size) {
  Parts found = {0};
  VECTOR_EACH (i, &cutter->program->terms)
    find_candidates(cutter, attempt, cutter->program->terms.items[i], &found);
  if (found.count > 0)
    qsort(found.items, found.count, sizeof(Part *), by_size_downwards);
  size_t count = 0;
  while (count < found.count && size > attempt->goal)
    size -= found.items[count++]->size;
  for (size_t i = 0; i < count && size <= attempt->tolerated; i++)
    found.items[i]->is_chosen = true;
  return size <= attempt->tolerated;
}

// NULL if the part cannot be stored.
static Expression *stored(Cutter *cutter, const Expression *term) {
  static const Name name = {"stored", sizeof "stored" - 1, 0};
  Arena *arena = cutter->arena;
  Binders outer = {0};
  Binder *binder = tree_binder(arena, term->span, &name);
  if (!store_add(&cutter->store, term, &outer, &binder->index))
    return NULL;
  binder->index += cutter->program->binder_count;
  Expression *values = tree_unit(arena, term->span);
  Expression *others = tree_unit(arena, term->span);
  VECTOR_EACH (i, &outer)
    VECTOR_PUSH(arena, &(i < STORE_OWN_OUTERS ? values : others)->elements,
                tree_variable(arena, term->span, outer.items[i]->name, outer.items[i]));
  if (others->elements.count > 0)
    VECTOR_PUSH(arena, &values->elements, others);
  return tree_apply(arena, term->span, tree_variable(arena, term->span, &name, binder), values);
}

// Whether it is a `let`, or a redex that serves as one.
static bool defines(const Cutter *cutter, const Expression *term) {
  enum { MOST_DEFINED = 16 }; // by one redex
  const Expression *head = tree_head(term, MOST_DEFINED, &(size_t){0});
  return tree_has_definitions(term) ||
         (head->kind == EXPRESSION_LAMBDA && part_of(cutter, head) != NULL);
}

// A part that would capture too much is tried again without its outermost binders, once.
static Expression *rewritten(Cutter *cutter, Expression *term, bool is_retried) {
  const Part *part = part_of(cutter, term);
  if (part == NULL)
    return term;
  if (part->is_chosen || (is_retried && !defines(cutter, term))) {
    Expression *use = stored(cutter, term);
    if (use != NULL || is_retried)
      return use != NULL ? use : term;
    is_retried = true;
  }
  Expression *copy = tree_copy_node(cutter->arena, term);
  for (size_t i = 0; i < tree_child_count(term); i++)
    tree_set_child(copy, i, rewritten(cutter, tree_child(term, i), is_retried));
  return copy;
}

// The one expression of a program with `--io` never shows its names.
Cut cut_program(Arena *arena, const Program *program) {
  Arena *scratch = arena_create();
  const bool keeps_names = program->io == IO_NONE || program->items.count > 0;
  Cutter cutter = {arena, scratch, program, .loops = TABLE_OF(bool, scratch),
                   .store = store_create(scratch, keeps_names)};
  size_t size = 0;
  VECTOR_EACH (i, &program->terms)
    size += survey(&cutter, program->terms.items[i], NULL).size;
  for (const Attempt *attempt = attempts; !try_to_choose(&cutter, attempt, size);)
    attempt++;
  Cut cut = {0};
  VECTOR_EACH (i, &program->terms)
    VECTOR_PUSH(arena, &cut.terms, rewritten(&cutter, program->terms.items[i], false));
  cut.table = store_finish(arena, &cutter.store);
  arena_destroy(scratch);
  return cut;
}
