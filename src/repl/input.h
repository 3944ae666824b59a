// Gathers the lines of one input, and takes a line apart.
#ifndef REPL_INPUT_H
#define REPL_INPUT_H

#include "repl/state.h"

#define INPUT_BLANKS " \t\r\n"

// False if no line came. Then the prompt is over, unless Ctrl-C has only dropped this input.
bool input_read_line(Repl *repl, const char *prompt, Text *text);

// NULL if the text is blank, which for a command is reported.
const Source *input_make_source(Repl *repl, const ReplCommand *command, const char *text,
                                size_t length);

// The same for a text that may go on over more lines. Sets how it is to be read.
const Source *input_read_source(Repl *repl, const ReplCommand *command, Text *text,
                                FrontendOptions *options);

// The file that a command is given: its name may have blanks as it stands, or be quoted as in the
// shell. NULL after reporting that there is none.
const char *input_read_path(const Repl *repl, const char *command, const char *text);

const char *input_first_word(Arena *arena, const char *line);

// What follows the word that the line starts with, and the blanks after that.
const char *input_after_word(const char *line);

// A copy with no blanks at either end.
const char *input_trim(Arena *arena, const char *text, size_t length);

#endif
