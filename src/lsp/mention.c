// Walks the items as they are written. A thing is known by the span of its binder and not by the
// binder, since the resolver makes two for a name in a lazy `letrec`'s tuple.
#include "lsp/mention.h"

#include "parse/character.h"
#include "syntax/node.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  Arena *arena;
  Mentions mentions;
} Collector;

bool mention_is_spelt(Arena *arena, Span span, const Name *name) {
  return source_spells(span, name->text) ||
         strcmp(character_intern_name(&(NameTable){.arena = arena}, span)->text, name->text) == 0;
}

static void add(Collector *collector, Mention mention) {
  if (mention_is_spelt(collector->arena, mention.span, mention.name))
    VECTOR_PUSH(collector->arena, &collector->mentions, mention);
}

static void add_use(Collector *collector, Span span, const Name *name, const Binder *binder) {
  add(collector, binder == NULL ? (Mention){span, .name = name}
                                : (Mention){span, name, binder->span, binder->constructor, false});
}

static void add_annotation(Collector *collector, const Annotation *type) {
  if (type->kind == ANNOTATION_DATA && type->data != NULL)
    add(collector,
        (Mention){character_first_name(type->span), type->name, type->data->span, .is_type = true});
  VECTOR_EACH (i, &type->parts)
    add_annotation(collector, type->parts.items[i]);
}

static void add_binder(Collector *collector, const Binder *binder) {
  add_use(collector, binder->span, binder->name, binder);
  if (binder->annotation != NULL)
    add_annotation(collector, binder->annotation);
}

static void add_constructors(Collector *collector, const Pattern *pattern) {
  if (pattern->kind == PATTERN_CONSTRUCTOR && pattern->constructor != NULL)
    add_use(collector, character_first_name(pattern->span), pattern->name,
            pattern->constructor->binder);
  if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      add_constructors(collector, pattern->parts.items[i]);
}

static void add_uses(Collector *collector, const Expression *expression) {
  if (expression->kind == EXPRESSION_VARIABLE)
    add_use(collector, expression->span, expression->variable.name, expression->variable.binder);
  else if (expression->kind == EXPRESSION_CONSTRUCTOR)
    add_use(collector, expression->span, expression->constructor->binder->name,
            expression->constructor->binder);
  else if (expression->kind == EXPRESSION_MATCH)
    VECTOR_EACH (i, &expression->match.arms)
      add_constructors(collector, expression->match.arms.items[i].pattern);
}

static void add_tree(Collector *collector, Node node) {
  Binders binders = {0};
  node_binders(collector->arena, node, &binders);
  VECTOR_EACH (i, &binders)
    add_binder(collector, binders.items[i]);
  if (node.expression != NULL)
    add_uses(collector, node.expression);
  for (size_t i = 0; i < node_child_count(node); i++)
    add_tree(collector, node_child(node, i));
}

static void add_data(Collector *collector, const DataType *type) {
  add(collector, (Mention){type->span, type->name, type->span, .is_type = true});
  VECTOR_EACH (i, &type->constructors) {
    const Constructor *constructor = type->constructors.items[i];
    add_binder(collector, constructor->binder);
    VECTOR_EACH (j, &constructor->fields)
      add_annotation(collector, constructor->fields.items[j]);
  }
}

static void add_item(Collector *collector, const Item *item) {
  if (tree_has_term(item)) {
    add_tree(collector, NODE(item->term));
  } else if (item->kind == ITEM_DATA) {
    add_data(collector, item->type);
  } else if (item->kind == ITEM_REDUCTION) {
    add_tree(collector, NODE(item->reduction->first));
    VECTOR_EACH (i, &item->reduction->steps)
      add_tree(collector, NODE(item->reduction->steps.items[i].term));
  }
}

static int by_start(const void *left, const void *right) {
  const uint32_t first = ((const Mention *)left)->span.start;
  const uint32_t second = ((const Mention *)right)->span.start;
  return (first > second) - (first < second);
}

static Mentions sort_without_repeats(Mentions mentions) {
  Mentions sorted = {.items = mentions.items};
  if (mentions.count > 0)
    qsort(mentions.items, mentions.count, sizeof(Mention), by_start);
  VECTOR_EACH (i, &mentions)
    if (sorted.count == 0 || by_start(&VECTOR_LAST(&sorted), &mentions.items[i]) != 0)
      sorted.items[sorted.count++] = mentions.items[i];
  return sorted;
}

Mentions mention_collect(Arena *arena, const Program *program) {
  if (program == NULL)
    return (Mentions){0};
  Collector collector = {.arena = arena};
  VECTOR_EACH (i, &program->items)
    add_item(&collector, &program->items.items[i]);
  if (program->items.count == 0)
    add_tree(&collector, node_of_program(arena, program));
  return sort_without_repeats(collector.mentions);
}

const Mention *mention_at(Mentions mentions, Span cursor) {
  for (size_t i = mentions.count; i-- > 0;)
    if (source_encloses(mentions.items[i].span, cursor))
      return &mentions.items[i];
  return NULL;
}

static bool is_same_place(Span first, Span second) {
  return first.source == second.source && first.start == second.start;
}

bool mention_defines(const Mention *mention) {
  return is_same_place(mention->span, mention->definition);
}

bool mention_same(const Mention *first, const Mention *second) {
  return first->name == second->name && is_same_place(first->definition, second->definition);
}
