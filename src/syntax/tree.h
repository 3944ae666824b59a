// Making syntax trees, walking over them, and asking about them. Nodes come from the arena given.
#ifndef SYNTAX_TREE_H
#define SYNTAX_TREE_H

#include "syntax/ast.h"

// ---- tree.c: making nodes

// Any node, as in `tree_expression(arena, (Expression){EXPRESSION_IF, span, .branch = {...}})`.
Expression *tree_expression(Arena *arena, Expression contents);
Pattern *tree_pattern(Arena *arena, Pattern contents);
Command *tree_command(Arena *arena, Command contents);

// The common nodes. A new binder has index 0 until its maker or the resolver gives it one.
Binder *tree_binder(Arena *arena, Span span, const Name *name);
Pattern *tree_name_pattern(Arena *arena, Binder *binder);
Expression *tree_variable(Arena *arena, Span span, const Name *name, Binder *binder);
Expression *tree_use(Arena *arena, Binder *binder); // at the place where it is bound
Expression *tree_integer(Arena *arena, Span span, const char *decimal);
Expression *tree_boolean(Arena *arena, Span span, bool value);
Expression *tree_unit(Arena *arena, Span span);
Expression *tree_lambda(Arena *arena, Span span, Pattern *parameter, Expression *body);
Expression *tree_apply(Arena *arena, Span span, Expression *function, Expression *argument);
Expression *tree_unary(Arena *arena, Span span, Operator operation, Expression *operand);
Expression *tree_binary(Arena *arena, Span span, Operator operation, Expression *left,
                        Expression *right);
Expression *tree_open_let(Arena *arena, ExpressionKind kind, Span span, Definitions definitions);

// `\f x. f (f ...)`, with binders that are numbered from 0.
Expression *tree_church_numeral(Arena *arena, Span span, size_t count);

// A name that is in no table, for a tree that is not to be resolved. The text is not copied.
const Name *tree_name(Arena *arena, const char *text);

// A copy of one node whose children can be replaced without changing the original.
Expression *tree_copy_node(Arena *arena, const Expression *expression);

// ---- tree_walk.c: going through a tree

// The expressions directly within one, in source order; each takes constant time.
size_t tree_child_count(const Expression *expression);
Expression *tree_child(const Expression *expression, size_t index);
void tree_set_child(Expression *expression, size_t index, Expression *child);

// Appends the binders of a pattern, left to right.
void tree_pattern_binders(Arena *arena, const Pattern *pattern, Binders *binders);

// The same for all that a `let` or `letrec` defines.
void tree_defined_binders(Arena *arena, const Expression *let, Binders *binders);

// Calls `visit` for each variable in the expression that has a binder.
void tree_each_use(const Expression *expression, void (*visit)(void *context, const Binder *binder),
                   void *context);

// ---- tree_query.c: single nodes

// Whether the node's `let` is in use: it is a `let` or a `letrec`.
bool tree_has_definitions(const Expression *expression);

// Whether it is one of those with no `in`: among a program's terms, a definition.
bool tree_is_open(const Expression *term);

// Whether it is `f x = e` or `f = \x. e`.
bool tree_is_function(const Definition *definition);

// The keyword that a `match` starts with.
Span tree_match_word(const Expression *match);

bool tree_same_string(String left, String right);

// For two patterns of one kind that has no parts: whether they ask for the same value, if any.
bool tree_same_literal(const Pattern *left, const Pattern *right);

// Whether the pattern's `parts` are in use: it is a tuple, a cell, a list or a constructor.
bool tree_has_parts(const Pattern *pattern);

// ---- tree_call.c: applications

// How many arguments a constructor or a predefined function takes. For all else, 0.
size_t tree_arity(const Expression *expression);

// What `f a b` applies, past at most `most` arguments. Sets `count` to their number.
const Expression *tree_head(const Expression *expression, size_t most, size_t *count);

// Whether it is a constructor with some or all of its fields.
bool tree_is_construction(const Expression *expression);

// What a fault says of an application that waits. Either may be NULL.
typedef struct {
  const char *within, *callee;
} CallNames;

CallNames tree_call_names(const Expression *call);

// What a fault suggests if the call applies something that is no function: the subtraction that
// `n -1` may have meant, or LAM_JOINED_LINES if the argument starts a line. Else NULL.
const char *tree_call_hint(const Expression *call);

// The number of the library's definition that it names or calls, from outside the library; or 0.
unsigned tree_library_number(const Expression *expression);

// The binder's `library_number`; but 0 if it is also passed about, so that its calls are not known.
unsigned tree_known_number(const Binder *binder);

// ---- tree_item.c: items and terms

// A copy of a program that has just this term.
Program *tree_with_term(Arena *arena, const Program *program, Expression *term);

// A copy of a resolved program of one expression, with an item for each of its outermost `let`s.
Program *tree_with_open_lets(Arena *arena, const Program *program);

// The term that takes the command line's arguments. NULL if all are definitions.
const Expression *tree_last_expression(const Program *program);

// Whether the item's `term` is in use.
bool tree_has_term(const Item *item);

// Whether it is an import or a type that defines this name, which no renaming can then move aside.
bool tree_item_fixes(const Item *item, const char *name);

// Whether it is a definition that belongs in a run: one `letrec` with the like ones beside it.
bool tree_joins_run(Dialect dialect, const Item *item);

// Appends the variables and constructors that an item is written to define.
void tree_item_binders(Arena *arena, const Item *item, Binders *binders);

// For a `let` that is an item: sets the `definition` of each binder that it defines.
void tree_mark_definitions(Arena *arena, const Expression *let);

#endif
