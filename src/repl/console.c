// Lines from libedit, or from the runtime's buffer of standard input, which a program's own `read`
// shares.
#include "repl/console.h"

#include "lambda.h"
#include "support/source.h"
#include "system/environment.h"

#include <errno.h>
#include <fcntl.h>
#include <histedit.h>
#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { HISTORY_LENGTH = 1000 };

struct Console {
  EditLine *editor; // NULL if the input is no terminal
  History *history;
  const char *history_path; // or NULL
  const char *prompt;
  Completer completer;
  int input;               // a second descriptor of standard input
  struct sigaction idling; // what SIGINT does at other times
};

// A signal handler can reach nothing but a global.
static volatile sig_atomic_t interrupted;

const volatile sig_atomic_t *console_interrupt_flag(void) {
  return &interrupted;
}

// Closing the descriptor ends a wait for input, even one that retries or is just about to begin.
static void on_interrupt(int number LAM_UNUSED) {
  const int reason = errno;
  interrupted = 1;
  if (isatty(STDIN_FILENO) && isatty(STDERR_FILENO))
    (void)!write(STDERR_FILENO, "\n", 1);
  close(STDIN_FILENO);
  errno = reason;
}

void console_begin_work(Console *console) {
  sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, &console->idling);
}

bool console_end_work(Console *console) {
  sigaction(SIGINT, &console->idling, NULL);
  if (!interrupted)
    return false;
  dup2(console->input, STDIN_FILENO);
  interrupted = 0;
  return true;
}

static const Console *console_of(EditLine *editor) {
  void *console = NULL;
  el_get(editor, EL_CLIENTDATA, &console);
  return console;
}

static const char *show_prompt(EditLine *editor) {
  return console_of(editor)->prompt;
}

// In the C locale libedit drops every `λ`, though the terminal has surely sent UTF-8.
static void choose_encoding(void) {
  if (setlocale(LC_CTYPE, "") == NULL || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
    setlocale(LC_CTYPE, "C.UTF-8");
}

static void start_history(Arena *arena, Console *console) {
  HistEvent event;
  console->history = history_init();
  history(console->history, &event, H_SETSIZE, HISTORY_LENGTH);
  history(console->history, &event, H_SETUNIQUE, 1);
  el_set(console->editor, EL_HIST, history, console->history);
  const char *home = environment_get("HOME", NULL);
  if (home != NULL) {
    console->history_path = arena_format(arena, "%s/.lambdac_history", home);
    history(console->history, &event, H_LOAD, console->history_path);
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
static unsigned char offer_completions(EditLine *editor, Arena *arena, Completions found) {
  Words words = found.words;
  qsort((void *)words.items, words.count, sizeof *words.items, compare_words);
  const char *certain = common_start(arena, words);
  const bool is_whole = strcmp(certain, VECTOR_LAST(&words)) == 0;
  if (is_whole || strlen(certain) > strlen(found.typed)) {
    el_insertstr(editor, certain + strlen(found.typed));
    el_insertstr(editor, is_whole && *certain == ':' ? " " : "");
    return CC_REFRESH;
  }
  VECTOR_EACH (i, &words)
    fprintf(screen(), "%s%s", i == 0 ? "\n" : "  ", words.items[i]);
  fputs("\n", screen());
  return CC_REDISPLAY;
}

// Where only blanks have been typed, Tab indents, as in pasted text.
static unsigned char complete(EditLine *editor, int key LAM_UNUSED) {
  const Completer completer = console_of(editor)->completer;
  const LineInfo *line = el_line(editor);
  Arena *arena = arena_create();
  const char *typed = arena_copy_text(arena, line->buffer, (size_t)(line->cursor - line->buffer));
  const Completions found = completer.list(completer.context, arena, typed);
  unsigned char outcome = CC_ERROR;
  if (typed[strspn(typed, " \t")] == '\0')
    outcome = el_insertstr(editor, "\t") == 0 ? CC_REFRESH : CC_ERROR;
  else if (found.words.count > 0)
    outcome = offer_completions(editor, arena, found);
  arena_destroy(arena);
  return outcome;
}

static void start_editor(Arena *arena, Console *console) {
  choose_encoding();
  console->editor = el_init("lambdac", stdin, screen(), stderr);
  if (console->editor == NULL)
    return;
  el_set(console->editor, EL_CLIENTDATA, console);
  el_set(console->editor, EL_PROMPT, show_prompt);
  el_set(console->editor, EL_EDITOR, "emacs");
  el_set(console->editor, EL_SIGNAL, 1);
  el_set(console->editor, EL_ADDFN, "complete", "Complete a word", complete);
  el_set(console->editor, EL_BIND, "^I", "complete", NULL);
  start_history(arena, console);
  el_source(console->editor, NULL);
  signal(SIGINT, SIG_IGN);
}

Console *console_open(Arena *arena, const char *greeting, Completer completer) {
  Console *console = ARENA_NEW(arena, Console);
  console->completer = completer;
  console->input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (isatty(STDIN_FILENO)) {
    fputs(greeting, screen());
    start_editor(arena, console);
  }
  return console;
}

void console_tell(const Console *console, const char *text) {
  if (console->editor != NULL) {
    fputs(text, screen());
    fflush(screen());
  }
}

void console_close(Console *console) {
  close(console->input);
  if (console->editor == NULL)
    return;
  if (console->history_path != NULL)
    history(console->history, &(HistEvent){0}, H_SAVE, console->history_path);
  history_end(console->history);
  el_end(console->editor);
}

static ConsoleEvent read_edited(Console *console, Text *text) {
  int count = 0;
  console_begin_work(console);
  // Raw mode first: a Ctrl-D typed just as the prompt shows would be lost in the change of mode.
  el_set(console->editor, EL_PREP_TERM, 1);
  const char *line = el_gets(console->editor, &count);
  if (console_end_work(console))
    return CONSOLE_CANCELLED;
  if (line == NULL) {
    fputs("\n", screen());
    return CONSOLE_END;
  }
  if (line[strspn(line, " \t\n")] != '\0')
    history(console->history, &(HistEvent){0}, H_ENTER, line);
  text_append(text, line);
  return CONSOLE_LINE;
}

static ConsoleEvent read_plain(Text *text) {
  int byte = lam_read_byte();
  if (byte < 0)
    return CONSOLE_END;
  for (; byte >= 0 && byte != '\n' && text->length <= SOURCE_SIZE_LIMIT; byte = lam_read_byte())
    text_append_bytes(text, &(char){(char)byte}, 1);
  text_append(text, "\n");
  return CONSOLE_LINE;
}

ConsoleEvent console_read(Console *console, const char *prompt, Text *text) {
  console->prompt = prompt;
  return console->editor != NULL ? read_edited(console, text) : read_plain(text);
}
