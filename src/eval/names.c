// Each definition is normalised by an evaluator of its own, after just those that it needs.
#include "eval/names.h"

#include "eval/evaluator.h"
#include "syntax/prune.h"
#include "syntax/tree.h"

#include <stdlib.h>

enum { MOST_STEPS = 5000 };

static const Program *asking_for(Arena *arena, const Program *program, Binder *binder) {
  Program *question = ARENA_NEW(arena, Program);
  *question = (Program){program->source, program->names, DIALECT_PURE,
                        .binder_count = program->binder_count};
  question->terms =
      prune_before(arena, program->terms, tree_variable(arena, binder->span, binder->name, binder));
  return question;
}

// NULL if none was found. Otherwise the caller frees it.
static char *find_code(const Program *program, Binder *binder, bool eta) {
  Arena *scratch = arena_create();
  const Program *question = asking_for(scratch, program, binder);
  char *code = NULL;
  const EvalOptions options = {.has_step_limit = true,
                               .step_limit = MOST_STEPS + question->terms.count,
                               .eta = eta,
                               .form_code = &code};
  Evaluator evaluator;
  evaluator_start(&evaluator, scratch, DIALECT_PURE, NULL);
  evaluator_run(&evaluator, question, &options, 0, NULL, &(Diagnostics){0});
  arena_destroy(scratch);
  return code;
}

void names_add(Arena *arena, KnownForms *forms, const Program *program, Binder *binder, bool eta) {
  size_t count = 0;
  VECTOR_EACH (i, forms)
    if (forms->items[i].name != binder->name->text)
      forms->items[count++] = forms->items[i];
  forms->count = count;
  char *code = find_code(program, binder, eta);
  if (code != NULL)
    VECTOR_PUSH(arena, forms, (KnownForm){binder->name->text, arena_format(arena, "%s", code)});
  free(code);
}

const Program *names_find_all(Arena *arena, const Program *program, bool eta) {
  Program *named = ARENA_NEW(arena, Program);
  *named = *program;
  if (program->items.count == 0 && !program->each_line)
    program = tree_with_open_lets(arena, program);
  VECTOR_EACH (i, &program->items)
    VECTOR_EACH (j, &program->items.items[i].defined)
      names_add(arena, &named->known_forms, program, program->items.items[i].defined.items[j], eta);
  return named;
}
