// Needs a resolved program and the words after its name; leaves terms that need nothing more.
//
//   double n = n + n                       double n = n + n
//   double              with the word 21   double 21
#include "eval/arguments.h"

#include "eval/value.h"
#include "syntax/tree.h"

static Expression *apply_to_words(Arena *arena, Dialect dialect, Expression *term,
                                  size_t word_count, char *const *words) {
  const LamProgram description = {.kind = dialect == DIALECT_PURE ? LAM_PROGRAM_TERMS
                                                                  : LAM_PROGRAM_VALUE};
  const LamArguments arguments = lam_read_arguments(&description, word_count, words);
  const Span span = term->span;
  for (size_t i = 0; i < arguments.count; i++) {
    // From the word itself, since for `pure` the runtime has made a numeral of it.
    LamValue value;
    if (!lam_integer_parse(words[i], &value))
      value = lam_boolean(arguments.values[i] == LAM_TRUE);
    term = tree_apply(arena, span, term, tree_expression(arena, value_literal(arena, span, value)));
  }
  return term;
}

// `\input. term input`: the runtime can call only a closure.
static Expression *await_input(Arena *arena, const Program *program, Expression *term) {
  static const Name name = {"input", sizeof "input" - 1, 0};
  Binder *input = tree_binder(arena, term->span, &name);
  input->index = program->binder_count;
  return tree_lambda(
      arena, term->span, tree_name_pattern(arena, input),
      tree_apply(arena, term->span, term, tree_variable(arena, term->span, &name, input)));
}

Expressions arguments_apply(Arena *arena, const Program *program, size_t word_count,
                            char *const *words) {
  const Expression *last = tree_last_expression(program);
  Expressions applied = {0};
  VECTOR_EACH (i, &program->terms) {
    Expression *expression = program->terms.items[i];
    const bool is_last = expression == last;
    if (program->each_line || is_last)
      expression = apply_to_words(arena, program->dialect, expression, word_count, words);
    if (program->io != IO_NONE && is_last)
      expression = await_input(arena, program, expression);
    VECTOR_PUSH(arena, &applied, expression);
  }
  return applied;
}
