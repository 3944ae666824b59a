// The prompt: gathers lines into an input, and hands it to the command that it starts with.
#include "repl/repl.h"

#include "parse/items.h"
#include "repl/command.h"
#include "system/stack.h"

#include <string.h>

static const char blanks[] = " \t\r\n";

// False if no line came. Then the prompt is over, unless Ctrl-C has only dropped this input.
static bool read_line(Repl *repl, const char *prompt, Text *text) {
  const ConsoleEvent event = console_read(repl->console, prompt, text);
  if (text->length > SOURCE_SIZE_LIMIT)
    repl_end(repl,
             status_fail(repl->settings->diagnostics, LAM_STATUS_REFUSED,
                         "an input is too large: the limit is %d MiB", SOURCE_SIZE_LIMIT >> 20));
  repl->is_over |= event == CONSOLE_END;
  return event == CONSOLE_LINE && !repl->is_over;
}

typedef enum { INPUT_FINISHED, INPUT_UNFINISHED, INPUT_IN_ARMS } InputState;

static InputState state_of(Text *text, FrontendOptions options) {
  bool unfinished = false;
  options.unfinished = &unfinished;
  Arena *scratch = arena_create();
  const Source *source = source_create(scratch, "", text_string(text), text->length);
  if (!frontend_is_blank(source))
    session_can_read(source, options);
  Stream stream = stream_of_source(scratch, source, options.dialect);
  const bool is_in_arms =
      options.dialect != DIALECT_IMP && items_end_in_arms(&stream, options.dialect);
  arena_destroy(scratch);
  if (unfinished)
    return INPUT_UNFINISHED;
  return is_in_arms ? INPUT_IN_ARMS : INPUT_FINISHED;
}

// Whether a line after an arm is no part of the same input: it is empty, or starts an item.
static bool ends_arms(Arena *arena, const char *line, Dialect dialect) {
  const Source *source = source_create(arena, "", line, strlen(line));
  Stream stream = stream_of_source(arena, source, dialect);
  return line[strspn(line, blanks)] == '\0' || items_may_start(source, stream_token(&stream, 0));
}

static const char *first_word(Arena *arena, const char *line) {
  line += strspn(line, blanks);
  return arena_copy_text(arena, line, strcspn(line, blanks));
}

// Reads on until the text is finished, the input ends, or a line is a command or the next input.
// That is then left pending. False if the text is to be dropped.
static bool read_rest(Repl *repl, Text *text, FrontendOptions options) {
  const int width = (int)strlen(repl_dialect_name(repl)) + 1;
  const char *prompt = arena_format(text->arena, "%*s ", width, "...");
  for (InputState state; !repl->is_over && (state = state_of(text, options)) != INPUT_FINISHED;) {
    const size_t length = text->length;
    if (!read_line(repl, prompt, text))
      return repl->is_over && repl->status == STATUS_OK;
    const char *line = text_string(text) + length;
    if (repl_match_command(first_word(text->arena, line)) != NULL ||
        (state == INPUT_IN_ARMS && ends_arms(text->arena, line, options.dialect))) {
      repl->pending = arena_format(repl->settings->arena, "%s", line);
      text->length = length;
      break;
    }
  }
  return true;
}

// For a refused input that starts with a command's name, but for the colon.
static void suggest_command(Repl *repl, const Source *source) {
  Arena *arena = repl->settings->arena;
  const char *word = first_word(arena, source->text);
  const char *name = strcmp(word, "exit") == 0 ? ":quit" : arena_format(arena, ":%s", word);
  const ReplCommand *command = repl_match_command(name);
  if (command != NULL && strcmp(command->name, name) == 0 && strlen(word) > 1)
    diagnostic_report(repl->settings->diagnostics, SEVERITY_NOTE, (Span){0},
                      "the command is written '%s'", name);
}

// `f x = e` is a test if its names are all defined, but is seldom meant as one.
static void doubt_test(Repl *repl, Arena *scratch, const Program *program) {
  const Expression *term =
      program->items.count == 0 && program->command == NULL ? program->terms.items[0] : NULL;
  if (term == NULL || term->kind != EXPRESSION_BINARY ||
      term->binary.left->kind != EXPRESSION_APPLY)
    return;
  Stream stream = stream_of_source(scratch, program->source, program->dialect);
  stream_token(&stream, SIZE_MAX);
  if (items_has_plain_head(stream.tokens))
    diagnostic_report(
        repl->settings->diagnostics, SEVERITY_WARNING, term->binary.left->span,
        "this is a test, since its names are all defined; to define it anew, start with 'let'");
}

// A text that is cut short is reported.
static void take_program(Repl *repl, const ReplCommand *command, Text *text) {
  Arena *arena = repl->settings->arena;
  FrontendOptions options = repl->session->reading;
  options.is_expression |= command != &repl_plain_input;
  if (!read_rest(repl, text, options))
    return;
  const char *path = arena_format(arena, "<input %zu>", repl->input_count);
  const Source *source = source_create(arena, path, text_string(text), text->length);
  if (frontend_is_blank(source)) {
    if (command != &repl_plain_input)
      status_fail(repl->settings->diagnostics, LAM_STATUS_USAGE, "'%s' needs a program",
                  command->name);
    return;
  }
  const Program *program = session_read(repl->session, source, options);
  if (program != NULL && command == &repl_plain_input)
    doubt_test(repl, text->arena, program);
  if (program != NULL)
    command->take_program(repl, program);
  else if (command == &repl_plain_input)
    suggest_command(repl, source);
}

static void take_command(Repl *repl, Arena *scratch, const char *line) {
  const size_t name_length = strcspn(line, blanks);
  const ReplCommand *command = repl_find_command(repl, arena_copy_text(scratch, line, name_length));
  if (command == NULL)
    return;
  const char *operand = line + name_length + strspn(line + name_length, blanks);
  size_t length = strlen(operand);
  if (command->take_program != NULL) {
    Text text = {.arena = scratch};
    text_append_bytes(&text, operand, length);
    take_program(repl, command, &text);
    return;
  }
  while (length > 0 && strchr(blanks, operand[length - 1]) != NULL)
    length--;
  command->take_text(repl, arena_copy_text(repl->settings->arena, operand, length));
}

static bool read_first_line(Repl *repl, Text *text) {
  if (repl->pending == NULL)
    return read_line(repl, arena_format(text->arena, "%s> ", repl_dialect_name(repl)), text);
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
    line += strspn(line, blanks);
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
  repl.console = console_open(settings->arena, "lambdac: ':help' lists the commands.\n");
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
