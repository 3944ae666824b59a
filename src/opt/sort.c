// Parts each `fix` into the groups that really refer to each other, and puts each after those that
// it uses. The other passes then find the same program however its definitions were ordered.
//
//   fun f(n) =                fun g(m) = ...
//     g(n) -> return    =>    fun f(n) =
//   fun g(m) = ...              g(n) -> return
#include "opt/passes.h"
#include "support/graph.h"

typedef struct Member {
  Vertex vertex;
  Function *function;
  struct Member **open; // the member of its `fix` whose body is being walked, or NULL
} Member;

typedef struct {
  Ir *ir;
  Table members;
  bool changed;
} Sorter;

static Member *member_of(Sorter *sorter, const Atom *variable) {
  return table_at(&sorter->members, variable->id);
}

// Functions keep their order within a group.
static void part(Sorter *sorter, Term **place, Vertices members) {
  const Components groups = graph_components(sorter->members.arena, members);
  if (groups.count == 1)
    return;
  VECTOR_EACH (i, &groups)
    groups.items[i]->count = 0;
  VECTOR_EACH (i, &members)
    VECTOR_PUSH(sorter->members.arena, members.items[i]->component, members.items[i]);
  Term *scope = (*place)->next;
  for (size_t i = groups.count; i-- > 0;) {
    const Vertices group = *groups.items[i];
    scope = ir_fix(sorter->ir, ((Member *)group.items[0])->function, scope);
    for (size_t j = 1; j < group.count; j++)
      VECTOR_PUSH(sorter->ir->arena, &scope->functions, ((Member *)group.items[j])->function);
  }
  *place = scope;
  sorter->changed = true;
}

static void walk(Sorter *sorter, Term **place);

static void walk_fix(Sorter *sorter, Term **place) {
  Arena *scratch = sorter->members.arena;
  const Functions functions = (*place)->functions;
  Member **open = ARENA_NEW(scratch, Member *);
  Vertices members = {0};
  VECTOR_EACH (i, &functions) {
    Member *member = member_of(sorter, functions.items[i]->variable);
    *member = (Member){.function = functions.items[i], .open = open};
    VECTOR_PUSH(scratch, &members, &member->vertex);
  }
  VECTOR_EACH (i, &functions) {
    *open = (Member *)members.items[i];
    walk(sorter, &functions.items[i]->body);
  }
  *open = NULL;
  walk(sorter, &(*place)->next);
  part(sorter, place, members);
}

static void walk(Sorter *sorter, Term **place) {
  Term *term = *place;
  VECTOR_EACH (i, &term->operands) {
    Member *used = member_of(sorter, term->operands.items[i]);
    if (used->open != NULL && *used->open != NULL)
      VECTOR_PUSH(sorter->members.arena, &(*used->open)->vertex.successors, &used->vertex);
  }
  if (term->kind == TERM_FIX && term->functions.count > 1)
    walk_fix(sorter, place);
  else
    IR_EACH_CHILD (child, term)
      walk(sorter, child);
}

bool sort_run(Ir *ir, Arena *scratch) {
  Sorter sorter = {ir, TABLE_OF(Member, scratch), false};
  walk(&sorter, &ir->main->body);
  return sorter.changed;
}
