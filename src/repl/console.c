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
#include <string.h>
#include <unistd.h>

enum { HISTORY_LENGTH = 1000 };

struct Console {
  EditLine *editor; // NULL if the input is no terminal
  History *history;
  const char *history_path; // or NULL
  const char *prompt;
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

static const char *show_prompt(EditLine *editor) {
  void *console = NULL;
  el_get(editor, EL_CLIENTDATA, &console);
  return ((const Console *)console)->prompt;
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

static void start_editor(Arena *arena, Console *console) {
  choose_encoding();
  console->editor = el_init("lambdac", stdin, screen(), stderr);
  if (console->editor == NULL)
    return;
  el_set(console->editor, EL_CLIENTDATA, console);
  el_set(console->editor, EL_PROMPT, show_prompt);
  el_set(console->editor, EL_EDITOR, "emacs");
  el_set(console->editor, EL_SIGNAL, 1);
  start_history(arena, console);
  el_source(console->editor, NULL);
  signal(SIGINT, SIG_IGN);
}

Console *console_open(Arena *arena, const char *greeting) {
  Console *console = ARENA_NEW(arena, Console);
  console->input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (isatty(STDIN_FILENO)) {
    fputs(greeting, screen());
    start_editor(arena, console);
  }
  return console;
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
