// The table of commands, and what each does.
#include "repl/command.h"

#include "parse/directive.h"
#include "repl/browse.h"
#include "repl/input.h"
#include "repl/load.h"
#include "repl/stepper.h"
#include "support/suggestion.h"
#include "syntax/spelling.h"
#include "system/source_file.h"

#include <string.h>

static void evaluate(Repl *repl, const Program *program) {
  session_evaluate(repl->session, program, &repl->settings->evaluation);
}

static void step(Repl *repl, const Program *program) {
  if (program->dialect == DIALECT_PURE)
    stepper_pick_redexes(repl, program);
  else
    stepper_follow_trace(repl, program);
}

static void load_again(Repl *repl) {
  const ReplSettings *settings = repl->settings;
  const Source *source;
  if (source_file_read(settings->arena, settings->diagnostics, repl->loaded, &source) == STATUS_OK)
    repl->session = repl_load(repl->sessions, repl->session, source);
}

static void reload(Repl *repl, const char *text) {
  if (*text != '\0')
    repl_refuse(repl, "':reload' takes no file; ':load' does");
  else if (repl->loaded == NULL)
    repl_refuse(repl, "no file has been loaded yet");
  else
    load_again(repl);
}

static void load(Repl *repl, const char *text) {
  const char *path = input_read_path(repl, ":load", text);
  if (path == NULL)
    return;
  repl->loaded = path;
  load_again(repl);
}

static void choose_dialect(Repl *repl, const char *name) {
  Dialect dialect;
  if (*name == '\0') {
    repl_print(repl, arena_format(repl->settings->arena, "%s\n", repl_dialect_name(repl)));
  } else if (strcmp(name, "pure letters") == 0) {
    repl->session = &repl->sessions[DIALECT_PURE];
    repl->session->reading.has_letters = true;
  } else if (spelling_to_dialect(name, &dialect)) {
    repl->session = &repl->sessions[dialect];
  } else {
    directive_refuse_dialect(repl->settings->arena, repl->settings->diagnostics, (Span){0}, name);
  }
}

static void quit(Repl *repl, const char *text LAM_UNUSED) {
  repl->is_over = true;
}

static void show_help(Repl *repl, const char *text);

const ReplCommand repl_plain_input = {.take_program = evaluate};

void repl_list_commands(Repl *repl) {
  static const ReplCommand own[] = {
      {{":step", "e", .help = "take the steps of e one at a time"}, .take_program = step},
      {{":load", "FILE", .help = "run a file, and keep its definitions"}, .take_text = load},
      {{":reload", "", .help = "load the last file again"}, .take_text = reload},
      {{":browse", "[TEXT]", .help = "list the defined names, or those that hold TEXT"},
       .take_text = browse_names},
      {{":lang", "NAME", .help = "change the dialect: " SPELLING_ALL_DIALECTS},
       .take_text = choose_dialect},
      {{":help", "", .help = "print this summary"}, .take_text = show_help},
      {{":quit", "", .help = "leave, as Ctrl-D does"}, .take_text = quit},
  };
  const ReplViews *views = &repl->settings->host.views;
  for (size_t i = 0; i < sizeof own / sizeof *own; i++)
    VECTOR_PUSH(repl->settings->arena, &repl->commands, own[i]);
  VECTOR_EACH (i, views)
    VECTOR_PUSH(repl->settings->arena, &repl->commands, (ReplCommand){.view = views->items[i]});
}

static void show_help(Repl *repl, const char *text LAM_UNUSED) {
  Text help = {.arena = repl->settings->arena};
  text_append(&help,
              "Type an expression to evaluate it, or a definition, 'data' or 'import' to keep it.\n"
              "'it' is the last result. An unfinished input goes on to the next line.\n"
              "Tab completes a word, and Ctrl-C stops an evaluation.\n");
  VECTOR_EACH (i, &repl->commands) {
    const ReplView *view = &repl->commands.items[i].view;
    if (view->words != NULL && repl->commands.items[i - 1].view.words == NULL)
      text_append(&help,
                  "These take options of the command line first, as in ':type --derive e':\n");
    text_format(&help, "  %-7s %-12s  %s\n", view->name, view->operands, view->help);
  }
  repl_print(repl, text_string(&help));
}

// Of those that start with what was typed, the first is meant, unless one is just that.
const ReplCommand *repl_match_command(const Repl *repl, const char *name) {
  const ReplCommand *match = NULL;
  for (size_t i = repl->commands.count; strlen(name) > 1 && i-- > 0;) {
    const ReplCommand *command = &repl->commands.items[i];
    if (strcmp(command->view.name, name) == 0)
      return command;
    if (strncmp(command->view.name, name, strlen(name)) == 0)
      match = command;
  }
  return match;
}

const ReplCommand *repl_find_command(Repl *repl, const char *name) {
  const ReplCommand *match = repl_match_command(repl, name);
  if (match != NULL)
    return match;
  Suggestion suggestion = {.typed = name};
  VECTOR_EACH (i, &repl->commands)
    suggestion_offer(&suggestion, repl->commands.items[i].view.name);
  if (suggestion.best != NULL && strlen(name) > 2)
    repl_refuse(repl, "unknown command '%s'; did you mean '%s'?", name, suggestion.best);
  else
    repl_refuse(repl, "unknown command '%s'; ':help' lists them", name);
  return NULL;
}
