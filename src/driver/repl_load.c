// A file is either one program, whose outermost `let`s become definitions, or a series of inputs
// as they would be typed, each of which starts in the first column.
#include "driver/repl_load.h"

#include "driver/evaluate.h"
#include "eval/binders.h"
#include "syntax/directive.h"
#include "syntax/scanner.h"
#include "syntax/tree.h"

static Program *with_term(Arena *arena, const Program *program, Expression *term) {
  Program *copy = ARENA_NEW(arena, Program);
  *copy = *program;
  copy->terms = (Expressions){0};
  VECTOR_PUSH(arena, &copy->terms, term);
  return copy;
}

static const Program *as_definition(Arena *arena, const Program *program, const Expression *let) {
  Expression *head = tree_copy_node(arena, let);
  head->let.body = tree_unit(arena, let->span);
  Program *definition = with_term(arena, program, head);
  definition->is_definition = true;
  for (size_t i = 0; i < tree_child_count(let); i++)
    binders_opened_at(arena, let, i, &definition->defined);
  return definition;
}

static bool run_input(Session *session, const Source *source, FrontendOptions reading) {
  Arena *arena = session->invocation->arena;
  const EvalOptions options = evaluate_options(session->invocation);
  const Program *program = session_read(session, source, reading);
  if (program == NULL)
    return false;
  if (program->dialect == DIALECT_IMP || program->is_definition)
    return session_evaluate(session, program, &options);
  Expression *term = program->terms.items[0];
  for (; term->kind == EXPRESSION_LET || term->kind == EXPRESSION_LETREC; term = term->let.body)
    if (!session_evaluate(session, as_definition(arena, program, term), &options))
      return false;
  return session_evaluate(session, with_term(arena, program, term), &options);
}

// The bytes [start, end) of a file, on the lines where they are there.
static const Source *excerpt(Arena *arena, const Source *source, uint32_t start, uint32_t end) {
  Arena *scratch = arena_create();
  Text text = {.arena = scratch};
  for (uint32_t line = source_position((Span){source, start, end}).line; line > 1; line--)
    text_append(&text, "\n");
  text_append_bytes(&text, source->text + start, end - start);
  const Source *part = source_create(arena, source->path, text_string(&text), text.length);
  arena_destroy(scratch);
  return part;
}

static bool starts_input(const Source *source, Token before, Token next) {
  return token_has_role(next.kind, ROLE_EXPRESSION) && source->text[next.start - 1] == '\n' &&
         token_has_role(before.kind, ROLE_ENDS_OPERAND);
}

static void run_series(Session *session, const Source *source, Scanner *scanner,
                       FrontendOptions reading) {
  Arena *arena = session->invocation->arena;
  scanner_begin(scanner, reading.dialect);
  uint32_t start = 0;
  for (Token token = scanner_next(scanner); token.kind != TOKEN_FINISH;) {
    const Token next = scanner_next(scanner);
    if (starts_input(source, token, next)) {
      if (!run_input(session, excerpt(arena, source, start, next.start), reading))
        return;
      start = next.start;
    }
    token = next;
  }
  run_input(session, excerpt(arena, source, start, (uint32_t)source->length), reading);
}

Session *repl_load(Session *sessions, Session *current, const Source *source) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  const Tokens directive = scanner_read_directive(scanner);
  FrontendOptions reading = current->reading;
  reading.has_dialect = false;
  Program heading = {.source = source};
  directive_apply(scratch, &heading, directive, &reading, &(Diagnostics){0});
  const bool names_dialect = directive.count > 0 || heading.dialect != DIALECT_EAGER;
  Session *session = names_dialect ? &sessions[heading.dialect] : current;

  reading = session->reading;
  reading.has_tuple_base = true;
  reading.tuple_base = heading.tuple_base;
  FrontendOptions as_program = reading;
  as_program.allow_definition = false;
  if (!reading.allow_definition || session_can_read(source, as_program))
    run_input(session, source, as_program);
  else
    run_series(session, source, scanner, reading);
  arena_destroy(scratch);
  return session;
}
