// Constructors, and the one place that knows where each kind of expression keeps its children.
#include "syntax/tree.h"

#include "lambda.h"

#include <string.h>

Expression *tree_expression(Arena *arena, Expression contents) {
  Expression *expression = ARENA_NEW(arena, Expression);
  *expression = contents;
  return expression;
}

Pattern *tree_pattern(Arena *arena, Pattern contents) {
  Pattern *pattern = ARENA_NEW(arena, Pattern);
  *pattern = contents;
  return pattern;
}

Command *tree_command(Arena *arena, Command contents) {
  Command *command = ARENA_NEW(arena, Command);
  *command = contents;
  return command;
}

Binder *tree_binder(Arena *arena, Span span, const Name *name) {
  Binder *binder = ARENA_NEW(arena, Binder);
  *binder = (Binder){.name = name, .span = span};
  return binder;
}

Pattern *tree_name_pattern(Arena *arena, Binder *binder) {
  return tree_pattern(arena, (Pattern){PATTERN_NAME, binder->span, .binder = binder});
}

const Name *tree_name(Arena *arena, const char *text) {
  Name *name = ARENA_NEW(arena, Name);
  *name = (Name){.text = text, .length = strlen(text)};
  return name;
}

Expression *tree_variable(Arena *arena, Span span, const Name *name, Binder *binder) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_VARIABLE, span, .variable = {name, binder}});
}

Expression *tree_integer(Arena *arena, Span span, const char *decimal) {
  return tree_expression(arena, (Expression){EXPRESSION_INTEGER, span, .integer = decimal});
}

Expression *tree_boolean(Arena *arena, Span span, bool value) {
  return tree_expression(arena, (Expression){EXPRESSION_BOOLEAN, span, .boolean = value});
}

Expression *tree_unit(Arena *arena, Span span) {
  return tree_expression(arena, (Expression){EXPRESSION_TUPLE, span, .elements = {0}});
}

Expression *tree_lambda(Arena *arena, Span span, Pattern *parameter, Expression *body) {
  return tree_expression(arena, (Expression){EXPRESSION_LAMBDA, span, .lambda = {parameter, body}});
}

Expression *tree_apply(Arena *arena, Span span, Expression *function, Expression *argument) {
  return tree_expression(
      arena,
      (Expression){EXPRESSION_APPLY, span, .apply = {.function = function, .argument = argument}});
}

Expression *tree_unary(Arena *arena, Span span, Operator operation, Expression *operand) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_UNARY, span, .unary = {operation, operand}});
}

Expression *tree_binary(Arena *arena, Span span, Operator operation, Expression *left,
                        Expression *right) {
  return tree_expression(arena,
                         (Expression){EXPRESSION_BINARY, span, .binary = {operation, left, right}});
}

Expression *tree_open_let(Arena *arena, ExpressionKind kind, Span span, Definitions definitions) {
  Expression *body = tree_unit(arena, (Span){span.source, span.end, span.end});
  return tree_expression(arena, (Expression){kind, span, .let = {definitions, body, true}});
}

Expression *tree_church_numeral(Arena *arena, Span span, size_t count) {
  static const Name names[] = {{"f", 1, 0}, {"x", 1, 1}};
  Binder *function = tree_binder(arena, span, &names[0]);
  Binder *start = tree_binder(arena, span, &names[1]);
  start->index = 1;
  Expression *body = tree_variable(arena, span, start->name, start);
  while (count-- > 0)
    body = tree_apply(arena, span, tree_variable(arena, span, function->name, function), body);
  body = tree_lambda(arena, span, tree_name_pattern(arena, start), body);
  return tree_lambda(arena, span, tree_name_pattern(arena, function), body);
}

Expression *tree_copy_node(Arena *arena, const Expression *expression) {
  Expression *copy = tree_expression(arena, *expression);
  if (copy->kind == EXPRESSION_TUPLE || copy->kind == EXPRESSION_LIST) {
    copy->elements = (Expressions){0};
    VECTOR_EACH (i, &expression->elements)
      VECTOR_PUSH(arena, &copy->elements, expression->elements.items[i]);
  } else if (tree_has_definitions(copy)) {
    copy->let.definitions = (Definitions){0};
    VECTOR_EACH (i, &expression->let.definitions)
      VECTOR_PUSH(arena, &copy->let.definitions, expression->let.definitions.items[i]);
  } else if (copy->kind == EXPRESSION_MATCH) {
    copy->match.arms = (Arms){0};
    VECTOR_EACH (i, &expression->match.arms)
      VECTOR_PUSH(arena, &copy->match.arms, expression->match.arms.items[i]);
  }
  return copy;
}

Program *tree_with_term(Arena *arena, const Program *program, Expression *term) {
  Program *copy = ARENA_NEW(arena, Program);
  *copy = *program;
  copy->terms = (Expressions){0};
  copy->items = (Items){0};
  VECTOR_PUSH(arena, &copy->terms, term);
  return copy;
}

Program *tree_with_open_lets(Arena *arena, const Program *program) {
  Program *opened = tree_with_term(arena, program, program->terms.items[0]);
  while (tree_has_definitions(VECTOR_LAST(&opened->terms))) {
    const Expression *let = VECTOR_POP(&opened->terms);
    Item item = {ITEM_LET, .term = tree_open_let(arena, let->kind, let->span, let->let.definitions),
                 .term_count = opened->terms.count + 1};
    tree_defined_binders(arena, let, &item.defined);
    tree_mark_definitions(arena, let);
    VECTOR_PUSH(arena, &opened->items, item);
    VECTOR_PUSH(arena, &opened->terms, item.term);
    VECTOR_PUSH(arena, &opened->terms, let->let.body);
  }
  return opened;
}

bool tree_has_definitions(const Expression *expression) {
  return expression->kind == EXPRESSION_LET || expression->kind == EXPRESSION_LETREC;
}

bool tree_is_open(const Expression *term) {
  return tree_has_definitions(term) && term->let.is_open;
}

bool tree_has_term(const Item *item) {
  return item->kind == ITEM_EXPRESSION || item->kind == ITEM_DEFINITION || item->kind == ITEM_LET;
}

bool tree_is_function(const Definition *definition) {
  return definition->pattern->kind == PATTERN_NAME && definition->value->kind == EXPRESSION_LAMBDA;
}

const Expression *tree_last_expression(const Program *program) {
  for (size_t i = program->terms.count; i-- > 0;)
    if (!tree_is_open(program->terms.items[i]))
      return program->terms.items[i];
  return NULL;
}

size_t tree_arity(const Expression *expression) {
  if (expression->kind == EXPRESSION_CONSTRUCTOR)
    return expression->constructor->fields.count;
  if (expression->kind != EXPRESSION_PREDEFINED || expression->predefined >= PREDEFINED_ERROR)
    return 0;
  const Predefined which = expression->predefined;
  return which == PREDEFINED_EQUAL || which == PREDEFINED_COMPARE ? 2 : 1;
}

const Expression *tree_head(const Expression *expression, size_t most, size_t *count) {
  for (*count = 0; *count < most && expression->kind == EXPRESSION_APPLY; ++*count)
    expression = expression->apply.function;
  return expression;
}

bool tree_item_fixes(const Item *item, const char *name) {
  for (size_t i = 0; !tree_has_term(item) && i < item->defined.count; i++)
    if (strcmp(item->defined.items[i]->name->text, name) == 0)
      return true;
  return false;
}

bool tree_joins_run(Dialect dialect, const Item *item) {
  if (item->kind != ITEM_DEFINITION || dialect == DIALECT_PURE)
    return false;
  return dialect == DIALECT_NORMAL || tree_is_function(&item->term->let.definitions.items[0]);
}

Span tree_match_word(const Expression *match) {
  return (Span){match->span.source, match->span.start,
                match->span.start + (uint32_t)strlen("match")};
}

CallNames tree_call_names(const Expression *call) {
  const Binder *within = call->kind == EXPRESSION_APPLY ? call->apply.within : NULL;
  const Expression *head = tree_head(call, SIZE_MAX, &(size_t){0});
  return (CallNames){within != NULL ? within->name->text : NULL,
                     head->kind == EXPRESSION_VARIABLE ? head->variable.name->text : NULL};
}

const char *tree_call_hint(const Expression *call) {
  if (call->kind != EXPRESSION_APPLY)
    return NULL;
  if (call->apply.subtraction != NULL)
    return call->apply.subtraction;
  return call->apply.joins_lines ? LAM_JOINED_LINES : NULL;
}

bool tree_is_construction(const Expression *expression) {
  size_t count;
  const Expression *head = tree_head(expression, SIZE_MAX, &count);
  return head->kind == EXPRESSION_CONSTRUCTOR && count <= tree_arity(head);
}

unsigned tree_library_number(const Expression *expression) {
  enum { LONGEST_CALL = 8 }; // no function of the library takes so many arguments
  const Expression *head = tree_head(expression, LONGEST_CALL, &(size_t){0});
  const bool is_named = head->kind == EXPRESSION_VARIABLE && head->variable.binder != NULL &&
                        head->span.source != NULL && !head->span.source->is_library;
  return is_named ? head->variable.binder->library_number : 0;
}

unsigned tree_known_number(const Binder *binder) {
  return binder->use_count == binder->call_count ? binder->library_number : 0;
}

bool tree_same_string(String left, String right) {
  return left.length == right.length && memcmp(left.bytes, right.bytes, left.length) == 0;
}

bool tree_same_literal(const Pattern *left, const Pattern *right) {
  if (left->kind == PATTERN_INTEGER)
    return strcmp(left->integer, right->integer) == 0;
  if (left->kind == PATTERN_STRING)
    return tree_same_string(left->string, right->string);
  return left->kind != PATTERN_BOOLEAN || left->boolean == right->boolean;
}

bool tree_has_parts(const Pattern *pattern) {
  return pattern->kind == PATTERN_TUPLE || pattern->kind == PATTERN_CONS ||
         pattern->kind == PATTERN_LIST || pattern->kind == PATTERN_CONSTRUCTOR;
}

size_t tree_child_count(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
  case EXPRESSION_PREDEFINED:
  case EXPRESSION_INTEGER:
  case EXPRESSION_BOOLEAN:
  case EXPRESSION_STRING:
  case EXPRESSION_CONSTRUCTOR:
    break;
  case EXPRESSION_LAMBDA:
  case EXPRESSION_MU:
  case EXPRESSION_UNARY:
  case EXPRESSION_PROJECT:
    return 1;
  case EXPRESSION_APPLY:
  case EXPRESSION_NEWVAR:
  case EXPRESSION_WHILE:
  case EXPRESSION_BINARY:
    return 2;
  case EXPRESSION_IF:
    return 3;
  case EXPRESSION_QUANTIFIER:
    return expression->quantifier.low == NULL ? 1 : 3;
  case EXPRESSION_TUPLE:
  case EXPRESSION_LIST:
    return expression->elements.count;
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return expression->let.definitions.count + 1;
  case EXPRESSION_MATCH:
    return expression->match.arms.count + 1;
  }
  return 0;
}

#define PICK(index, ...) ((Expression **[]){__VA_ARGS__}[index])

static Expression **child_place(Expression *node, size_t index) {
  switch (node->kind) {
  case EXPRESSION_LAMBDA:
    return &node->lambda.body;
  case EXPRESSION_MU:
    return &node->mu.body;
  case EXPRESSION_UNARY:
    return &node->unary.operand;
  case EXPRESSION_PROJECT:
    return &node->project.tuple;
  case EXPRESSION_APPLY:
    return PICK(index, &node->apply.function, &node->apply.argument);
  case EXPRESSION_NEWVAR:
    return PICK(index, &node->newvar.initial, &node->newvar.body);
  case EXPRESSION_WHILE:
    return PICK(index, &node->loop.condition, &node->loop.body);
  case EXPRESSION_BINARY:
    return PICK(index, &node->binary.left, &node->binary.right);
  case EXPRESSION_IF:
    return PICK(index, &node->branch.condition, &node->branch.consequent,
                &node->branch.alternative);
  case EXPRESSION_QUANTIFIER:
    return PICK(node->quantifier.low == NULL ? 2 : index, &node->quantifier.low,
                &node->quantifier.high, &node->quantifier.body);
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    return index < node->let.definitions.count ? &node->let.definitions.items[index].value
                                               : &node->let.body;
  case EXPRESSION_MATCH:
    return index == 0 ? &node->match.subject : &node->match.arms.items[index - 1].body;
  default:
    return &node->elements.items[index];
  }
}

Expression *tree_child(const Expression *expression, size_t index) {
  return *child_place((Expression *)expression, index);
}

void tree_set_child(Expression *expression, size_t index, Expression *child) {
  *child_place(expression, index) = child;
}

void tree_pattern_binders(Arena *arena, const Pattern *pattern, Binders *binders) {
  if (pattern->kind == PATTERN_NAME)
    VECTOR_PUSH(arena, binders, pattern->binder);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      tree_pattern_binders(arena, pattern->parts.items[i], binders);
}

void tree_defined_binders(Arena *arena, const Expression *let, Binders *binders) {
  VECTOR_EACH (i, &let->let.definitions)
    tree_pattern_binders(arena, let->let.definitions.items[i].pattern, binders);
}

void tree_item_binders(Arena *arena, const Item *item, Binders *binders) {
  if (item->kind == ITEM_DEFINITION || item->kind == ITEM_LET)
    tree_defined_binders(arena, item->term, binders);
  for (size_t i = 0; item->kind == ITEM_DATA && i < item->type->constructors.count; i++)
    VECTOR_PUSH(arena, binders, item->type->constructors.items[i]->binder);
}

void tree_mark_definitions(Arena *arena, const Expression *let) {
  VECTOR_EACH (i, &let->let.definitions) {
    Binders binders = {0};
    tree_pattern_binders(arena, let->let.definitions.items[i].pattern, &binders);
    VECTOR_EACH (j, &binders)
      binders.items[j]->definition = let->let.definitions.items[i].value;
  }
}

void tree_each_use(const Expression *expression, void (*visit)(void *context, const Binder *binder),
                   void *context) {
  if (expression->kind == EXPRESSION_VARIABLE && expression->variable.binder != NULL)
    visit(context, expression->variable.binder);
  for (size_t i = 0; i < tree_child_count(expression); i++)
    tree_each_use(tree_child(expression, i), visit, context);
}
