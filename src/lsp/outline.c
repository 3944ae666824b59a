// The items, and the outermost `let`s of each expression; or in `imp`, the variables of the state.
#include "lsp/outline.h"

#include "lsp/mention.h"
#include "lsp/place.h"
#include "lsp/survey.h"
#include "syntax/tree.h"

// The protocol's numbers.
typedef enum {
  SYMBOL_MODULE = 2,
  SYMBOL_ENUM = 10,
  SYMBOL_FUNCTION = 12,
  SYMBOL_VARIABLE = 13,
  SYMBOL_ENUM_MEMBER = 22,
  SYMBOL_EVENT = 24,
} SymbolKind;

// Returns the symbol, which the array owns.
static json_t *add_symbol(Request *request, json_t *symbols, SymbolKind kind, Span name,
                          Span whole) {
  json_t *symbol = json_pack("{s:i}", "kind", (int)kind);
  json_object_set_new(symbol, "name",
                      jsonify_bytes(name.source->text + name.start, name.end - name.start));
  json_object_set_new(symbol, "range", place_range(request, whole));
  json_object_set_new(symbol, "selectionRange", place_range(request, name));
  json_array_append_new(symbols, symbol);
  return symbol;
}

static void add_definition(Request *request, json_t *symbols, const Definition *definition) {
  const Span whole = source_join(definition->pattern->span, definition->value->span);
  Binders binders = {0};
  tree_pattern_binders(request->arena, definition->pattern, &binders);
  VECTOR_EACH (i, &binders) {
    const Span name = binders.items[i]->span;
    if (mention_is_spelt(request->arena, name, binders.items[i]->name))
      add_symbol(request, symbols, tree_is_function(definition) ? SYMBOL_FUNCTION : SYMBOL_VARIABLE,
                 name, whole);
  }
}

// A program that takes arguments has its definitions within its abstractions.
static void add_term(Request *request, json_t *symbols, const Expression *term) {
  while (term->kind == EXPRESSION_LAMBDA || tree_has_definitions(term)) {
    if (tree_has_definitions(term))
      VECTOR_EACH (i, &term->let.definitions)
        add_definition(request, symbols, &term->let.definitions.items[i]);
    term = tree_child(term, tree_child_count(term) - 1);
  }
}

static void add_data(Request *request, json_t *symbols, const Item *item) {
  json_t *children = json_array();
  VECTOR_EACH (i, &item->type->constructors) {
    const Span name = item->type->constructors.items[i]->binder->span;
    add_symbol(request, children, SYMBOL_ENUM_MEMBER, name, name);
  }
  json_object_set_new(add_symbol(request, symbols, SYMBOL_ENUM, item->type->span, item->span),
                      "children", children);
}

static void add_item(Request *request, json_t *symbols, const Item *item) {
  if (tree_has_term(item))
    add_term(request, symbols, item->term);
  else if (item->kind == ITEM_DATA)
    add_data(request, symbols, item);
  else if (item->kind == ITEM_IMPORT)
    add_symbol(request, symbols, SYMBOL_MODULE, item->import.span, item->span);
  else
    add_symbol(request, symbols, SYMBOL_EVENT, item->reduction->span, item->span);
}

json_t *outline_list(Request *request) {
  const Program *program = survey_make(request).program;
  json_t *symbols = json_array();
  if (program == NULL)
    return symbols;
  VECTOR_EACH (i, &program->items)
    add_item(request, symbols, &program->items.items[i]);
  for (size_t i = 0; program->items.count == 0 && i < program->terms.count; i++)
    add_term(request, symbols, program->terms.items[i]);
  VECTOR_EACH (i, &program->variables) {
    const Span name = program->variables.items[i]->span;
    add_symbol(request, symbols, SYMBOL_VARIABLE, name, name);
  }
  return symbols;
}
