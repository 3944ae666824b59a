// A run is resolved as one `letrec`, and then parted by who uses whom. So each part is typed and
// generalised before its users, and one that is not needed can be left out.
//
//   main n = even n                 letrec even n = ... odd ...,
//   even n = ... odd ...      =>           odd n = ... even ...
//   odd n = ... even ...            letrec main n = even n
#include "parse/habit.h"
#include "parse/slip.h"
#include "resolve/link.h"
#include "resolve/resolve.h"
#include "support/graph.h"
#include "syntax/tree.h"

#include <stdlib.h>

typedef struct {
  Vertex vertex;
  const Definition *definition;
} Member;

// The graph of who uses whom. The binders of a `letrec` have the `count` indices from `first` on,
// so an index tells whether a binder is a member's, and whose.
typedef struct {
  Arena *arena;
  Member *members, *user;
  size_t first, count;
} Run;

static void add_edge(void *context, const Binder *binder) {
  const Run *run = context;
  if (binder->index >= run->first && binder->index - run->first < run->count)
    VECTOR_PUSH(run->arena, &run->user->vertex.successors,
                &run->members[binder->index - run->first].vertex);
}

// The members are in one array, so this is the order in which they are written.
static int by_address(const void *left, const void *right) {
  const Vertex *first = *(Vertex *const *)left;
  const Vertex *second = *(Vertex *const *)right;
  return (first > second) - (first < second);
}

static void add_group(Scope *scope, Vertices group) {
  qsort(group.items, group.count, sizeof(Vertex *), by_address);
  Definitions definitions = {0};
  VECTOR_EACH (i, &group)
    VECTOR_PUSH(scope->arena, &definitions, *((const Member *)group.items[i])->definition);
  const Span span = source_join(((const Member *)group.items[0])->definition->pattern->span,
                                ((const Member *)VECTOR_LAST(&group))->definition->value->span);
  VECTOR_PUSH(scope->arena, &scope->program->terms,
              tree_open_let(scope->arena, EXPRESSION_LETREC, span, definitions));
}

static void add_groups(Scope *scope, Definitions definitions) {
  Arena *scratch = arena_create();
  Run run = {scratch, ARENA_ARRAY(scratch, Member, definitions.count), NULL,
             definitions.items[0].pattern->binder->index, definitions.count};
  Vertices roots = {0};
  VECTOR_EACH (i, &definitions) {
    run.user = &run.members[i];
    run.user->definition = &definitions.items[i];
    tree_each_use(definitions.items[i].value, add_edge, &run);
    VECTOR_PUSH(scratch, &roots, &run.user->vertex);
  }
  const Components groups = graph_components(scratch, roots);
  VECTOR_EACH (i, &groups)
    add_group(scope, *groups.items[i]);
  arena_destroy(scratch);
}

static bool refuse_repeat(Scope *scope, Map *seen, const Definition *definition) {
  if (definition->pattern->kind != PATTERN_NAME)
    return false;
  const Binder *binder = definition->pattern->binder;
  const Binder *earlier = map_get(seen, binder->name);
  if (earlier == NULL) {
    map_set(scope->arena, seen, binder->name, binder);
    return false;
  }
  if (habit_declares_type(binder->span)) {
    scope_report(scope, SEVERITY_ERROR, earlier->span, SLIP_DATA);
    return true;
  }
  scope_report(scope, SEVERITY_ERROR, binder->span, "%s is defined twice; %s",
               scope_quote(scope, binder->span),
               tree_is_function(definition) ? SLIP_CLAUSES : "'let' hides an earlier definition");
  scope_report(scope, SEVERITY_NOTE, earlier->span, "it is also defined here");
  return true;
}

// After a refusal, the rest is resolved in silence: its faults would only echo that one.
void link_run(Scope *scope, Items run) {
  Diagnostics *diagnostics = scope->diagnostics;
  Definitions definitions = {0};
  Map seen = {0};
  bool is_refused = false;
  VECTOR_EACH (i, &run) {
    const Definition *definition = &run.items[i].term->let.definitions.items[0];
    is_refused = is_refused || resolve_refuse_clause(scope, definition) ||
                 refuse_repeat(scope, &seen, definition);
    VECTOR_PUSH(scope->arena, &definitions, *definition);
  }
  const Span span = source_join(run.items[0].span, VECTOR_LAST(&run).span);
  Expression *letrec = tree_open_let(scope->arena, EXPRESSION_LETREC, span, definitions);
  Diagnostics silent = {.error_count = diagnostics->error_count};
  scope->diagnostics = is_refused ? &silent : diagnostics;
  resolve_functional(scope, letrec);
  scope->diagnostics = diagnostics;
  if (diagnostics->error_count == 0)
    add_groups(scope, letrec->let.definitions);
}
