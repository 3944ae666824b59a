// Jansson takes only valid UTF-8, which a path need not be; so strings are mended on the way in.
#include "support/jsonify.h"

#include <string.h>
#include <unistr.h>

enum { LARGEST_IN_ONE_UNIT = 0xFFFF };

// Bytes that are no character read as U+FFFD.
static size_t read_character(const char *bytes, size_t length, ucs4_t *character) {
  return (size_t)u8_mbtouc(character, (const uint8_t *)bytes, length);
}

static json_t *mend(const char *bytes, size_t length) {
  Text text = {.arena = arena_create()};
  for (size_t offset = 0; offset < length;) {
    ucs4_t character;
    offset += read_character(bytes + offset, length - offset, &character);
    text_append_character(&text, character);
  }
  json_t *string = json_stringn(text_string(&text), text.length);
  arena_destroy(text.arena);
  return string;
}

json_t *jsonify_bytes(const char *bytes, size_t length) {
  json_t *string = json_stringn(bytes, length);
  return arena_require(string != NULL ? string : mend(bytes, length));
}

json_t *jsonify_string(const char *string) {
  return string == NULL ? json_null() : jsonify_bytes(string, strlen(string));
}

json_t *jsonify_number(size_t number) {
  return arena_require(json_integer((json_int_t)number));
}

static int append(const char *bytes, size_t length, void *text) {
  text_append_bytes(text, bytes, length);
  return 0;
}

// Making a value fails only for want of memory.
void jsonify_write(Text *text, json_t *value) {
  if (json_dump_callback(value, append, text, JSON_COMPACT) != 0)
    arena_require(NULL);
  json_decref(value);
}

const uint32_t *jsonify_indices(Arena *arena, const char *bytes, size_t length) {
  uint32_t *indices = ARENA_ARRAY(arena, uint32_t, length + 1);
  uint32_t index = 0;
  for (size_t offset = 0; offset < length;) {
    ucs4_t character;
    offset += read_character(bytes + offset, length - offset, &character);
    index += character > LARGEST_IN_ONE_UNIT ? 2 : 1;
    indices[offset] = index;
  }
  return indices;
}
