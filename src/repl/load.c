// A file is either one program, whose outermost `let`s become definitions, or a series of inputs
// as they would be typed, each of which starts in the first column.
#include "repl/load.h"

#include "eval/binders.h"
#include "parse/directive.h"
#include "parse/scanner.h"
#include "syntax/tree.h"

static const Program *as_definition(Arena *arena, const Program *program, const Expression *let) {
  Expression *head = tree_copy_node(arena, let);
  head->let.body = tree_unit(arena, let->span);
  Program *definition = tree_with_term(arena, program, head);
  definition->is_definition = true;
  for (size_t i = 0; i < tree_child_count(let); i++)
    binders_opened_at(arena, let, i, &definition->defined);
  return definition;
}

static bool run_input(Session *session, const Source *source, FrontendOptions reading) {
  Arena *arena = session->settings->arena;
  const EvalOptions options = session->settings->evaluation;
  const Program *program = session_read(session, source, reading);
  if (program == NULL)
    return false;
  if (program->dialect == DIALECT_IMP || program->is_definition)
    return session_evaluate(session, program, &options);
  Expression *term = program->terms.items[0];
  for (; tree_has_definitions(term); term = term->let.body)
    if (!session_evaluate(session, as_definition(arena, program, term), &options))
      return false;
  return session_evaluate(session, tree_with_term(arena, program, term), &options);
}

static bool starts_input(const Source *source, Token before, Token next) {
  return token_has_role(next.kind, ROLE_EXPRESSION) && source->text[next.start - 1] == '\n' &&
         token_has_role(before.kind, ROLE_ENDS_OPERAND);
}

// Where the input after `*token` starts, or the end of the source. Leaves its first token there.
static uint32_t find_next_input(const Source *source, Scanner *scanner, Token *token) {
  for (;;) {
    const Token before = *token;
    *token = scanner_next(scanner);
    if (token->kind == TOKEN_FINISH)
      return (uint32_t)source->length;
    if (starts_input(source, before, *token))
      return token->start;
  }
}

static void run_series(Session *session, const Source *source, FrontendOptions reading) {
  Arena *scratch = arena_create();
  Scanner *scanner = scanner_create(scratch, source);
  scanner_read_directive(scanner);
  scanner_begin(scanner, reading.dialect);
  Token token = scanner_next(scanner);
  Span input = {source, 0, 0};
  do
    input = (Span){source, input.end, find_next_input(source, scanner, &token)};
  while (run_input(session, source_excerpt(session->settings->arena, input), reading) &&
         token.kind != TOKEN_FINISH);
  arena_destroy(scratch);
}

Session *repl_load(Session *sessions, Session *current, const Source *source) {
  FrontendOptions reading = current->reading;
  reading.has_dialect = false;
  const Heading heading = directive_peek(source, &reading);
  const bool names_dialect = heading.has_line || heading.dialect != DIALECT_EAGER;
  Session *session = names_dialect ? &sessions[heading.dialect] : current;

  reading = session->reading;
  reading.has_tuple_base = true;
  reading.tuple_base = heading.tuple_base;
  FrontendOptions as_program = reading;
  as_program.allow_definition = false;
  if (!reading.allow_definition || session_can_read(source, as_program))
    run_input(session, source, as_program);
  else
    run_series(session, source, reading);
  return session;
}
