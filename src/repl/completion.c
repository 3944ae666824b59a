// A command at the start of a line; then a file, a dialect or a name, as the command takes.
#include "repl/completion.h"

#include "repl/browse.h"
#include "repl/command.h"
#include "repl/input.h"
#include "repl/view.h"
#include "resolve/predefined.h"

#include <ctype.h>
#include <dirent.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
  Arena *arena;
  Completions completions;
} Offers;

static void offer(void *context, const char *word) {
  Offers *offers = context;
  const char *typed = offers->completions.typed;
  if (strncmp(word, typed, strlen(typed)) == 0)
    words_add(offers->arena, &offers->completions.words, word);
}

// A name that starts with a dot is offered only once that is typed.
static void offer_files(Offers *offers, const char *path) {
  const char *slash = strrchr(path, '/');
  const char *name = offers->completions.typed = slash == NULL ? path : slash + 1;
  const char *folder =
      slash == NULL ? "./" : arena_copy_text(offers->arena, path, (size_t)(name - path));
  DIR *listing = opendir(folder);
  if (listing == NULL)
    return;
  for (const struct dirent *entry; (entry = readdir(listing)) != NULL;) {
    struct stat file;
    const bool is_folder =
        fstatat(dirfd(listing), entry->d_name, &file, 0) == 0 && S_ISDIR(file.st_mode);
    if (entry->d_name[0] != '.' || name[0] == '.')
      offer(offers, arena_format(offers->arena, "%s%s", entry->d_name, is_folder ? "/" : ""));
  }
  closedir(listing);
}

static bool is_in_name(char byte) {
  return isalnum((unsigned char)byte) || strchr("_$'", byte) != NULL || (byte & 0x80) != 0;
}

static void offer_names(Offers *offers, Session *session, const char *line) {
  const char *start = line + strlen(line);
  while (start > line && is_in_name(start[-1]))
    start--;
  offers->completions.typed = start;
  const Binders visible = browse_visible(offers->arena, session);
  VECTOR_EACH (i, &visible)
    offer(offers, visible.items[i]->name->text);
  if (session->reading.dialect <= DIALECT_NORMAL)
    predefined_each(session->reading.dialect, offer, offers);
}

Completions completion_list(void *context, Arena *arena, const char *line) {
  Repl *repl = context;
  line += strspn(line, INPUT_BLANKS);
  const char *word = input_first_word(arena, line);
  const char *rest = input_after_word(line);
  const ReplCommand *command = repl_match_command(repl, word);
  Offers offers = {arena, {.typed = rest}};
  if (*line == ':' && strcmp(word, line) == 0) {
    offers.completions.typed = word;
    VECTOR_EACH (i, &repl->commands)
      offer(&offers, repl->commands.items[i].view.name);
  } else if (command != NULL && view_takes_file(&command->view)) {
    offer_files(&offers, rest);
  } else if (command != NULL && strcmp(command->view.name, ":lang") == 0) {
    for (unsigned dialect = 0; dialect < DIALECT_COUNT; dialect++)
      offer(&offers, spelling_of_dialect((Dialect)dialect));
  } else {
    offer_names(&offers, repl->session, line);
  }
  return offers.completions;
}
