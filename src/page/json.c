// Appends values to a text. What was written last tells whether a comma is due.
#include "page/json.h"

#include <string.h>
#include <unistr.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD, LARGEST_IN_ONE_UNIT = 0xFFFF };

static void separate(Text *json) {
  if (json->length > 0 && strchr("[{:\n", json->bytes[json->length - 1]) == NULL)
    text_append(json, ",");
}

void json_open(Text *json, char bracket) {
  separate(json);
  text_append_bytes(json, &bracket, 1);
}

void json_close(Text *json, char bracket) {
  text_append_bytes(json, &bracket, 1);
}

void json_key(Text *json, const char *key) {
  json_string(json, key);
  text_append(json, ":");
}

void json_number(Text *json, size_t number) {
  separate(json);
  text_format(json, "%zu", number);
}

void json_null(Text *json) {
  separate(json);
  text_append(json, "null");
}

void json_next_document(Text *json) {
  text_append(json, "\n");
}

static size_t read_character(const char *bytes, size_t length, ucs4_t *character) {
  return (size_t)u8_mbtouc(character, (const uint8_t *)bytes, length);
}

void json_bytes(Text *json, const char *bytes, size_t length) {
  json_open(json, '"');
  for (size_t offset = 0; offset < length;) {
    ucs4_t character;
    const size_t width = read_character(bytes + offset, length - offset, &character);
    if (character == '\n')
      text_append(json, "\\n");
    else if (character == '"' || character == '\\')
      text_format(json, "\\%c", (char)character);
    else if (character < ' ' || character == '<' || character == REPLACEMENT_CHARACTER)
      text_format(json, "\\u%04x", character);
    else
      text_append_bytes(json, bytes + offset, width);
    offset += width;
  }
  json_close(json, '"');
}

void json_string(Text *json, const char *string) {
  if (string == NULL)
    json_null(json);
  else
    json_bytes(json, string, strlen(string));
}

const uint32_t *json_indices(Arena *arena, const char *bytes, size_t length) {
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
