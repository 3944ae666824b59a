// A growing string in an arena. `(Text){.arena = arena}` is empty.
#ifndef SUPPORT_TEXT_H
#define SUPPORT_TEXT_H

#include "support/vector.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  Arena *arena;
  char *bytes;
  size_t length, capacity;
} Text;

typedef VECTOR(Text) Texts;

void text_append_bytes(Text *text, const char *bytes, size_t length);
void text_append(Text *text, const char *string);

// Appends it as UTF-8. False, with nothing appended, if no character has that number.
bool text_append_character(Text *text, uint32_t character);

void text_format(Text *text, const char *format, ...) __attribute__((format(printf, 2, 3)));
void text_format_list(Text *text, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0)));

// The contents, NUL-terminated; valid until the text next grows.
const char *text_string(Text *text);

#endif
