// The prompt: gathers lines into an input, and hands it to the command that it starts with.
#include "driver/repl.h"

#include "driver/fitness.h"
#include "driver/load.h"
#include "driver/repl_command.h"
#include "driver/stack.h"

#include <string.h>

static const char blanks[] = " \t\r\n";

// False if no line came. Then the prompt is over, unless Ctrl-C has only dropped this input.
static bool read_line(Repl *repl, const char *prompt, Text *text) {
  const ConsoleEvent event = console_read(repl->console, prompt, text);
  if (text->length > SOURCE_SIZE_LIMIT)
    repl_end(repl, invocation_fail(repl->invocation, LAM_STATUS_REFUSED,
                                   "an input is too large: the limit is %d MiB",
                                   SOURCE_SIZE_LIMIT >> 20));
  repl->is_over |= event == CONSOLE_END;
  return event == CONSOLE_LINE && !repl->is_over;
}

static bool is_unfinished(Text *text, FrontendOptions options) {
  bool unfinished = false;
  options.unfinished = &unfinished;
  Arena *scratch = arena_create();
  const Source *source = source_create(scratch, "", text_string(text), text->length);
  if (!frontend_is_blank(source))
    session_can_read(source, options);
  arena_destroy(scratch);
  return unfinished;
}

// Reads on until the text is finished. One that the end of the input cuts short is reported.
static void take_program(Repl *repl, const ReplCommand *command, Text *text) {
  Arena *arena = repl->invocation->arena;
  FrontendOptions options = repl->session->reading;
  options.allow_definition &= command == &repl_plain_input;
  const char *prompt = arena_format(arena, "%*s ", (int)strlen(repl_dialect_name(repl)) + 1, "...");
  while (!repl->is_over && is_unfinished(text, options))
    if (!read_line(repl, prompt, text) && (!repl->is_over || repl->status != STATUS_OK))
      return;
  const char *path = arena_format(arena, "<input %zu>", repl->input_count);
  const Source *source = source_create(arena, path, text_string(text), text->length);
  if (frontend_is_blank(source)) {
    if (command != &repl_plain_input)
      invocation_fail(repl->invocation, LAM_STATUS_USAGE, "'%s' needs a program", command->name);
    return;
  }
  const Program *program = session_read(repl->session, source, options);
  if (program != NULL)
    command->take_program(repl, program);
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
  command->take_text(repl, arena_copy_text(repl->invocation->arena, operand, length));
}

static void take_input(Repl *repl) {
  Arena *scratch = arena_create();
  Text text = {.arena = scratch};
  if (read_line(repl, arena_format(scratch, "%s> ", repl_dialect_name(repl)), &text)) {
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
  Invocation *invocation = context;
  Repl repl = {.invocation = invocation};
  repl.console = console_open(invocation->arena, "lambdac: ':help' lists the commands.\n");
  for (unsigned dialect = 0; dialect < DIALECT_COUNT; dialect++)
    session_start(&repl.sessions[dialect], invocation, repl.console, (Dialect)dialect);
  repl.session = &repl.sessions[load_frontend_options(invocation).dialect];
  while (!repl.is_over)
    take_input(&repl);
  console_close(repl.console);
  return (int)repl.status;
}

LamStatus repl_run(Invocation *invocation) {
  const Source *nothing = source_create(invocation->arena, "", "", 0);
  const LamStatus status =
      fitness_check_dialect(invocation, nothing, load_frontend_options(invocation));
  if (status != STATUS_OK)
    return status;
  stack_run_program("lambdac", converse, invocation);
}
