// Works from the leaves up, so that a definition is made of forms that need no more work.
//
//   let x = 1, y = 2 in e      =>  (\x y. e) 1 2
//   letrec f n = f n in f 1    =>  (\f. f 1) mu f. \n. f n
//   while c do e               =>  mu loop. if c then (\_. loop) e else ()
#include "syntax/core.h"

#include "syntax/rename.h"
#include "syntax/substitute.h"
#include "syntax/tree.h"

// Makes nodes that a fault would blame on the form that they define.
typedef struct {
  Arena *arena;
  Span span;
} Maker;

static Binder *binder_named(Maker maker, const char *name) {
  return tree_binder(maker.arena, maker.span, tree_name(maker.arena, name));
}

static Expression *use(Maker maker, Binder *binder) {
  return tree_variable(maker.arena, maker.span, binder->name, binder);
}

static Expression *apply(Maker maker, Expression *function, Expression *argument) {
  return tree_apply(maker.arena, maker.span, function, argument);
}

static Expression *abstract(Maker maker, Binder *binder, Expression *body) {
  return tree_lambda(maker.arena, maker.span, tree_name_pattern(maker.arena, binder), body);
}

static Expression *mu(Maker maker, Binder *binder, Expression *body) {
  return tree_expression(maker.arena,
                         (Expression){EXPRESSION_MU, maker.span, .mu = {binder, body}});
}

static Expression *branch(Maker maker, Expression *condition, Expression *consequent,
                          Expression *alternative) {
  return tree_expression(maker.arena, (Expression){EXPRESSION_IF, maker.span,
                                                   .branch = {condition, consequent, alternative}});
}

// `(\_. second) first`
static Expression *sequence(Maker maker, Expression *first, Expression *second) {
  Pattern *nothing = tree_pattern(maker.arena, (Pattern){PATTERN_WILDCARD, .span = maker.span});
  return apply(maker, tree_lambda(maker.arena, maker.span, nothing, second), first);
}

// `\x. f (x x)`
static Expression *half_of_y(Maker maker, Binder *function) {
  Binder *self = binder_named(maker, "x");
  return abstract(
      maker, self,
      apply(maker, use(maker, function), apply(maker, use(maker, self), use(maker, self))));
}

// `pure` has no `mu`, and takes Curry's combinator for it.
static Expression *fixed_point(Maker maker, Dialect dialect, Binder *binder, Expression *body) {
  if (dialect != DIALECT_PURE)
    return mu(maker, binder, body);
  Binder *function = binder_named(maker, "f");
  Expression *y = apply(maker, half_of_y(maker, function), half_of_y(maker, function));
  return apply(maker, abstract(maker, function, y), abstract(maker, binder, body));
}

static Expression *define_let(Maker maker, const Expression *let) {
  const Definitions *definitions = &let->let.definitions;
  Expression *result = let->let.body;
  for (size_t i = definitions->count; i-- > 0;)
    result = tree_lambda(maker.arena, maker.span, definitions->items[i].pattern, result);
  VECTOR_EACH (i, definitions)
    result = apply(maker, result, definitions->items[i].value);
  return result;
}

static Expression *define_letrec(Maker maker, Dialect dialect, Expression *letrec) {
  const Definition *definition = &letrec->let.definitions.items[0];
  if (letrec->let.definitions.count > 1 ||
      (dialect != DIALECT_PURE && !tree_is_function(definition)))
    return letrec;
  Binder *outer = definition->pattern->binder;
  Binder *inner = tree_binder(maker.arena, outer->span, outer->name);
  inner->annotation = outer->annotation;
  substitute_uses(maker.arena, definition->value, outer, use(maker, inner));
  return apply(maker, abstract(maker, outer, letrec->let.body),
               fixed_point(maker, dialect, inner, definition->value));
}

static Expression *define_newvar(Maker maker, const Expression *newvar) {
  const Expression ref = {EXPRESSION_PREDEFINED, maker.span, .predefined = PREDEFINED_REF};
  return apply(maker, abstract(maker, newvar->newvar.binder, newvar->newvar.body),
               apply(maker, tree_expression(maker.arena, ref), newvar->newvar.initial));
}

static Expression *define_while(Maker maker, const Expression *loop) {
  Binder *again = binder_named(maker, "loop");
  return mu(maker, again,
            branch(maker, loop->loop.condition, sequence(maker, loop->loop.body, use(maker, again)),
                   tree_unit(maker.arena, maker.span)));
}

static Expression *define_binary(Maker maker, Expression *binary) {
  Expression *left = binary->binary.left;
  Expression *right = binary->binary.right;
  switch (binary->binary.operation) {
  case OPERATOR_SEQUENCE:
    return sequence(maker, left, right);
  case OPERATOR_AND_THEN:
    return branch(maker, left, right, tree_boolean(maker.arena, maker.span, false));
  case OPERATOR_OR_ELSE:
    return branch(maker, left, tree_boolean(maker.arena, maker.span, true), right);
  default:
    return binary;
  }
}

static Expression *define(Maker maker, Dialect dialect, Expression *form) {
  switch (form->kind) {
  case EXPRESSION_LET:
    return define_let(maker, form);
  case EXPRESSION_LETREC:
    return define_letrec(maker, dialect, form);
  case EXPRESSION_NEWVAR:
    return define_newvar(maker, form);
  case EXPRESSION_WHILE:
    return define_while(maker, form);
  case EXPRESSION_BINARY:
    return define_binary(maker, form);
  default:
    return form;
  }
}

// `has_ref` says that the name `ref` can still stand for the predefined one.
static void expand(Arena *arena, Expression *expression, Dialect dialect, bool has_ref) {
  for (size_t i = 0; i < tree_child_count(expression); i++)
    expand(arena, tree_child(expression, i), dialect, has_ref);
  if (!tree_is_open(expression) && (has_ref || expression->kind != EXPRESSION_NEWVAR))
    *expression = *define((Maker){arena, expression->span}, dialect, expression);
}

void core_expand(Arena *arena, Expression *expression, Dialect dialect) {
  expand(arena, expression, dialect, true);
}

// Once an import or a constructor hides `ref`, `newvar` cannot be written out.
void core_expand_program(Arena *arena, const Program *program) {
  if (program->dialect == DIALECT_IMP)
    return;
  bool has_ref = true;
  VECTOR_EACH (i, &program->items) {
    has_ref &= !tree_item_fixes(&program->items.items[i], "ref");
    if (tree_has_term(&program->items.items[i]))
      expand(arena, program->items.items[i].term, program->dialect, has_ref);
  }
  for (size_t i = 0; program->items.count == 0 && i < program->terms.count; i++)
    core_expand(arena, program->terms.items[i], program->dialect);
  rename_program(arena, program);
}
