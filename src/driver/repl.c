// The prompt: gathers lines into an input, and hands it to the command that it starts with.
#include "driver/repl.h"

#include "driver/emitters.h"
#include "driver/evaluate.h"
#include "driver/fitness.h"
#include "driver/load.h"
#include "driver/output.h"
#include "driver/repl_load.h"
#include "driver/stack.h"
#include "driver/words.h"
#include "support/suggestion.h"
#include "syntax/directive.h"
#include "syntax/spelling.h"

#include <string.h>
#include <unistd.h>

static const char blanks[] = " \t\r\n";

typedef struct {
  Invocation *invocation;
  Console *console;
  Session sessions[DIALECT_COUNT];
  Session *session; // the present one
  size_t input_count;
  bool is_over;
  LamStatus status;
} Repl;

// A command takes a program, which may go on for several lines, or else the rest of its line.
typedef struct {
  const char *name, *operand, *help;
  void (*take_program)(Repl *repl, const Program *program);
  void (*take_text)(Repl *repl, const char *text);
} ReplCommand;

static void end_with(Repl *repl, LamStatus status) {
  repl->status = status;
  repl->is_over = true;
}

static void print(Repl *repl, const char *text) {
  const LamStatus status = output_print(repl->invocation, text);
  if (status != STATUS_OK)
    end_with(repl, status);
}

// ---- Commands -----------------------------------------------------------------------------------

static void evaluate_showing(Repl *repl, const Program *program, bool trace, bool derive) {
  EvalOptions options = evaluate_options(repl->invocation);
  options.trace |= trace;
  options.derive |= derive;
  session_evaluate(repl->session, program, &options);
}

static void evaluate(Repl *repl, const Program *program) {
  evaluate_showing(repl, program, false, false);
}

static void show_trace(Repl *repl, const Program *program) {
  evaluate_showing(repl, program, true, false);
}

static void show_derivation(Repl *repl, const Program *program) {
  evaluate_showing(repl, program, false, true);
}

static void show_type(Repl *repl, const Program *program) {
  Invocation *invocation = repl->invocation;
  Typing *typing = session_type(repl->session, program);
  if (typing != NULL)
    print(repl, arena_format(invocation->arena, "%s\n",
                             types_show_program(typing, &invocation->diagnostics)));
}

static void show_stage(Repl *repl, const Program *program, Stage stage) {
  Text text = emit_stage(repl->invocation, session_enclose(repl->session, program), stage);
  print(repl, text_string(&text));
}

static void show_cps(Repl *repl, const Program *program) {
  show_stage(repl, program, STAGE_CPS);
}

static void show_c(Repl *repl, const Program *program) {
  show_stage(repl, program, STAGE_C);
}

// A name may have blanks as it stands, or be quoted as in the shell.
static void load(Repl *repl, const char *path) {
  Words words = {0};
  if (access(path, F_OK) != 0 && words_split(repl->invocation->arena, &words, path) &&
      words.count == 1)
    path = words.items[0];
  const Source *source;
  if (*path == '\0' || strcmp(path, "-") == 0)
    invocation_fail(repl->invocation, LAM_STATUS_USAGE, "':load' needs the name of a file");
  else if (load_source(repl->invocation, path, &source) == STATUS_OK)
    repl->session = repl_load(repl->sessions, repl->session, source);
}

static const char *dialect_name(const Repl *repl) {
  return spelling_of_dialect(repl->session->reading.dialect);
}

static void choose_dialect(Repl *repl, const char *name) {
  Dialect dialect;
  if (*name == '\0')
    print(repl, arena_format(repl->invocation->arena, "%s\n", dialect_name(repl)));
  else if (spelling_to_dialect(name, &dialect))
    repl->session = &repl->sessions[dialect];
  else
    directive_refuse_dialect(repl->invocation->arena, &repl->invocation->diagnostics, (Span){0},
                             name);
}

static void quit(Repl *repl, const char *text LAM_UNUSED) {
  repl->is_over = true;
}

static void show_help(Repl *repl, const char *text);

static const ReplCommand plain_input = {.take_program = evaluate};

// Of those that start with what was typed, the first is meant.
static const ReplCommand commands[] = {
    {":type", "e", "print the type of e", .take_program = show_type},
    {":trace", "e", "evaluate e, and print each step", .take_program = show_trace},
    {":derive", "e", "evaluate e, and print the derivation", .take_program = show_derivation},
    {":c", "e", "print e as C", .take_program = show_c},
    {":cps", "e", "print e in continuation-passing style", .take_program = show_cps},
    {":load", "FILE", "run a file, and keep its definitions", .take_text = load},
    {":lang", "NAME", "change to the dialect NAME: " SPELLING_ALL_DIALECTS,
     .take_text = choose_dialect},
    {":help", "", "print this summary", .take_text = show_help},
    {":quit", "", "leave, as Ctrl-D does", .take_text = quit},
};

enum { COMMAND_COUNT = sizeof commands / sizeof *commands };

static void show_help(Repl *repl, const char *text LAM_UNUSED) {
  Text help = {.arena = repl->invocation->arena};
  text_append(&help,
              "Type a program to evaluate it. 'let' or 'letrec' with no 'in' defines names.\n"
              "An unfinished input goes on to the next line. Ctrl-C stops an evaluation.\n");
  for (const ReplCommand *command = commands; command < commands + COMMAND_COUNT; command++)
    text_format(&help, "  %-7s %-4s  %s\n", command->name, command->operand, command->help);
  print(repl, text_string(&help));
}

// NULL after reporting that there is none.
static const ReplCommand *find_command(Repl *repl, const char *name) {
  Suggestion suggestion = {.typed = name};
  for (const ReplCommand *command = commands; command < commands + COMMAND_COUNT; command++) {
    if (strlen(name) > 1 && strncmp(command->name, name, strlen(name)) == 0)
      return command;
    suggestion_offer(&suggestion, command->name);
  }
  if (suggestion.best != NULL && strlen(name) > 2)
    invocation_fail(repl->invocation, LAM_STATUS_USAGE, "unknown command '%s'; did you mean '%s'?",
                    name, suggestion.best);
  else
    invocation_fail(repl->invocation, LAM_STATUS_USAGE, "unknown command '%s'; ':help' lists them",
                    name);
  return NULL;
}

// ---- Inputs -------------------------------------------------------------------------------------

// False if no line came. Then the prompt is over, unless Ctrl-C has only dropped this input.
static bool read_line(Repl *repl, const char *prompt, Text *text) {
  const ConsoleEvent event = console_read(repl->console, prompt, text);
  if (text->length > SOURCE_SIZE_LIMIT)
    end_with(repl, invocation_fail(repl->invocation, LAM_STATUS_REFUSED,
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
  options.allow_definition &= command == &plain_input;
  const char *prompt = arena_format(arena, "%*s ", (int)strlen(dialect_name(repl)) + 1, "...");
  while (!repl->is_over && is_unfinished(text, options))
    if (!read_line(repl, prompt, text) && (!repl->is_over || repl->status != STATUS_OK))
      return;
  const char *path = arena_format(arena, "<input %zu>", repl->input_count);
  const Source *source = source_create(arena, path, text_string(text), text->length);
  if (frontend_is_blank(source)) {
    if (command != &plain_input)
      invocation_fail(repl->invocation, LAM_STATUS_USAGE, "'%s' needs a program", command->name);
    return;
  }
  const Program *program = session_read(repl->session, source, options);
  if (program != NULL)
    command->take_program(repl, program);
}

static void take_command(Repl *repl, Arena *scratch, const char *line) {
  const size_t name_length = strcspn(line, blanks);
  const ReplCommand *command = find_command(repl, arena_copy_text(scratch, line, name_length));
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
  if (read_line(repl, arena_format(scratch, "%s> ", dialect_name(repl)), &text)) {
    repl->input_count++;
    // Decoded, so that a command may follow a byte-order mark.
    const char *line = source_create(scratch, "", text_string(&text), text.length)->text;
    line += strspn(line, blanks);
    if (*line == ':')
      take_command(repl, scratch, line);
    else
      take_program(repl, &plain_input, &text);
  }
  arena_destroy(scratch);
  if (repl->session->evaluator.output_is_closed)
    end_with(repl, LAM_STATUS_EXHAUSTED);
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
