// All that the prompt knows of libedit.
#include "repl/line_editor.h"

#include "lambda.h"
#include "support/source.h"
#include "system/environment.h"

#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HISTORY_LENGTH = 1000 };

struct LineEditor {
  EditLine *line;
  History *history;
  const char *history_path; // or NULL
  const char *prompt;
  Completer completer;
};

static const LineEditor *owner_of(EditLine *line) {
  void *editor = NULL;
  el_get(line, EL_CLIENTDATA, &editor);
  return editor;
}

static const char *show_prompt(EditLine *line) {
  return owner_of(line)->prompt;
}

// In the C locale libedit drops every `λ`, though the terminal has surely sent UTF-8.
static void choose_encoding(void) {
  if (setlocale(LC_CTYPE, "") != NULL && strcmp(nl_langinfo(CODESET), "UTF-8") == 0)
    return;
  if (setlocale(LC_CTYPE, "C.UTF-8") == NULL)
    setlocale(LC_CTYPE, "en_US.UTF-8"); // for a system that lacks the other
}

static void start_history(Arena *arena, LineEditor *editor) {
  HistEvent event;
  editor->history = history_init();
  history(editor->history, &event, H_SETSIZE, HISTORY_LENGTH);
  history(editor->history, &event, H_SETUNIQUE, 1);
  el_set(editor->line, EL_HIST, history, editor->history);
  const char *home = environment_get("HOME", NULL);
  if (home != NULL) {
    editor->history_path = arena_format(arena, "%s/.lambdac_history", home);
    history(editor->history, &event, H_LOAD, editor->history_path);
  }
}

static FILE *screen(void) {
  return isatty(STDOUT_FILENO) ? stdout : stderr;
}

static int compare_words(const void *first, const void *second) {
  return strcmp(*(char *const *)first, *(char *const *)second);
}

// What sorted words all start with, in whole characters.
static const char *common_start(Arena *arena, Words words) {
  const char *first = words.items[0];
  size_t length = 0;
  while (first[length] != '\0' && first[length] == VECTOR_LAST(&words)[length])
    length++;
  while (!source_starts_character(first[length]))
    length--;
  return arena_copy_text(arena, first, length);
}

// Adds as much as is certain. If that is nothing, lists the choices.
static unsigned char offer_completions(EditLine *line, Arena *arena, Completions found) {
  Words words = found.words;
  qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
  const char *certain = common_start(arena, words);
  const bool is_whole = strcmp(certain, VECTOR_LAST(&words)) == 0;
  if (is_whole || strlen(certain) > strlen(found.typed)) {
    el_insertstr(line, certain + strlen(found.typed));
    el_insertstr(line, is_whole && *certain == ':' ? " " : "");
    return CC_REFRESH;
  }
  VECTOR_EACH (i, &words)
    fprintf(screen(), "%s%s", i == 0 ? "\n" : "  ", words.items[i]);
  fputs("\n", screen());
  return CC_REDISPLAY;
}

// Where only blanks have been typed, Tab indents, as in pasted text.
static unsigned char complete(EditLine *line, int key LAM_UNUSED) {
  const Completer completer = owner_of(line)->completer;
  const LineInfo *info = el_line(line);
  Arena *arena = arena_create();
  const char *typed = arena_copy_text(arena, info->buffer, (size_t)(info->cursor - info->buffer));
  const Completions found = completer.list(completer.context, arena, typed);
  unsigned char outcome = CC_ERROR;
  if (typed[strspn(typed, " \t")] == '\0')
    outcome = el_insertstr(line, "\t") == 0 ? CC_REFRESH : CC_ERROR;
  else if (found.words.count > 0)
    outcome = offer_completions(line, arena, found);
  arena_destroy(arena);
  return outcome;
}

LineEditor *line_editor_open(Arena *arena, Completer completer) {
  choose_encoding();
  EditLine *line = el_init("lambdac", stdin, screen(), stderr);
  if (line == NULL)
    return NULL;
  LineEditor *editor = ARENA_NEW(arena, LineEditor);
  *editor = (LineEditor){line, .completer = completer};
  el_set(line, EL_CLIENTDATA, editor);
  el_set(line, EL_PROMPT, show_prompt);
  el_set(line, EL_EDITOR, "emacs");
  el_set(line, EL_SIGNAL, 1);
  el_set(line, EL_ADDFN, "complete", "Complete a word", complete);
  el_set(line, EL_BIND, "^I", "complete", NULL);
  start_history(arena, editor);
  el_source(line, NULL);
  return editor;
}

void line_editor_close(LineEditor *editor) {
  if (editor->history_path != NULL)
    history(editor->history, &(HistEvent){0}, H_SAVE, editor->history_path);
  history_end(editor->history);
  el_end(editor->line);
}

const char *line_editor_read(LineEditor *editor, const char *prompt) {
  editor->prompt = prompt;
  // Raw mode first: a Ctrl-D typed just as the prompt shows would be lost in the change of mode.
  el_set(editor->line, EL_PREP_TERM, 1);
  return el_gets(editor->line, &(int){0});
}

void line_editor_remember(LineEditor *editor, const char *line) {
  if (line[strspn(line, " \t\n")] != '\0')
    history(editor->history, &(HistEvent){0}, H_ENTER, line);
}

void line_editor_tell(const char *text) {
  fputs(text, screen());
  fflush(screen());
}
