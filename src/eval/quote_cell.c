// Values form a graph, and an expression is a tree: so each object at which the graph may join or
// loop is quoted once, as a cell. A cell that turns out to be used once takes the place of that
// use, and the others become the definitions of a `letrec`. With a thunk of `1 + 2` for `x`:
//
//   x * 5     is     (1 + 2) * 5
//   x * x     is     letrec x = 1 + 2 in x * x
#include "eval/quoter.h"

#include "syntax/rename.h"
#include "syntax/tree.h"

struct Cell {
  Binder *binder;
  Expressions uses;
  Expression *definition;
  bool has_name, is_function;

  // For a thunk that is being forced: how far its evaluation has come.
  const Frame *frame;
  LamValue value;
};

static void **cell_place(Quoter *quoter, LamValue value) {
  return map_place(quoter->arena, &quoter->cells_by_value, &value, sizeof value);
}

static Cell *cell_of(Quoter *quoter, LamValue value) {
  void **place = cell_place(quoter, value);
  if (*place == NULL)
    *place = ARENA_NEW(quoter->arena, Cell);
  return *place;
}

void quoter_note_demands(Quoter *quoter) {
  const Machine *machine = quoter->machine;
  const Frame *frame = &machine->now;
  LamValue value = machine->value;
  for (const Demand *demand = machine->demands; demand != NULL; demand = demand->outer) {
    *cell_of(quoter, demand->thunk) = (Cell){.frame = frame, .value = value};
    frame = &demand->waiting;
    value = demand->value;
  }
}

static Expression *use_cell(Quoter *quoter, Cell *cell, const Name *hint) {
  if (cell->binder == NULL) {
    cell->binder = quoter_binder(quoter, "t");
    VECTOR_PUSH(quoter->arena, &quoter->cells, cell);
  }
  if (hint != NULL && !cell->has_name) {
    cell->binder->name = hint;
    cell->has_name = true;
  }
  VECTOR_PUSH(quoter->arena, &cell->uses, quoter_variable(quoter, cell->binder));
  return VECTOR_LAST(&cell->uses);
}

Expression *quoter_recursive(Quoter *quoter, LamValue function) {
  const Binder *binder = value_defined_name(function);
  const Name *name = binder->name;
  if (quoter_shows_pairs(quoter) || (quoter->folds && binder->definition != NULL))
    return quoter_closure(quoter, AS_CLOSURE(function));
  if (quoter->is_brief)
    return quoter_name(quoter, name->text);
  Cell *cell = cell_of(quoter, function);
  Expression *use = use_cell(quoter, cell, name);
  if (!cell->is_function) {
    cell->is_function = true;
    cell->definition = quoter_closure(quoter, AS_CLOSURE(function));
  }
  return use;
}

Expression *quoter_thunk(Quoter *quoter, LamValue thunk, const Name *hint) {
  const bool is_forced = lam_peek(thunk) != thunk;
  Cell *cell = cell_of(quoter, thunk);
  if (!is_forced && !value_is_waiting(thunk) && cell->frame == NULL)
    return quoter_name(quoter, hint != NULL ? hint->text : "t");
  Expression *use = use_cell(quoter, cell, hint);
  if (cell->uses.count > 1)
    return use;
  if (is_forced)
    cell->definition = quoter_value(quoter, lam_peek(thunk), NULL);
  else if (cell->frame != NULL)
    cell->definition = quoter_state(quoter, cell->frame, cell->value);
  else
    cell->definition = quoter_closure(quoter, AS_DELAYED(thunk));
  // There is no work left to share, so unless it holds itself, each use gets a copy.
  if (is_forced && cell->uses.count == 1)
    *cell_place(quoter, thunk) = NULL;
  return use;
}

// A cell's definition may be the use of a later cell, so the later is put in place first.
static void place_single_uses(Quoter *quoter) {
  for (size_t i = quoter->cells.count; i-- > 0;) {
    Cell *cell = quoter->cells.items[i];
    if (cell->is_function || cell->uses.count > 1)
      continue;
    Expression *use = VECTOR_POP(&cell->uses);
    *use = *cell->definition;
    if (quoter->redex == cell->definition)
      quoter->redex = use;
  }
}

Expression *quoter_finish(Quoter *quoter, Expression *body) {
  VECTOR_EACH (i, &quoter->cells) {
    const Cell *cell = quoter->cells.items[i];
    VECTOR_EACH (j, &cell->uses)
      cell->uses.items[j]->variable.name = cell->binder->name;
  }
  place_single_uses(quoter);
  Definitions definitions = {0};
  VECTOR_EACH (i, &quoter->cells) {
    const Cell *cell = quoter->cells.items[i];
    if (cell->uses.count > 0)
      VECTOR_PUSH(quoter->arena, &definitions,
                  (Definition){tree_name_pattern(quoter->arena, cell->binder), cell->definition});
  }
  if (definitions.count > 0)
    body = quoter_node(quoter, (Expression){EXPRESSION_LETREC, .let = {definitions, body, false}});
  rename_apart(quoter->arena, NODE(body), quoter->machine->translator.dialect);
  return body;
}
