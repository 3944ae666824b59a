// Splits CC and CFLAGS into words, and joins words for -v. <wordexp.h> would also expand `$`, `~`
// and `*`, which must stay text.
#include "system/words.h"

#include "support/text.h"

#include <string.h>

static const char blanks[] = " \t\n";
static const char plain_characters[] =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+,-./:=@_";

void words_add(Arena *arena, Words *words, const char *word) {
  VECTOR_PUSH(arena, words, arena_format(arena, "%s", word));
}

// Whether a backslash makes `next` plain, within `quote` or, if that is NUL, outside quotes.
static bool escapes(char quote, char next) {
  if (next == '\0' || quote == '\'')
    return false;
  return quote == '\0' || strchr("\"\\$`", next) != NULL;
}

// Returns what follows the word, or NULL if a quote is left open.
static const char *read_word(const char *rest, Text *word) {
  char quote = '\0';
  for (; *rest != '\0' && (quote != '\0' || strchr(blanks, *rest) == NULL); rest++) {
    if (*rest == quote)
      quote = '\0';
    else if (quote == '\0' && (*rest == '\'' || *rest == '"'))
      quote = *rest;
    else
      text_append_bytes(word, *rest == '\\' && escapes(quote, rest[1]) ? ++rest : rest, 1);
  }
  return quote == '\0' ? rest : NULL;
}

bool words_split(Arena *arena, Words *words, const char *text) {
  for (text += strspn(text, blanks); *text != '\0'; text += strspn(text, blanks)) {
    Text word = {.arena = arena};
    text = read_word(text, &word);
    if (text == NULL)
      return false;
    words_add(arena, words, text_string(&word));
  }
  return true;
}

static void append_quoted(Text *line, const char *word) {
  if (*word != '\0' && word[strspn(word, plain_characters)] == '\0') {
    text_append(line, word);
    return;
  }
  text_append(line, "'");
  for (; *word != '\0'; word++) {
    if (*word == '\'')
      text_append(line, "'\\''");
    else
      text_append_bytes(line, word, 1);
  }
  text_append(line, "'");
}

const char *words_join(Arena *arena, Words words) {
  Text line = {.arena = arena};
  VECTOR_EACH (i, &words) {
    text_append(&line, i == 0 ? "" : " ");
    append_quoted(&line, words.items[i]);
  }
  return text_string(&line);
}
