// Each name is typed by itself, so one that has no type is still listed, and spoils no other.
#include "repl/browse.h"

#include "syntax/print.h"
#include "syntax/tree.h"

#include <string.h>

Binders browse_visible(Arena *arena, Session *session) {
  Binders visible = {0};
  Map listed = {0};
  VECTOR_EACH (i, &session->scope.binders) {
    Binder *binder = session->scope.binders.items[i];
    if (binder->type != NULL || frontend_find(&session->scope, binder->name) != binder ||
        map_get(&listed, binder) != NULL)
      continue;
    map_set(arena, &listed, binder, binder);
    VECTOR_PUSH(arena, &visible, binder);
  }
  return visible;
}

// What follows the name in its line.
static const char *describe(Arena *arena, Session *session, Binder *binder) {
  Program program = {binder->span.source, session->scope.names, session->reading.dialect,
                     .tuple_base = 1, .binder_count = session->scope.binder_count};
  if (program.dialect == DIALECT_IMP)
    return arena_format(arena, " = %s",
                        lam_integer_text(session->evaluator.imp.state[binder->index]));
  if (program.dialect == DIALECT_PURE)
    return arena_format(arena, " = %s",
                        print_briefly(arena, &program, NODE((Expression *)binder->definition)));
  Expression *use = tree_use(arena, binder);
  if (binder->constructor != NULL)
    *use = (Expression){EXPRESSION_CONSTRUCTOR, binder->span, .constructor = binder->constructor};
  VECTOR_PUSH(arena, &program.terms, use);
  Diagnostics silent = {0};
  Typing *typing = session_type(arena, session, &program, session->settings->typing, &silent);
  return typing == NULL ? "" : arena_format(arena, " : %s", types_show_program(typing, &silent));
}

void browse_names(Repl *repl, const char *text) {
  Text list = {.arena = arena_create()};
  const Binders visible = browse_visible(list.arena, repl->session);
  VECTOR_EACH (i, &visible) {
    if (strstr(visible.items[i]->name->text, text) == NULL)
      continue;
    Arena *scratch = arena_create();
    text_format(&list, "%s%s\n", visible.items[i]->name->text,
                describe(scratch, repl->session, visible.items[i]));
    arena_destroy(scratch);
  }
  repl_print(repl, text_string(&list));
  arena_destroy(list.arena);
}
