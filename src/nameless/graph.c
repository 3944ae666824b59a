// A node is looked up by its contents before it is made, so the graph has each term once.
#include "nameless/graph.h"

#include <stddef.h>

// Of a binder, while a term is being added.
typedef struct {
  uint32_t depth; // from 1, if it is within the term
  uint32_t outer; // else its number, from 1, once it has been met
} Mark;

typedef struct {
  NamelessGraph *graph;
  Binders *outer;
} Adder;

NamelessGraph nameless_create(Arena *arena, bool keeps_names) {
  return (NamelessGraph){arena, keeps_names, .marks = TABLE_OF(Mark, arena)};
}

static const Subterm *intern(NamelessGraph *graph, const Expression *origin, Subterm contents) {
  void **place = map_place(graph->arena, &graph->nodes, &contents, offsetof(Subterm, id));
  if (*place == NULL) {
    Subterm *node = *place = ARENA_NEW(graph->arena, Subterm);
    *node = contents;
    node->id = (uint32_t)graph->nodes.count - 1;
    node->origin = origin;
  }
  return *place;
}

static const Subterm *add_variable(const Adder *adder, const Expression *variable, uint32_t depth) {
  NamelessGraph *graph = adder->graph;
  Binder *binder = variable->variable.binder;
  if (binder == NULL)
    return intern(graph, variable,
                  (Subterm){SUBTERM_FREE_NAME, .text = variable->variable.name->text});
  Mark *mark = table_at(&graph->marks, binder->index);
  if (mark->depth != 0)
    return intern(graph, variable, (Subterm){SUBTERM_VARIABLE, .number = depth - mark->depth});
  if (mark->outer == 0) {
    VECTOR_PUSH(graph->arena, adder->outer, binder);
    mark->outer = (uint32_t)adder->outer->count;
  }
  return intern(graph, variable, (Subterm){SUBTERM_OUTER, .number = mark->outer - 1});
}

static const Subterm *add(const Adder *adder, const Expression *term, uint32_t depth);

static const Subterm *add_binding(const Adder *adder, SubtermKind kind, const Binder *binder,
                                  const Expression *body, uint32_t depth) {
  NamelessGraph *graph = adder->graph;
  Mark *mark = table_at(&graph->marks, binder->index);
  mark->depth = depth + 1;
  const Subterm *inside = add(adder, body, depth + 1);
  mark->depth = 0;
  return intern(
      graph, body,
      (Subterm){kind, .text = graph->keeps_names ? binder->name->text : NULL, .parts = {inside}});
}

static const Subterm *add_let(const Adder *adder, const Expression *let, uint32_t depth) {
  const Definition *definition = &let->let.definitions.items[0];
  const Binder *binder = definition->pattern->binder;
  const Subterm *value = let->kind == EXPRESSION_LETREC
                             ? add_binding(adder, SUBTERM_FIX, binder, definition->value, depth)
                             : add(adder, definition->value, depth);
  const Subterm *body = add_binding(adder, SUBTERM_LAMBDA, binder, let->let.body, depth);
  return intern(adder->graph, let, (Subterm){SUBTERM_APPLY, .parts = {body, value}});
}

static const Subterm *add(const Adder *adder, const Expression *term, uint32_t depth) {
  switch (term->kind) {
  case EXPRESSION_VARIABLE:
    return add_variable(adder, term, depth);
  case EXPRESSION_INTEGER:
    return intern(adder->graph, term, (Subterm){SUBTERM_NUMERAL, .text = term->integer});
  case EXPRESSION_LAMBDA:
    return add_binding(adder, SUBTERM_LAMBDA, term->lambda.parameter->binder, term->lambda.body,
                       depth);
  case EXPRESSION_APPLY: {
    const Subterm *function = add(adder, term->apply.function, depth);
    const Subterm *argument = add(adder, term->apply.argument, depth);
    return intern(adder->graph, term, (Subterm){SUBTERM_APPLY, .parts = {function, argument}});
  }
  default:
    return add_let(adder, term, depth);
  }
}

const Subterm *nameless_add(NamelessGraph *graph, const Expression *term, Binders *outer) {
  const Subterm *node = add(&(Adder){graph, outer}, term, 0);
  VECTOR_EACH (i, outer)
    ((Mark *)table_at(&graph->marks, outer->items[i]->index))->outer = 0;
  return node;
}
