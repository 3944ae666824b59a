// A text goes on while the front end finds it unfinished, or while more arms may follow.
#include "repl/input.h"

#include "parse/items.h"
#include "repl/command.h"

#include <string.h>
#include <unistd.h>

bool input_read_line(Repl *repl, const char *prompt, Text *text) {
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
  return line[strspn(line, INPUT_BLANKS)] == '\0' ||
         items_may_start(source, stream_token(&stream, 0));
}

const char *input_first_word(Arena *arena, const char *line) {
  line += strspn(line, INPUT_BLANKS);
  return arena_copy_text(arena, line, strcspn(line, INPUT_BLANKS));
}

const char *input_after_word(const char *line) {
  line += strcspn(line, INPUT_BLANKS);
  return line + strspn(line, INPUT_BLANKS);
}

// Reads on until the text is finished, the input ends, or a line is a command or the next input.
// That is then left pending. False if the text is to be dropped.
static bool read_rest(Repl *repl, Text *text, FrontendOptions options) {
  const int width = (int)strlen(repl_dialect_name(repl)) + 1;
  const char *prompt = arena_format(text->arena, "%*s ", width, "...");
  for (InputState state; !repl->is_over && (state = state_of(text, options)) != INPUT_FINISHED;) {
    const size_t length = text->length;
    if (!input_read_line(repl, prompt, text))
      return repl->is_over && repl->status == STATUS_OK;
    const char *line = text_string(text) + length;
    if (repl_match_command(repl, input_first_word(text->arena, line)) != NULL ||
        (state == INPUT_IN_ARMS && ends_arms(text->arena, line, options.dialect))) {
      repl->pending = arena_format(repl->settings->arena, "%s", line);
      text->length = length;
      break;
    }
  }
  return true;
}

const Source *input_make_source(Repl *repl, const ReplCommand *command, const char *text,
                                size_t length) {
  Arena *arena = repl->settings->arena;
  const Source *source =
      source_create(arena, arena_format(arena, "<input %zu>", repl->input_count), text, length);
  if (!frontend_is_blank(source))
    return source;
  if (command != &repl_plain_input)
    repl_refuse(repl, "'%s' needs a program", command->view.name);
  return NULL;
}

const Source *input_read_source(Repl *repl, const ReplCommand *command, Text *text,
                                FrontendOptions *options) {
  *options = repl->session->reading;
  options->is_expression |= command != &repl_plain_input;
  return read_rest(repl, text, *options)
             ? input_make_source(repl, command, text_string(text), text->length)
             : NULL;
}

const char *input_trim(Arena *arena, const char *text, size_t length) {
  for (; length > 0 && strchr(INPUT_BLANKS, *text) != NULL; length--)
    text++;
  while (length > 0 && strchr(INPUT_BLANKS, text[length - 1]) != NULL)
    length--;
  return arena_copy_text(arena, text, length);
}

const char *input_read_path(const Repl *repl, const char *command, const char *text) {
  Words words = {0};
  const bool is_quoted = access(text, F_OK) != 0 &&
                         words_split(repl->settings->arena, &words, text) && words.count == 1;
  const char *path = is_quoted ? words.items[0] : text;
  if (*path != '\0' && strcmp(path, "-") != 0)
    return path;
  repl_refuse(repl, "'%s' needs the name of a file", command);
  return NULL;
}
