// Quoting values. They form a graph, and an expression is a tree: so each object at which the graph
// may join or loop is quoted once, as a cell. A cell that turns out to be used once takes the place
// of that use, and the others become the definitions of a `letrec`.
#include "eval/quoter.h"

#include "syntax/rename.h"
#include "syntax/tree.h"

enum { NODE_LIMIT = 5000000 };

struct Cell {
  Binder *binder;
  Expressions uses;
  Expression *definition;
  bool has_name, is_function;

  // For a thunk that is being forced: how far its evaluation has come.
  const Frame *frame;
  LamValue value;
};

Expression *quoter_node(Quoter *quoter, Expression contents) {
  if (++quoter->node_count > NODE_LIMIT)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE,
              "a term is too large to print: the limit is %d nodes", NODE_LIMIT);
  return tree_expression(quoter->arena, contents);
}

Binder *quoter_binder(Quoter *quoter, const char *name) {
  Binder *binder = tree_binder(quoter->arena, (Span){0}, tree_name(quoter->arena, name));
  binder->index = quoter->binder_count++;
  return binder;
}

Expression *quoter_variable(Quoter *quoter, Binder *binder) {
  return quoter_node(quoter, (Expression){EXPRESSION_VARIABLE, .variable = {binder->name, binder}});
}

Expression *quoter_name(Quoter *quoter, const char *name) {
  return quoter_node(
      quoter, (Expression){EXPRESSION_VARIABLE, .variable.name = tree_name(quoter->arena, name)});
}

static Expression *make_lambda(Quoter *quoter, Binder *parameter, Expression *body) {
  return tree_lambda(quoter->arena, (Span){0}, tree_name_pattern(quoter->arena, parameter), body);
}

static Expression *make_apply(Quoter *quoter, Expression *function, Expression *argument) {
  return quoter_node(quoter, (Expression){EXPRESSION_APPLY,
                                          .apply = {.function = function, .argument = argument}});
}

// ---- Cells --------------------------------------------------------------------------------------

static void **cell_place(Quoter *quoter, LamValue value) {
  return map_place(quoter->arena, &quoter->cells_by_value, &value, sizeof value);
}

static Cell *cell_of(Quoter *quoter, LamValue value) {
  void **place = cell_place(quoter, value);
  if (*place == NULL)
    *place = ARENA_NEW(quoter->arena, Cell);
  return *place;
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

static bool shows_pairs(const Quoter *quoter) {
  return quoter->is_brief && quoter->machine->pairs.are_shown;
}

static Expression *quote_closure(Quoter *quoter, const Closure *closure) {
  if (shows_pairs(quoter))
    return quoter_name(quoter, pairs_closure(quoter->arena, quoter->machine, closure));
  return quoter_term(quoter, closure->term, closure->environment);
}

static Expression *quote_recursive(Quoter *quoter, LamValue function) {
  const Binder *binder = value_defined_name(function);
  const Name *name = binder->name;
  if (shows_pairs(quoter) || (quoter->folds && binder->definition != NULL))
    return quote_closure(quoter, AS_CLOSURE(function));
  if (quoter->is_brief)
    return quoter_name(quoter, name->text);
  Cell *cell = cell_of(quoter, function);
  Expression *use = use_cell(quoter, cell, name);
  if (!cell->is_function) {
    cell->is_function = true;
    cell->definition = quote_closure(quoter, AS_CLOSURE(function));
  }
  return use;
}

static Expression *quote_thunk(Quoter *quoter, LamValue thunk, const Name *hint) {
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
    cell->definition = quote_closure(quoter, AS_DELAYED(thunk));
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

static Expression *finish(Quoter *quoter, Expression *body) {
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

// ---- Values -------------------------------------------------------------------------------------

// The context E is written `\v. abort E[v]`: a function that does not return.
static Expression *quote_continuation(Quoter *quoter, const Frame *frames) {
  Binder *parameter = quoter_binder(quoter, "v");
  Expression *context = quoter_context(quoter, frames, quoter_variable(quoter, parameter));
  return make_lambda(quoter, parameter, make_apply(quoter, quoter_name(quoter, "abort"), context));
}

static Expression *quote_opened(Quoter *quoter, const Function *function) {
  Variable *variable = AS_VARIABLE(function->opened.variable);
  Binder *parameter = variable->binder = quoter_binder(quoter, function->opened.parameter);
  Expression *body = quoter_value(quoter, function->opened.body, NULL);
  variable->binder = NULL;
  return make_lambda(quoter, parameter, body);
}

static Expression *quote_function(Quoter *quoter, LamValue value) {
  const Function *function = AS_FUNCTION(value);
  switch (value_function_kind(value)) {
  case FUNCTION_CLOSURE:
    return quote_closure(quoter, AS_CLOSURE(value));
  case FUNCTION_PREDEFINED:
    return quoter_node(quoter, *function->occurrence);
  case FUNCTION_CONTINUATION:
    return quote_continuation(quoter, function->frames);
  case FUNCTION_PARTIAL:
  case FUNCTION_NEUTRAL:
    return make_apply(quoter, quoter_value(quoter, function->applied.function, NULL),
                      quoter_value(quoter, function->applied.argument, NULL));
  case FUNCTION_DEFINED:
    return quoter->folds ? quoter_name(quoter, function->defined.binder->name->text)
                         : quoter_value(quoter, function->defined.function, NULL);
  case FUNCTION_OPENED:
    return quote_opened(quoter, function);
  default: // a variable: the runtime's functions arise only where it prints the result itself
    return AS_VARIABLE(value)->binder != NULL ? quoter_variable(quoter, AS_VARIABLE(value)->binder)
                                              : quoter_name(quoter, AS_VARIABLE(value)->name);
  }
}

static Expression *quote_list(Quoter *quoter, LamValue list) {
  Expressions heads = {0};
  for (; lam_is_cons(list); list = lam_tail(list))
    VECTOR_PUSH(quoter->arena, &heads, quoter_value(quoter, lam_head(list), NULL));
  if (lam_peek(lam_unalias(list)) == LAM_NIL)
    return quoter_node(quoter, (Expression){EXPRESSION_LIST, .elements = heads});
  Expression *rest = quoter_value(quoter, list, NULL);
  while (heads.count > 0)
    rest = tree_binary(quoter->arena, (Span){0}, OPERATOR_CONS, VECTOR_POP(&heads), rest);
  return rest;
}

static Expression *quote_tuple(Quoter *quoter, LamValue tuple) {
  Expressions components = {0};
  for (size_t i = 0; i < lam_width(tuple); i++)
    VECTOR_PUSH(quoter->arena, &components, quoter_value(quoter, lam_component(tuple, i), NULL));
  return quoter_node(quoter, (Expression){EXPRESSION_TUPLE, .elements = components});
}

static Expression *quote_data(Quoter *quoter, LamValue data) {
  const Constructor *constructor =
      quoter->machine->translator.constructors.items[lam_constructor(data)];
  Expression *applied =
      quoter_node(quoter, (Expression){EXPRESSION_CONSTRUCTOR, .constructor = constructor});
  for (size_t i = 0; i < lam_part_count(data); i++)
    applied = make_apply(quoter, applied, quoter_value(quoter, lam_parts(data)[i], NULL));
  return applied;
}

static Expression *quote_string(Quoter *quoter, String text) {
  quoter->node_count += text.length / sizeof(Expression);
  text.bytes = arena_copy_text(quoter->arena, text.bytes, text.length);
  return quoter_node(quoter, (Expression){EXPRESSION_STRING, .string = text});
}

static Expression *quote_by_kind(Quoter *quoter, LamValue value, const Name *hint) {
  value = lam_unalias(value);
  if (lam_is_integer(value) || lam_is_boolean(value))
    return quoter_node(quoter, value_literal(quoter->arena, (Span){0}, value));
  if (lam_is_cons(value) || value == LAM_NIL)
    return quote_list(quoter, value);
  if (lam_is_string(value))
    return quote_string(quoter, value_string(value));
  if (lam_constructor(value) > 0)
    return quote_data(quoter, value);
  if (value_defined_name(lam_peek(value)) != NULL)
    return quote_recursive(quoter, lam_peek(value));
  if (lam_has_tag(value, LAM_TAG_FUNCTION))
    return quote_function(quoter, value);
  if (lam_has_tag(value, LAM_TAG_REFERENCE))
    return quoter_name(quoter, quoter->store != NULL ? store_name(quoter->store, value) : "<ref>");
  if (machine_suspends(quoter->machine, value))
    return quote_closure(quoter, AS_DELAYED(value));
  return lam_has_tag(value, LAM_TAG_THUNK) ? quote_thunk(quoter, value, hint)
                                           : quote_tuple(quoter, value);
}

Expression *quoter_value(Quoter *quoter, LamValue value, const Name *hint) {
  NamedValues *open_variables = quoter->open_variables;
  quoter->open_variables = NULL;
  Expression *expression = quote_by_kind(quoter, value, hint);
  quoter->open_variables = open_variables;
  return expression;
}

// ---- Entry points -------------------------------------------------------------------------------

Expression *quote_value(Arena *arena, Machine *machine, LamValue value) {
  Quoter quoter = {.arena = arena, .machine = machine};
  return finish(&quoter, quoter_value(&quoter, value, NULL));
}

Expression *quote_machine(Arena *arena, Machine *machine, const Expression **redex) {
  Quoter quoter = {.arena = arena, .machine = machine, .store = &machine->store, .folds = true};
  const Frame *frame = &machine->now;
  LamValue value = machine->value;
  for (const Demand *demand = machine->demands; demand != NULL; demand = demand->outer) {
    *cell_of(&quoter, demand->thunk) = (Cell){.frame = frame, .value = value};
    frame = &demand->waiting;
    value = demand->value;
  }
  Expression *whole = machine->whole != 0 ? quoter_value(&quoter, machine->whole, NULL)
                                          : quoter_state(&quoter, &machine->now, machine->value);
  whole = finish(&quoter, whole);
  *redex = quoter.redex;
  return whole;
}

Expression *quote_brief(Arena *arena, Machine *machine, LamValue value) {
  Quoter quoter = {.arena = arena,
                   .machine = machine,
                   .store = &machine->store,
                   .is_brief = true,
                   .folds = machine->monitor.traces};
  return finish(&quoter, value_is_function(value, FUNCTION_CLOSURE)
                             ? quote_closure(&quoter, AS_CLOSURE(value))
                             : quoter_value(&quoter, value, NULL));
}

Expression *quote_open(Arena *arena, Machine *machine, const Term *term,
                       const Environment *environment, NamedValues *variables) {
  Quoter quoter = {arena, machine, &machine->store, .is_brief = true, .open_variables = variables};
  return finish(&quoter, quoter_term(&quoter, term, environment));
}
