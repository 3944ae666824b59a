// Lines from the editor, or from the runtime's buffer of standard input, which a program's own
// `read` shares.
#include "repl/console.h"

#include "lambda.h"
#include "support/source.h"

#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

struct Console {
  LineEditor *editor;      // NULL if the input is no terminal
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

Console *console_open(Arena *arena, const char *greeting, Completer completer) {
  Console *console = ARENA_NEW(arena, Console);
  console->input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
  if (isatty(STDIN_FILENO)) {
    line_editor_tell(greeting);
    console->editor = line_editor_open(arena, completer);
  }
  if (console->editor != NULL)
    signal(SIGINT, SIG_IGN);
  return console;
}

void console_tell(const Console *console, const char *text) {
  if (console->editor != NULL)
    line_editor_tell(text);
}

void console_close(Console *console) {
  close(console->input);
  if (console->editor != NULL)
    line_editor_close(console->editor);
}

static ConsoleEvent read_edited(Console *console, const char *prompt, Text *text) {
  console_begin_work(console);
  const char *line = line_editor_read(console->editor, prompt);
  if (console_end_work(console))
    return CONSOLE_CANCELLED;
  if (line == NULL) {
    line_editor_tell("\n");
    return CONSOLE_END;
  }
  line_editor_remember(console->editor, line);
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
  return console->editor != NULL ? read_edited(console, prompt, text) : read_plain(text);
}
