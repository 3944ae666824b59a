// Takes file names apart and puts them together.
#include "system/path.h"

#include "support/text.h"

#include <string.h>

// What follows the last slash.
static const char *name_of(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash == NULL ? path : slash + 1;
}

const char *path_ending(const char *path) {
  const char *name = name_of(path);
  const char *dot = strrchr(name, '.');
  return dot == NULL || dot == name ? name + strlen(name) : dot;
}

const char *path_stem(Arena *arena, const char *path) {
  const char *name = name_of(path);
  return arena_copy_text(arena, name, (size_t)(path_ending(path) - name));
}

const char *path_beside(Arena *arena, const char *path, const char *other) {
  if (other[0] == '/')
    return other;
  return arena_format(arena, "%.*s%s", (int)(name_of(path) - path), path, other);
}

// Moves past the next part of a path and returns it, or "" at the end.
static const char *take_part(Arena *arena, const char **path) {
  const char *start = *path + strspn(*path, "/");
  const size_t length = strcspn(start, "/");
  *path = start + length;
  return arena_copy_text(arena, start, length);
}

const char *path_between(Arena *arena, const char *from, const char *to) {
  const char *up;
  const char *down;
  do {
    up = take_part(arena, &from);
    down = take_part(arena, &to);
  } while (*up != '\0' && strcmp(up, down) == 0);
  Text way = {.arena = arena};
  for (; *up != '\0'; up = take_part(arena, &from))
    text_append(&way, "../");
  for (; *down != '\0'; down = take_part(arena, &to))
    text_format(&way, "%s/", down);
  return text_string(&way);
}
