// Options come first, as words that start with `--` and a letter. The rest are the operands. So
// `:trace --rules 1 + 2` gives the words `eval --trace --rules`, and the program `1 + 2`.
#include "repl/view.h"

#include "repl/input.h"

#include <ctype.h>
#include <string.h>

// Parts the text as the view's operands are parted. False after reporting that a program is
// missing.
static bool add_parts(Repl *repl, const ReplCommand *command, const char *text,
                      ReplRequest *request) {
  Arena *arena = repl->settings->arena;
  const bool takes_arguments = strchr(command->view.operands, '=') != NULL;
  for (const char *end = text; end != NULL; text = end == NULL ? NULL : end + strlen(";;")) {
    end = strstr(text, ";;");
    const char *part = input_trim(arena, text, end == NULL ? strlen(text) : (size_t)(end - text));
    if (takes_arguments && request->programs.count > 0) {
      words_add(arena, &request->arguments, part);
      continue;
    }
    VECTOR_PUSH(arena, &request->programs, input_make_source(repl, command, part, strlen(part)));
    if (VECTOR_LAST(&request->programs) == NULL)
      return false;
  }
  return true;
}

static bool add_operands(Repl *repl, const ReplCommand *command, Text *text, ReplRequest *request) {
  Arena *arena = repl->settings->arena;
  if (view_takes_file(&command->view)) {
    const char *path = input_read_path(repl, command->view.name,
                                       input_trim(arena, text_string(text), text->length));
    if (path == NULL)
      return false;
    words_add(arena, &request->words, "--");
    words_add(arena, &request->words, path);
    return true;
  }
  request->session = repl->session;
  if (strstr(command->view.operands, ";;") != NULL)
    return add_parts(repl, command, text_string(text), request);
  const Source *source = input_read_source(repl, command, text, &(FrontendOptions){0});
  VECTOR_PUSH(arena, &request->programs, source);
  return source != NULL;
}

bool view_takes_file(const ReplView *view) {
  return strcmp(view->operands, "FILE") == 0;
}

bool view_is_option(const char *text) {
  return strncmp(text, "--", 2) == 0 && islower((unsigned char)text[2]);
}

void view_take(Repl *repl, Arena *scratch, const ReplCommand *command, const char *rest) {
  const ReplSettings *settings = repl->settings;
  ReplRequest request = {0};
  words_split(settings->arena, &request.words, command->view.words);
  while (view_is_option(rest)) {
    words_add(settings->arena, &request.words, input_first_word(scratch, rest));
    rest = input_after_word(rest);
  }
  Text text = {.arena = scratch};
  text_append(&text, rest);
  const bool asks_for_help = strcmp(VECTOR_LAST(&request.words), "--help") == 0;
  if ((asks_for_help || add_operands(repl, command, &text, &request)) &&
      !settings->host.perform(settings->host.context, &request))
    repl_end(repl, LAM_STATUS_EXHAUSTED);
}
