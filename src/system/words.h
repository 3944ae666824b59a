// Commands as text, quoted as the shell quotes them. Nothing is ever expanded.
#ifndef SYSTEM_WORDS_H
#define SYSTEM_WORDS_H

#include "support/vector.h"

#include <stdbool.h>

typedef VECTOR(char *) Words;

// Appends a copy of one word.
void words_add(Arena *arena, Words *words, const char *word);

// Appends the blank-separated words of `text`, honouring '...', "..." and backslashes.
// False if a quote is left open.
bool words_split(Arena *arena, Words *words, const char *text);

// A line that a shell, or `words_split`, reads as these words.
const char *words_join(Arena *arena, Words words);

#endif
