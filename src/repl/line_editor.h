// Editing a line at a terminal, with history and completion.
#ifndef REPL_LINE_EDITOR_H
#define REPL_LINE_EDITOR_H

#include "system/words.h"

typedef struct LineEditor LineEditor;

// The words that could stand where `typed`, the end of the line so far, does.
typedef struct {
  const char *typed;
  Words words;
} Completions;

typedef struct {
  Completions (*list)(void *context, Arena *arena, const char *line);
  void *context;
} Completer;

// NULL if it could not be started.
LineEditor *line_editor_open(Arena *arena, Completer completer);
void line_editor_close(LineEditor *editor);

// The line with its end, which lasts until the next call; or NULL if none came.
const char *line_editor_read(LineEditor *editor, const char *prompt);

// Adds a line to the history, unless it is blank.
void line_editor_remember(LineEditor *editor, const char *line);

// Writes where the prompt is shown: to standard error, if the output goes elsewhere.
void line_editor_tell(const char *text);

#endif
