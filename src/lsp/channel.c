// A message is lines of headers, a blank line, and as many bytes as `Content-Length` says. All else
// is passed over, so that after a wrong length the next whole message is found again.
#include "lsp/channel.h"

#include "support/source.h"
#include "system/file.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { BLOCK_SIZE = 16 * 1024 };

static const char length_field[] = "Content-Length:";

// The line is left without its end.
static bool read_line(Text *line) {
  line->length = 0;
  for (int next; (next = getchar()) != '\n';) {
    if (next == EOF)
      return false;
    if (next != '\r' && next != '\0')
      text_append_bytes(line, &(char){(char)next}, 1);
  }
  return true;
}

// A length that is no number counts as 0, and one below zero as too large.
static bool read_headers(Arena *arena, size_t *length) {
  Text line = {.arena = arena};
  bool has_length = false;
  while (read_line(&line)) {
    if (line.length == 0 && has_length)
      return true;
    const char *field = strcasestr(text_string(&line), length_field);
    if (field != NULL) {
      *length = strtoul(field + strlen(length_field), NULL, 10);
      has_length = true;
    }
  }
  return false;
}

static bool read_body(Text *body, size_t length) {
  while (body->length < length) {
    char block[BLOCK_SIZE];
    const size_t left = length - body->length;
    const size_t count = fread(block, 1, left < sizeof block ? left : sizeof block, stdin);
    if (count == 0)
      return false;
    text_append_bytes(body, block, count);
  }
  return true;
}

bool channel_receive(Arena *arena, json_t **message) {
  Text body = {.arena = arena};
  size_t length = 0;
  if (!read_headers(arena, &length) || (length <= SOURCE_SIZE_LIMIT && !read_body(&body, length)))
    return false;
  *message = json_loadb(text_string(&body), body.length, JSON_ALLOW_NUL | JSON_DECODE_ANY, NULL);
  return true;
}

bool channel_send(Arena *arena, json_t *message) {
  Text body = {.arena = arena};
  json_object_set_new(message, "jsonrpc", json_string("2.0"));
  jsonify_write(&body, message);
  Text whole = {.arena = arena};
  text_format(&whole, "%s %zu\r\n\r\n", length_field, body.length);
  text_append_bytes(&whole, body.bytes, body.length);
  return file_write(STDOUT_FILENO, &whole) == 0;
}
