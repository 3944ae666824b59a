// The scheme `file`, with its percent signs.
#include "lsp/uri.h"

#include "support/text.h"

#include <ctype.h>
#include <limits.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char scheme[] = "file:";

static bool is_escape(const char *text) {
  return text[0] == '%' && isxdigit((unsigned char)text[1]) && isxdigit((unsigned char)text[2]);
}

const char *uri_to_path(Arena *arena, const char *uri) {
  if (strncasecmp(uri, scheme, strlen(scheme)) != 0)
    return uri;
  const char *rest = uri + strlen(scheme);
  if (strncmp(rest, "//", 2) == 0) // the host
    rest += 2 + strcspn(rest + 2, "/");
  Text path = {.arena = arena};
  for (; *rest != '\0'; rest++) {
    char byte = *rest;
    if (is_escape(rest)) {
      byte = (char)strtol((char[]){rest[1], rest[2], '\0'}, NULL, 16);
      rest += 2;
    }
    text_append_bytes(&path, &byte, 1);
  }
  return text_string(&path);
}

const char *uri_of_path(Arena *arena, const char *path) {
  char absolute[PATH_MAX];
  Text uri = {.arena = arena};
  text_format(&uri, "%s//", scheme);
  for (const char *rest = realpath(path, absolute) != NULL ? absolute : path; *rest != '\0';
       rest++) {
    const unsigned char byte = (unsigned char)*rest;
    const bool is_plain = isalnum(byte) || strchr("/-._~", byte) != NULL;
    text_format(&uri, is_plain ? "%c" : "%%%02X", byte);
  }
  return text_string(&uri);
}
