// Where the prompt's lines come from, and what Ctrl-C does. On a terminal, lines are edited and
// remembered; from anything else they are just read, and nothing is printed.
#ifndef REPL_CONSOLE_H
#define REPL_CONSOLE_H

#include "repl/line_editor.h"
#include "support/text.h"

#include <signal.h>
#include <stdbool.h>

typedef struct Console Console;
typedef enum { CONSOLE_LINE, CONSOLE_CANCELLED, CONSOLE_END } ConsoleEvent;

// On a terminal, prints the greeting.
Console *console_open(Arena *arena, const char *greeting, Completer completer);
void console_close(Console *console);

// Says something to a user at a terminal, and to no one else.
void console_tell(const Console *console, const char *text);

// Appends a line, with its end; but stops as soon as `text` is past SOURCE_SIZE_LIMIT.
ConsoleEvent console_read(Console *console, const char *prompt, Text *text);

// Between these two calls Ctrl-C sets the flag, and ends any wait for standard input.
// The second tells whether it came.
void console_begin_work(Console *console);
bool console_end_work(Console *console);
const volatile sig_atomic_t *console_interrupt_flag(void);

#endif
