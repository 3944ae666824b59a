// A result is printed as the name of a definition that has the same normal form: after `T x y = x`,
// `\a b. a` is `T`. A definition whose normal form takes long to find is left out.
#include "eval/names.h"

#include "eval/form.h"
#include "syntax/tree.h"

enum { MOST_STEPS = 5000 };

void names_add(Arena *arena, KnownForms *forms, const Program *program, Binder *binder, bool eta) {
  size_t count = 0;
  VECTOR_EACH (i, forms)
    if (forms->items[i].name != binder->name->text)
      forms->items[count++] = forms->items[i];
  forms->count = count;
  const char *code =
      form_find_code(arena, program, tree_use(arena, binder), (FormSearch){MOST_STEPS, eta});
  if (code != NULL)
    VECTOR_PUSH(arena, forms, (KnownForm){binder->name->text, code});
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
