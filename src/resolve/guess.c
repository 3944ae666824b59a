// The text is read in each other dialect, and looked at for signs of that one.
#include "resolve/guess.h"

#include "syntax/tree.h"

#include <ctype.h>

// What a text that has been read as `pure` holds, by which to tell whether it was meant so.
typedef struct {
  bool abstraction, number, eager_word;
} Signs;

static bool is_eager_word(Span name) {
  static const char *const words[] = {"then",   "else",   "while",  "do",    "match", "with",
                                      "letrec", "newvar", "callcc", "print", "read",  "ref"};
  for (size_t i = 0; i < sizeof words / sizeof *words; i++)
    if (source_spells(name, words[i]))
      return true;
  return false;
}

static void gather_signs(const Expression *term, Signs *signs) {
  const bool is_free = term->kind == EXPRESSION_VARIABLE && term->variable.binder == NULL;
  signs->abstraction |= term->kind == EXPRESSION_LAMBDA;
  signs->number |= term->kind == EXPRESSION_INTEGER ||
                   (is_free && isdigit((unsigned char)term->variable.name->text[0]));
  signs->eager_word |= is_free && is_eager_word(term->span);
  for (size_t i = 0; i < tree_child_count(term); i++)
    gather_signs(tree_child(term, i), signs);
}

// Almost any run of words parses as `pure`. Numbers speak against it, unless they stand among
// functions in a text that is not even shaped like `eager`.
static bool seems_pure(const Reading *trial, const Reading *refused) {
  if (trial->too_deep || refused->has_slip)
    return false;
  Signs signs = {0};
  gather_signs(trial->program->terms.items[0], &signs);
  const bool is_misshapen = refused->parse.status != PARSE_DONE || refused->is_misjoined;
  return !signs.eager_word && (!signs.number || (is_misshapen && signs.abstraction));
}

// A lone expression parses as `imp` too, but only a command is a sign of it.
static bool seems_to_be(const Reading *refused, Dialect dialect) {
  const FrontendOptions options = {.has_dialect = true, .dialect = dialect};
  Arena *arena = arena_create();
  const Reading trial =
      reading_make(arena, refused->program->source, TEXT_EXPRESSION, &options, &(Diagnostics){0});
  const bool seems =
      trial.parse.status == PARSE_DONE &&
      (dialect == DIALECT_IMP ? trial.program->command != NULL : seems_pure(&trial, refused));
  arena_destroy(arena);
  return seems;
}

void guess_dialect(const Reading *refused, Diagnostics *diagnostics) {
  if (seems_to_be(refused, DIALECT_PURE))
    diagnostic_report(diagnostics, SEVERITY_NOTE, (Span){0},
                      "if this is a term of the untyped lambda calculus, pass --lang=pure or "
                      "start the file with '#lang pure'");
  else if (seems_to_be(refused, DIALECT_IMP))
    diagnostic_report(diagnostics, SEVERITY_NOTE, (Span){0},
                      "if this is in the simple imperative language, pass --lang=imp or start "
                      "the file with '#lang imp'");
}
