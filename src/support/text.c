// Appending to a Text. There is always room for a terminator past the contents.
#include "support/text.h"

#include <stdio.h>
#include <string.h>
#include <unistr.h>

static char *reserve(Text *text, size_t length) {
  text->bytes =
      vector_reserve(text->arena, text->bytes, &text->capacity, text->length + length + 1, 1);
  return text->bytes + text->length;
}

void text_append_bytes(Text *text, const char *bytes, size_t length) {
  memcpy(reserve(text, length), bytes, length);
  text->length += length;
}

void text_append(Text *text, const char *string) {
  text_append_bytes(text, string, strlen(string));
}

bool text_append_character(Text *text, uint32_t character) {
  uint8_t bytes[4];
  const int length = u8_uctomb(bytes, character, sizeof bytes);
  if (length > 0)
    text_append_bytes(text, (const char *)bytes, (size_t)length);
  return length > 0;
}

void text_format_list(Text *text, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  char *end = reserve(text, 0);
  const size_t room = text->capacity - text->length;
  const size_t length = (size_t)vsnprintf(end, room, format, arguments);
  if (length >= room)
    vsnprintf(reserve(text, length), length + 1, format, again);
  va_end(again);
  text->length += length;
}

void text_format(Text *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_format_list(text, format, arguments);
  va_end(arguments);
}

const char *text_string(Text *text) {
  *reserve(text, 0) = '\0';
  return text->bytes;
}
