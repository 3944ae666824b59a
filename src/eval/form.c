// Each term is normalised by an evaluator of its own, after just the definitions that it needs. The
// runtime gives the form as a code, in prefix order: `^` is an abstraction, `@` an application,
// `2,` the variable of the second binder outwards, and `(f)` a free name.
//
//   \x y. f x     has the code     ^^@(f)2,     and is read back as     \a b. f a
#include "eval/form.h"

#include "eval/evaluator.h"
#include "syntax/prune.h"
#include "syntax/rename.h"
#include "syntax/tree.h"

#include <stdlib.h>
#include <string.h>

const char *form_find_code(Arena *arena, const Program *program, Expression *term,
                           FormSearch search) {
  Arena *scratch = arena_create();
  const Program question = {program->source, program->names, DIALECT_PURE,
                            .binder_count = program->binder_count,
                            .terms = prune_before(scratch, program->terms, term)};
  char *code = NULL;
  const uint64_t definitions = question.terms.count - 1; // each takes a step
  const EvalOptions options = {.has_step_limit = search.step_limit < UINT64_MAX - definitions,
                               .step_limit = search.step_limit + definitions,
                               .eta = search.eta,
                               .form_code = &code};
  Evaluator evaluator;
  evaluator_start(&evaluator, scratch, DIALECT_PURE, NULL);
  evaluator_run(&evaluator, &question, &options, 0, NULL, &(Diagnostics){0});
  arena_destroy(scratch);
  const char *kept = code == NULL ? NULL : arena_copy_text(arena, code, strlen(code));
  free(code);
  return kept;
}

typedef struct {
  Arena *arena;
  const char *rest;
  Binders binders; // outermost first
} Decoder;

static Expression *decode(Decoder *decoder);

static Expression *decode_abstraction(Decoder *decoder) {
  enum { LETTERS = 'z' - 'a' + 1 };
  Arena *arena = decoder->arena;
  const size_t depth = decoder->binders.count;
  const char *name = arena_format(arena, "%c%.0zu", 'a' + (int)(depth % LETTERS), depth / LETTERS);
  Binder *binder = tree_binder(arena, (Span){0}, tree_name(arena, name));
  VECTOR_PUSH(arena, &decoder->binders, binder);
  Expression *body = decode(decoder);
  decoder->binders.count--;
  return tree_lambda(arena, (Span){0}, tree_name_pattern(arena, binder), body);
}

static Expression *decode(Decoder *decoder) {
  Arena *arena = decoder->arena;
  const char *start = decoder->rest++;
  if (*start == '^')
    return decode_abstraction(decoder);
  if (*start == '@') {
    Expression *function = decode(decoder);
    return tree_apply(arena, (Span){0}, function, decode(decoder));
  }
  const size_t length = strcspn(start, ",)");
  decoder->rest = start + length + 1;
  if (*start == '(')
    return tree_variable(arena, (Span){0},
                         tree_name(arena, arena_copy_text(arena, start + 1, length - 1)), NULL);
  // NOLINTNEXTLINE(clang-analyzer-core.NullDereference): a bound variable is within its binder
  Binder *binder = decoder->binders.items[decoder->binders.count - strtoul(start, NULL, 10)];
  return tree_variable(arena, (Span){0}, binder->name, binder);
}

Expression *form_find(Arena *arena, const Program *program, Expression *term, FormSearch search) {
  const char *code = form_find_code(arena, program, term, search);
  if (code == NULL)
    return NULL;
  Expression *form = decode(&(Decoder){arena, .rest = code});
  rename_apart(arena, NODE(form), DIALECT_PURE);
  return form;
}
