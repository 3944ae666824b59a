// The table of commands, and what each does.
#include "repl/command.h"

#include "parse/directive.h"
#include "repl/load.h"
#include "support/suggestion.h"
#include "syntax/spelling.h"
#include "system/output.h"
#include "system/source_file.h"
#include "system/words.h"

#include <string.h>
#include <unistd.h>

void repl_end(Repl *repl, LamStatus status) {
  repl->status = status;
  repl->is_over = true;
}

static void print(Repl *repl, const char *text) {
  const LamStatus status = output_print(repl->settings->arena, repl->settings->diagnostics, text);
  if (status != STATUS_OK)
    repl_end(repl, status);
}

static void evaluate_showing(Repl *repl, const Program *program, bool trace, bool derive) {
  EvalOptions options = repl->settings->evaluation;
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
  const ReplSettings *settings = repl->settings;
  Typing *typing = session_type(settings->arena, repl->session, program);
  if (typing != NULL)
    print(repl,
          arena_format(settings->arena, "%s\n", types_show_program(typing, settings->diagnostics)));
}

static void show_stage(Repl *repl, const Program *program, Stage stage) {
  Text text = backend_list_stage(repl->settings->arena,
                                 session_enclose(repl->settings->arena, repl->session, program),
                                 &repl->settings->backend, stage);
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
  if (access(path, F_OK) != 0 && words_split(repl->settings->arena, &words, path) &&
      words.count == 1)
    path = words.items[0];
  const Source *source;
  if (*path == '\0' || strcmp(path, "-") == 0)
    status_fail(repl->settings->diagnostics, LAM_STATUS_USAGE, "':load' needs the name of a file");
  else if (source_file_read(repl->settings->arena, repl->settings->diagnostics, path, &source) ==
           STATUS_OK)
    repl->session = repl_load(repl->sessions, repl->session, source);
}

const char *repl_dialect_name(const Repl *repl) {
  return spelling_of_dialect(repl->session->reading.dialect);
}

static void choose_dialect(Repl *repl, const char *name) {
  Dialect dialect;
  if (*name == '\0')
    print(repl, arena_format(repl->settings->arena, "%s\n", repl_dialect_name(repl)));
  else if (strcmp(name, "pure letters") == 0)
    (repl->session = &repl->sessions[DIALECT_PURE])->reading.has_letters = true;
  else if (spelling_to_dialect(name, &dialect))
    repl->session = &repl->sessions[dialect];
  else
    directive_refuse_dialect(repl->settings->arena, repl->settings->diagnostics, (Span){0}, name);
}

static void quit(Repl *repl, const char *text LAM_UNUSED) {
  repl->is_over = true;
}

static void show_help(Repl *repl, const char *text);

const ReplCommand repl_plain_input = {.take_program = evaluate};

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
  Text help = {.arena = repl->settings->arena};
  text_append(&help,
              "Type an expression to evaluate it, or a definition, 'data' or 'import' to keep it.\n"
              "An unfinished input goes on to the next line. Ctrl-C stops an evaluation.\n");
  for (const ReplCommand *command = commands; command < commands + COMMAND_COUNT; command++)
    text_format(&help, "  %-7s %-4s  %s\n", command->name, command->operand, command->help);
  print(repl, text_string(&help));
}

const ReplCommand *repl_match_command(const char *name) {
  for (const ReplCommand *command = commands; command < commands + COMMAND_COUNT; command++)
    if (strlen(name) > 1 && strncmp(command->name, name, strlen(name)) == 0)
      return command;
  return NULL;
}

const ReplCommand *repl_find_command(Repl *repl, const char *name) {
  const ReplCommand *match = repl_match_command(name);
  if (match != NULL)
    return match;
  Suggestion suggestion = {.typed = name};
  for (const ReplCommand *command = commands; command < commands + COMMAND_COUNT; command++)
    suggestion_offer(&suggestion, command->name);
  if (suggestion.best != NULL && strlen(name) > 2)
    status_fail(repl->settings->diagnostics, LAM_STATUS_USAGE,
                "unknown command '%s'; did you mean '%s'?", name, suggestion.best);
  else
    status_fail(repl->settings->diagnostics, LAM_STATUS_USAGE,
                "unknown command '%s'; ':help' lists them", name);
  return NULL;
}
