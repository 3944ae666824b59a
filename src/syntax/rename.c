// One walk finds the binders that hide a name from its use. Each then gets its own name with a
// number after it, such as no other name in the tree has.
//
//   \y. x y, with a free `y` put for `x`   =>   \y1. y y1
#include "syntax/rename.h"

#include "syntax/binders.h"
#include "syntax/spelling.h"
#include "syntax/tree.h"

#include <string.h>

typedef struct {
  const char *text;
  Binders in_scope; // innermost last
  size_t suffix;    // the last number tried after this name
} Spelling;

typedef struct {
  Binder *binder; // whose name is NULL until the walk is over
  Spelling *spelling;
} Captor;

typedef struct {
  Arena *arena;
  Dialect dialect;
  Map spellings;
  Binders open;
  VECTOR(Captor) captors;
  Expressions variables;
} Renamer;

static Spelling *spelling_of(Renamer *renamer, const char *text) {
  void **place = map_place(renamer->arena, &renamer->spellings, text, strlen(text));
  if (*place == NULL) {
    Spelling *spelling = ARENA_NEW(renamer->arena, Spelling);
    spelling->text = text;
    *place = spelling;
  }
  return *place;
}

// A use of this name means `meant`, or with NULL no binder. Any others of the name that are in
// scope within that one would capture the use, so they give up the name.
static void uncover(Renamer *renamer, const char *text, const Binder *meant) {
  Spelling *spelling = spelling_of(renamer, text);
  while (spelling->in_scope.count > 0 && VECTOR_LAST(&spelling->in_scope) != meant) {
    Binder *captor = VECTOR_POP(&spelling->in_scope);
    captor->name = NULL;
    VECTOR_PUSH(renamer->arena, &renamer->captors, (Captor){captor, spelling});
  }
}

static void visit_name(Renamer *renamer, Expression *expression) {
  if (expression->kind == EXPRESSION_PREDEFINED) {
    uncover(renamer, spelling_of_predefined(expression->predefined), NULL);
  } else if (expression->kind == EXPRESSION_CONSTRUCTOR) {
    uncover(renamer, expression->constructor->binder->name->text, NULL);
  } else if (expression->kind == EXPRESSION_INTEGER && renamer->dialect == DIALECT_PURE) {
    uncover(renamer, expression->integer, NULL);
  } else if (expression->kind == EXPRESSION_VARIABLE) {
    const Binder *binder = expression->variable.binder;
    if (binder != NULL)
      VECTOR_PUSH(renamer->arena, &renamer->variables, expression);
    if (binder == NULL || binder->name != NULL)
      uncover(renamer, expression->variable.name->text, binder);
  }
}

static void open_scope(Renamer *renamer, Node node, size_t child) {
  size_t next = renamer->open.count;
  // In `pure` every `let` reads back as one that sees its own name.
  if (renamer->dialect == DIALECT_PURE && node.expression != NULL &&
      node.expression->kind == EXPRESSION_LET)
    child = 1 - child;
  node_opened_at(renamer->arena, node, child, &renamer->open);
  for (; next < renamer->open.count; next++) {
    Binder *binder = renamer->open.items[next];
    Spelling *spelling = spelling_of(renamer, binder->name->text);
    VECTOR_PUSH(renamer->arena, &spelling->in_scope, binder);
  }
}

static void close_scopes(Renamer *renamer, size_t kept) {
  while (renamer->open.count > kept) {
    const Binder *binder = VECTOR_POP(&renamer->open);
    if (binder->name != NULL)
      spelling_of(renamer, binder->name->text)->in_scope.count--;
  }
}

static void visit(Renamer *renamer, Node node) {
  if (node.expression != NULL)
    visit_name(renamer, node.expression);
  const size_t outer = renamer->open.count;
  for (size_t i = 0; i < node_child_count(node); i++) {
    if (node.expression != NULL && binders_close_before(node.expression, i))
      close_scopes(renamer, outer);
    open_scope(renamer, node, i);
    visit(renamer, node_child(node, i));
  }
  close_scopes(renamer, outer);
}

static const Name *fresh_name(Renamer *renamer, Spelling *base) {
  const char *text;
  do
    text = arena_format(renamer->arena, "%s%zu", base->text, ++base->suffix);
  while (map_find(&renamer->spellings, text, strlen(text)) != NULL);
  spelling_of(renamer, text);
  return tree_name(renamer->arena, text);
}

static bool rename_tree(Renamer *renamer, Node tree) {
  visit(renamer, tree);
  VECTOR_EACH (i, &renamer->captors) {
    const Captor captor = renamer->captors.items[i];
    captor.binder->name = fresh_name(renamer, captor.spelling);
  }
  VECTOR_EACH (i, &renamer->variables) {
    Expression *variable = renamer->variables.items[i];
    variable->variable.name = variable->variable.binder->name;
  }
  return renamer->captors.count > 0;
}

bool rename_apart(Arena *arena, Node tree, Dialect dialect) {
  return rename_tree(&(Renamer){.arena = arena, .dialect = dialect}, tree);
}

// The resolver has parted each run of definitions into groups, but it is printed as one `letrec`.
static Expressions join_runs(Arena *arena, const Program *program) {
  Map ends = {
      0}; // from a pattern to the count of terms at the end of its run, which tells runs apart
  VECTOR_EACH (i, &program->items) {
    const Item *item = &program->items.items[i];
    if (tree_joins_run(program->dialect, item))
      map_set(arena, &ends, item->term->let.definitions.items[0].pattern, &item->term_count);
  }
  Expressions terms = {0};
  Expression *run = NULL;
  size_t run_end = 0;
  VECTOR_EACH (i, &program->terms) {
    Expression *term = program->terms.items[i];
    const size_t *end =
        tree_is_open(term) ? map_get(&ends, term->let.definitions.items[0].pattern) : NULL;
    if (end == NULL) {
      VECTOR_PUSH(arena, &terms, term);
      run = NULL;
      continue;
    }
    if (run == NULL || *end != run_end) {
      run = tree_open_let(arena, EXPRESSION_LETREC, term->span, (Definitions){0});
      run_end = *end;
      VECTOR_PUSH(arena, &terms, run);
    }
    VECTOR_EACH (j, &term->let.definitions)
      VECTOR_PUSH(arena, &run->let.definitions, term->let.definitions.items[j]);
  }
  return terms;
}

void rename_program(Arena *arena, const Program *program) {
  Renamer renamer = {.arena = arena, .dialect = program->dialect};
  VECTOR_EACH (i, &program->constructors)
    spelling_of(&renamer, program->constructors.items[i]->binder->name->text);
  Program printed = *program;
  printed.terms = join_runs(arena, program);
  rename_tree(&renamer, node_of_program(arena, &printed));
}

void rename_move(Arena *arena, Expression *term, void (*move)(void *context, Binder *binder),
                 void *context) {
  Binders binders = {0};
  node_binders(arena, NODE(term), &binders);
  VECTOR_EACH (i, &binders)
    move(context, binders.items[i]);
  if (term->kind == EXPRESSION_VARIABLE && term->variable.binder != NULL)
    term->variable.name = term->variable.binder->name;
  for (size_t i = 0; i < tree_child_count(term); i++)
    rename_move(arena, tree_child(term, i), move, context);
}
