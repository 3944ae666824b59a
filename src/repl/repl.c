// The prompt: hands each input to the command that it starts with.
#include "repl/repl.h"

#include "parse/head.h"
#include "parse/tokenize.h"
#include "repl/command.h"
#include "repl/completion.h"
#include "repl/input.h"
#include "repl/it.h"
#include "repl/view.h"
#include "system/stack.h"

#include <string.h>

// For a refused input that starts with a command's name, but for the colon.
static void suggest_command(Repl *repl, const Source *source) {
  Arena *arena = repl->settings->arena;
  const char *word = input_first_word(arena, source->text);
  const char *name = strcmp(word, "exit") == 0 ? ":quit" : arena_format(arena, ":%s", word);
  const ReplCommand *command = repl_match_command(repl, name);
  if (command != NULL && strcmp(command->view.name, name) == 0 && strlen(word) > 1)
    diagnostic_report(repl->settings->diagnostics, SEVERITY_NOTE, (Span){0},
                      "the command is written '%s'", name);
}

// What stands before the `=` of a test that looks like a definition; or NULL.
static const Expression *find_seeming_head(Arena *scratch, const Program *program) {
  const Expression *term =
      program->items.count == 0 && program->command == NULL ? program->terms.items[0] : NULL;
  return term != NULL && term->kind == EXPRESSION_BINARY &&
                 head_is_plain(tokenize_source(scratch, program->source, program->dialect))
             ? term->binary.left
             : NULL;
}

// `f x = e` is seldom meant as a test. `x = e` may well be, unless it fails.
static void take_plain_program(Repl *repl, Arena *scratch, const Program *program) {
  static const char advice[] =
      "this is a test, since its names are all defined; to define it anew, start with '%s'";
  Diagnostics *diagnostics = repl->settings->diagnostics;
  const Expression *head = find_seeming_head(scratch, program);
  if (head != NULL && head->kind == EXPRESSION_APPLY)
    diagnostic_report(diagnostics, SEVERITY_WARNING, head->span, advice, "letrec");
  const size_t error_count = diagnostics->error_count;
  repl_plain_input.take_program(repl, program);
  if (head != NULL && head->kind != EXPRESSION_APPLY && diagnostics->error_count > error_count)
    diagnostic_report(diagnostics, SEVERITY_NOTE, head->span, advice, "let");
}

static void take_program(Repl *repl, const ReplCommand *command, Text *text) {
  FrontendOptions options;
  const Source *source = input_read_source(repl, command, text, &options);
  if (source == NULL)
    return;
  options.has_items = it_is_defined_by(text->arena, repl->session, source);
  const Program *program = session_read(repl->session, source, options);
  if (program != NULL && command == &repl_plain_input)
    take_plain_program(repl, text->arena, program);
  else if (program != NULL)
    command->take_program(repl, program);
  else if (command == &repl_plain_input)
    suggest_command(repl, source);
}

static void take_command(Repl *repl, Arena *scratch, const char *line) {
  const ReplCommand *command = repl_find_command(repl, input_first_word(scratch, line));
  if (command == NULL)
    return;
  const char *rest = input_after_word(line);
  if (command->view.words != NULL) {
    view_take(repl, scratch, command, rest);
  } else if (command->take_text != NULL) {
    command->take_text(repl, input_trim(repl->settings->arena, rest, strlen(rest)));
  } else if (view_is_option(rest)) {
    repl_refuse(repl, "'%s' takes no options; it follows those that the prompt was started with",
                command->view.name);
  } else {
    Text text = {.arena = scratch};
    text_append(&text, rest);
    take_program(repl, command, &text);
  }
}

static bool read_first_line(Repl *repl, Text *text) {
  if (repl->pending == NULL)
    return input_read_line(repl, arena_format(text->arena, "%s> ", repl_dialect_name(repl)), text);
  text_append(text, repl->pending);
  repl->pending = NULL;
  return true;
}

static void take_input(Repl *repl) {
  Arena *scratch = arena_create();
  Text text = {.arena = scratch};
  if (read_first_line(repl, &text)) {
    repl->input_count++;
    // Decoded, so that a command may follow a byte-order mark.
    const char *line = source_create(scratch, "", text_string(&text), text.length)->text;
    line += strspn(line, INPUT_BLANKS);
    if (*line == ':')
      take_command(repl, scratch, line);
    else
      take_program(repl, &repl_plain_input, &text);
  }
  arena_destroy(scratch);
  if (repl->session->evaluator.output_is_closed)
    repl_end(repl, LAM_STATUS_EXHAUSTED);
}

static int converse(void *context) {
  const ReplSettings *settings = context;
  Repl repl = {.settings = settings};
  repl.console = console_open(settings->arena, "lambdac: ':help' lists the commands.\n",
                              (Completer){completion_list, &repl});
  repl_list_commands(&repl);
  for (unsigned dialect = 0; dialect < DIALECT_COUNT; dialect++)
    session_start(&repl.sessions[dialect], settings, repl.console, (Dialect)dialect);
  repl.session = &repl.sessions[settings->reading.dialect];
  while (!repl.is_over)
    take_input(&repl);
  console_close(repl.console);
  return (int)repl.status;
}

void repl_run(ReplSettings *settings) {
  stack_run_program("lambdac", converse, settings);
}
