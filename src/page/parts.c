// One walk over a resolved tree. It notes the owner of every span that a later stage may give as
// an origin, so that tying a listing to the source takes no search.
#include "page/parts.h"

#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

// A map holds an index plus one, so that what is absent reads as PARTS_NONE.
static void store(Parts *parts, Map *map, Span span, size_t index) {
  *map_place(parts->arena, map, &span, sizeof span) = (void *)(index + 1);
}

static size_t fetch(const Map *map, Span span) {
  return (size_t)map_find(map, &span, sizeof span) - 1;
}

size_t parts_owner(const Parts *parts, Span span) {
  const bool is_imported = span.source != parts->program->source;
  return fetch(&parts->owners, is_imported ? (Span){.source = span.source} : span);
}

size_t parts_binder(const Parts *parts, Span span) {
  return fetch(&parts->binders, span);
}

static size_t add_part(Parts *parts, Span span, const char *kind, size_t parent) {
  VECTOR_PUSH(parts->arena, &parts->parts, (Part){.span = span, .parent = parent, .kind = kind});
  store(parts, &parts->owners, span, parts->parts.count - 1);
  return parts->parts.count - 1;
}

static void add_name(Parts *parts, Span span, size_t identity, bool binds) {
  VECTOR_PUSH(parts->arena, &parts->names,
              (NameMark){span.start, span.end, (uint32_t)identity, .binds = binds});
}

static void add_binder(Parts *parts, const Binder *binder, size_t owner) {
  store(parts, &parts->owners, binder->span, owner);
  store(parts, &parts->binders, binder->span, binder->index);
  add_name(parts, binder->span, binder->index, true);
}

// The free names of `pure` have no binder, so theirs are the identities after all binders'.
static void add_use(Parts *parts, const Expression *use) {
  const Binder *binder = use->variable.binder;
  add_name(parts, use->span,
           binder != NULL ? binder->index
                          : parts->program->binder_count + use->variable.name->index,
           false);
}

static void add_pattern(Parts *parts, const Pattern *pattern, size_t owner) {
  store(parts, &parts->owners, pattern->span, owner);
  if (pattern->kind == PATTERN_NAME)
    add_binder(parts, pattern->binder, owner);
  else if (tree_has_parts(pattern))
    VECTOR_EACH (i, &pattern->parts)
      add_pattern(parts, pattern->parts.items[i], owner);
}

// Brackets are outside the span of what they enclose.
static Span with_brackets(Span span) {
  const char *text = span.source->text;
  for (;;) {
    uint32_t start = span.start;
    while (start > 0 && strchr(" \t\n", text[start - 1]) != NULL)
      start--;
    const uint32_t end = span.end + (uint32_t)strspn(text + span.end, " \t\n");
    if (start == 0 || text[start - 1] != '(' || text[end] != ')')
      return span;
    span = (Span){span.source, start - 1, end + 1};
  }
}

static void add_expression(Parts *parts, const Expression *expression, size_t parent);
static void add_contents(Parts *parts, const Expression *expression, size_t owner);

static size_t add_clause(Parts *parts, const Pattern *pattern, const Expression *body,
                         const char *kind, size_t parent) {
  const Span span = source_join(with_brackets(pattern->span), with_brackets(body->span));
  const size_t clause = add_part(parts, span, kind, parent);
  add_pattern(parts, pattern, clause);
  return clause;
}

static void add_definition(Parts *parts, Definition definition, size_t parent) {
  const Pattern *pattern = definition.pattern;
  const bool is_function =
      pattern->kind == PATTERN_NAME && definition.value->kind == EXPRESSION_LAMBDA;
  const size_t part =
      add_clause(parts, pattern, definition.value, is_function ? "function" : "definition", parent);
  if (is_function) {
    parts->parts.items[part].name = pattern->binder->name;
    add_contents(parts, definition.value, part);
  } else {
    add_expression(parts, definition.value, part);
  }
}

static void add_function(Parts *parts, const Expression *lambda, size_t owner) {
  parts->parts.items[owner].lambda = lambda->span;
  for (; lambda->kind == EXPRESSION_LAMBDA; lambda = lambda->lambda.body) {
    store(parts, &parts->owners, lambda->span, owner);
    add_pattern(parts, lambda->lambda.parameter, owner);
  }
  add_expression(parts, lambda, owner);
}

// The name of what is called stands for the call.
static void add_call(Parts *parts, const Expression *call, size_t owner) {
  const Expression *callee = call->apply.function;
  if (callee->kind == EXPRESSION_APPLY || callee->kind == EXPRESSION_VARIABLE ||
      callee->kind == EXPRESSION_PREDEFINED || callee->kind == EXPRESSION_CONSTRUCTOR)
    add_contents(parts, callee, owner);
  else
    add_expression(parts, callee, owner);
  add_expression(parts, call->apply.argument, owner);
}

static void add_match(Parts *parts, const Expression *match, size_t owner) {
  add_expression(parts, match->match.subject, owner);
  VECTOR_EACH (i, &match->match.arms) {
    const Arm arm = match->match.arms.items[i];
    add_expression(parts, arm.body, add_clause(parts, arm.pattern, arm.body, "arm", owner));
  }
}

static const Binder *binder_of(const Expression *expression) {
  switch (expression->kind) {
  case EXPRESSION_MU:
    return expression->mu.binder;
  case EXPRESSION_NEWVAR:
    return expression->newvar.binder;
  case EXPRESSION_QUANTIFIER:
    return expression->quantifier.binder;
  default:
    return NULL;
  }
}

// Gives the expression's own node to `owner`, and adds what is within it.
static void add_contents(Parts *parts, const Expression *expression, size_t owner) {
  store(parts, &parts->owners, expression->span, owner);
  switch (expression->kind) {
  case EXPRESSION_VARIABLE:
    add_use(parts, expression);
    break;
  case EXPRESSION_CONSTRUCTOR:
    add_name(parts, expression->span, expression->constructor->binder->index, false);
    break;
  case EXPRESSION_LAMBDA:
    add_function(parts, expression, owner);
    break;
  case EXPRESSION_APPLY:
    add_call(parts, expression, owner);
    break;
  case EXPRESSION_MATCH:
    add_match(parts, expression, owner);
    break;
  case EXPRESSION_LET:
  case EXPRESSION_LETREC:
    VECTOR_EACH (i, &expression->let.definitions)
      add_definition(parts, expression->let.definitions.items[i], owner);
    add_expression(parts, expression->let.body, owner);
    break;
  default:
    if (binder_of(expression) != NULL)
      add_binder(parts, binder_of(expression), owner);
    for (size_t i = 0; i < tree_child_count(expression); i++)
      add_expression(parts, tree_child(expression, i), owner);
  }
}

static void add_expression(Parts *parts, const Expression *expression, size_t parent) {
  static const char *const kinds[] = {
      [EXPRESSION_VARIABLE] = "variable",
      [EXPRESSION_PREDEFINED] = "constant",
      [EXPRESSION_INTEGER] = "constant",
      [EXPRESSION_BOOLEAN] = "constant",
      [EXPRESSION_STRING] = "constant",
      [EXPRESSION_CONSTRUCTOR] = "constructor",
      [EXPRESSION_TUPLE] = "tuple",
      [EXPRESSION_LIST] = "list",
      [EXPRESSION_LAMBDA] = "function",
      [EXPRESSION_APPLY] = "call",
      [EXPRESSION_MU] = "recursion",
      [EXPRESSION_LET] = "let",
      [EXPRESSION_LETREC] = "letrec",
      [EXPRESSION_NEWVAR] = "newvar",
      [EXPRESSION_MATCH] = "match",
      [EXPRESSION_IF] = "conditional",
      [EXPRESSION_WHILE] = "loop",
      [EXPRESSION_UNARY] = "operation",
      [EXPRESSION_BINARY] = "operation",
      [EXPRESSION_PROJECT] = "projection",
      [EXPRESSION_QUANTIFIER] = "quantifier",
  };
  add_contents(parts, expression,
               add_part(parts, expression->span, kinds[expression->kind], parent));
}

static void add_command(Parts *parts, const Command *command, size_t parent) {
  static const char *const kinds[] = {
      [COMMAND_SKIP] = "skip",      [COMMAND_FAIL] = "failure", [COMMAND_ASSIGN] = "assignment",
      [COMMAND_OUTPUT] = "output",  [COMMAND_INPUT] = "input",  [COMMAND_SEQUENCE] = "sequence",
      [COMMAND_IF] = "conditional", [COMMAND_WHILE] = "loop",   [COMMAND_NEWVAR] = "newvar",
      [COMMAND_CATCH] = "catchin",
  };
  const size_t part = add_part(parts, command->span, kinds[command->kind], parent);
  switch (command->kind) {
  case COMMAND_SKIP:
  case COMMAND_FAIL:
    break;
  case COMMAND_ASSIGN:
    add_use(parts, command->assign.target);
    add_expression(parts, command->assign.value, part);
    break;
  case COMMAND_OUTPUT:
    add_expression(parts, command->output, part);
    break;
  case COMMAND_INPUT:
    add_use(parts, command->input);
    break;
  case COMMAND_SEQUENCE:
    add_command(parts, command->sequence.first, part);
    add_command(parts, command->sequence.second, part);
    break;
  case COMMAND_IF:
    add_expression(parts, command->branch.condition, part);
    add_command(parts, command->branch.consequent, part);
    add_command(parts, command->branch.alternative, part);
    break;
  case COMMAND_WHILE:
    add_expression(parts, command->loop.condition, part);
    add_command(parts, command->loop.body, part);
    break;
  case COMMAND_NEWVAR:
    add_binder(parts, command->newvar.binder, part);
    add_expression(parts, command->newvar.initial, part);
    add_command(parts, command->newvar.body, part);
    break;
  case COMMAND_CATCH:
    add_command(parts, command->catchin.body, part);
    add_command(parts, command->catchin.handler, part);
    break;
  }
}

static void add_data(Parts *parts, const Item *item) {
  const size_t part = add_part(parts, item->span, "data", PARTS_NONE);
  VECTOR_EACH (i, &item->type->constructors)
    add_binder(parts, item->type->constructors.items[i]->binder, part);
}

// An `import` owns all of each file that it was the first to load.
static void add_import(Parts *parts, const Item *item) {
  const size_t part = add_part(parts, item->span, "import", PARTS_NONE);
  const Modules modules = parts->program->modules;
  for (; parts->module_count < modules.count &&
         modules.items[parts->module_count]->term_count <= item->term_count;
       parts->module_count++)
    store(parts, &parts->owners, (Span){.source = modules.items[parts->module_count]->source},
          part);
}

// What the program's own file has outermost. Terms come in the order of their use, not of the text.
typedef struct {
  uint32_t start;
  const Expression *expression; // one of these three
  const Definition *definition;
  const Item *item; // `data` or `import`
} Outermost;

typedef VECTOR(Outermost) Outermosts;

static int by_start(const void *left, const void *right) {
  const uint32_t first = ((const Outermost *)left)->start;
  const uint32_t second = ((const Outermost *)right)->start;
  return (first > second) - (first < second);
}

static Outermosts list_outermost(Arena *arena, const Program *program) {
  Outermosts list = {0};
  VECTOR_EACH (i, &program->terms) {
    const Expression *term = program->terms.items[i];
    if (!tree_is_open(term)) {
      VECTOR_PUSH(arena, &list, (Outermost){term->span.start, .expression = term});
    } else if (term->span.source == program->source) {
      VECTOR_EACH (j, &term->let.definitions) {
        const Definition *definition = &term->let.definitions.items[j];
        VECTOR_PUSH(arena, &list,
                    (Outermost){definition->pattern->span.start, .definition = definition});
      }
    }
  }
  VECTOR_EACH (i, &program->items) {
    const Item *item = &program->items.items[i];
    if (item->kind == ITEM_DATA || item->kind == ITEM_IMPORT)
      VECTOR_PUSH(arena, &list, (Outermost){item->span.start, .item = item});
  }
  if (list.count > 0)
    qsort(list.items, list.count, sizeof(Outermost), by_start);
  return list;
}

static void add_outermost(Parts *parts, Outermost outermost) {
  if (outermost.expression != NULL)
    add_expression(parts, outermost.expression, PARTS_NONE);
  else if (outermost.definition != NULL)
    add_definition(parts, *outermost.definition, PARTS_NONE);
  else
    (outermost.item->kind == ITEM_DATA ? add_data : add_import)(parts, outermost.item);
}

Parts parts_collect(Arena *arena, const Program *program) {
  Parts parts = {.arena = arena, .program = program};
  VECTOR_EACH (i, &program->variables)
    store(&parts, &parts.binders, program->variables.items[i]->span,
          program->variables.items[i]->index);
  const Outermosts outermost = list_outermost(arena, program);
  VECTOR_EACH (i, &outermost)
    add_outermost(&parts, outermost.items[i]);
  if (program->command != NULL)
    add_command(&parts, program->command, PARTS_NONE);
  return parts;
}
