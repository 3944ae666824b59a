// The name is bound only once an input uses it, so that results do not pile up as definitions:
//
//   6 * 7     is kept, in place of the result before
//   it + 1    first defines `let it = 6 * 7`, with the value that was kept
#include "repl/it.h"

#include "parse/head.h"
#include "parse/tokenize.h"
#include "syntax/tree.h"

#include <string.h>

void it_keep_result(Session *session, const Program *program) {
  const KeptValue result = session->evaluator.result;
  // An evaluation apart leaves no value. The input must then run again, which has to be harmless.
  if (program->dialect == DIALECT_EAGER &&
      (result.is_there ? result.value == LAM_UNIT : session_may_act(program->terms.items[0])))
    return;
  session->last_input = program;
  session->last_value = result;
}

static const Name *name_of_it(Session *session) {
  return name_intern(session->scope.names, "it", strlen("it"));
}

// Whether the user has left the name alone.
static bool is_ours(Session *session) {
  return frontend_find(&session->scope, name_of_it(session)) == session->it;
}

// To the other stages, this is `let it = e`. So it is to a lazy evaluator, which has kept no part
// of a result that may have been endless.
static void bind_it(Session *session) {
  Arena *arena = session->settings->arena;
  Expression *term = session->last_input->terms.items[0];
  Binder *binder = tree_binder(arena, term->span, name_of_it(session));
  binder->index = session->scope.binder_count++;
  binder->definition = term;
  Definitions definitions = {0};
  VECTOR_PUSH(arena, &definitions, (Definition){tree_name_pattern(arena, binder), term});
  Program *program = tree_with_term(arena, session->last_input,
                                    tree_open_let(arena, EXPRESSION_LET, term->span, definitions));
  program->binder_count = session->scope.binder_count;
  session->last_input = NULL;
  if (session->last_value.is_there)
    evaluator_define(&session->evaluator, binder, session->last_value.value);
  else if (!session_run(session, program, session->settings->evaluation))
    return;
  VECTOR_PUSH(arena, &session->definitions, program);
  frontend_define(&session->scope, binder);
  session->it = binder;
}

static bool mentions_it(const Source *source, Dialect dialect) {
  Arena *scratch = arena_create();
  const Tokens tokens = tokenize_source(scratch, source, dialect);
  bool mentions = false;
  VECTOR_EACH (i, &tokens)
    mentions |= token_spells(source, tokens.items[i], "it");
  arena_destroy(scratch);
  return mentions;
}

void it_bind_if_named(Session *session, const Source *source) {
  if (session->last_input != NULL && is_ours(session) &&
      source_format(source->path) == SOURCE_TEXT && mentions_it(source, session->reading.dialect))
    bind_it(session);
}

bool it_is_defined_by(Arena *scratch, Session *session, const Source *source) {
  const Tokens tokens = tokenize_source(scratch, source, session->reading.dialect);
  return tokens.count > 0 && token_spells(source, tokens.items[0], "it") && head_is_plain(tokens) &&
         is_ours(session);
}
