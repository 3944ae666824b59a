// UTF-16 and UTF-32 are known by their marks, and UTF-16 also by its zero bytes. All else is
// UTF-8, in which a byte that is part of no character is Windows-1252. The locale plays no part.
#include "support/encoding.h"

#include <iconv.h>
#include <string.h>
#include <unistr.h>

#define UTF8_MARK "\xEF\xBB\xBF"

enum { SAMPLE_SIZE = 4096, REPLACEMENT_CHARACTER = 0xFFFD, DOS_END_OF_FILE = 0x1A };

typedef struct {
  const char *name, *mark;
  size_t unit; // the size of a code unit, and so of the mark
} Encoding;

// The names have no `//` suffix, and are those that the iconv of glibc, musl and macOS all know.
// UTF-32LE comes first because its mark starts with that of UTF-16LE.
enum { UTF32LE, UTF32BE, UTF16LE, UTF16BE, WIDE_ENCODING_COUNT };
static const Encoding wide_encodings[WIDE_ENCODING_COUNT] = {
    [UTF32LE] = {"UTF-32LE", "\xFF\xFE\0\0", 4},
    [UTF32BE] = {"UTF-32BE", "\0\0\xFE\xFF", 4},
    [UTF16LE] = {"UTF-16LE", "\xFF\xFE", 2},
    [UTF16BE] = {"UTF-16BE", "\xFE\xFF", 2},
};

static size_t count_ascii_units(const char *bytes, size_t units, size_t low_byte) {
  size_t count = 0;
  for (size_t i = 0; i < units; i++) {
    const unsigned char low = (unsigned char)bytes[2 * i + low_byte];
    count += bytes[2 * i + 1 - low_byte] == 0 && low != 0 && low < 0x80;
  }
  return count;
}

// In UTF-16, a character of ASCII has a zero byte. A program has some whatever its script: over
// half of its characters, or at least four and a sixteenth. A stray NUL or two is no such sign.
static const Encoding *detect_unmarked(const char *bytes, size_t length) {
  const size_t units = (length < SAMPLE_SIZE ? length : SAMPLE_SIZE) / 2;
  const size_t little = count_ascii_units(bytes, units, 0);
  const size_t big = count_ascii_units(bytes, units, 1);
  const size_t count = little > big ? little : big;
  if (length % 2 != 0 || (2 * count <= units && (count < 4 || 16 * count < units)))
    return NULL;
  return &wide_encodings[little > big ? UTF16LE : UTF16BE];
}

static const Encoding *detect_wide(const char *bytes, size_t length) {
  for (size_t i = 0; i < WIDE_ENCODING_COUNT; i++) {
    const Encoding *encoding = &wide_encodings[i];
    if (length >= encoding->unit && memcmp(bytes, encoding->mark, encoding->unit) == 0)
      return encoding;
  }
  return detect_unmarked(bytes, length);
}

// NULL where the C library lacks the encoding.
static iconv_t open_converter(const char *encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  return (intptr_t)converter == -1 ? NULL : converter;
}

// Converts some of the bytes, and returns how many. None means that the first ones are invalid.
static size_t convert_some(iconv_t converter, const char *bytes, size_t length, Text *text) {
  char block[SAMPLE_SIZE];
  char *input = (char *)bytes;
  char *output = block;
  size_t left = length < SAMPLE_SIZE / 2 ? length : SAMPLE_SIZE / 2;
  size_t room = sizeof block;
  if (converter != NULL)
    iconv(converter, &input, &left, &output, &room);
  text_append_bytes(text, block, (size_t)(output - block));
  return (size_t)(input - bytes);
}

static void decode_wide(const Encoding *encoding, const char *bytes, size_t length, Text *text) {
  iconv_t converter = open_converter(encoding->name);
  for (size_t done = 0; done < length;) {
    const size_t converted = convert_some(converter, bytes + done, length - done, text);
    if (converted == 0)
      text_append_character(text, REPLACEMENT_CHARACTER);
    done += converted == 0 ? encoding->unit : converted;
  }
  if (converter != NULL)
    iconv_close(converter);
}

// Windows reads the five bytes that its code page leaves undefined as Latin-1, and so do we.
static void decode_narrow(const char *bytes, size_t length, Text *text) {
  const char *const end = bytes + length;
  iconv_t converter = NULL;
  for (const char *invalid;
       (invalid = (const char *)u8_check((const uint8_t *)bytes, (size_t)(end - bytes))) != NULL;
       bytes = invalid + 1) {
    text_append_bytes(text, bytes, (size_t)(invalid - bytes));
    if (converter == NULL)
      converter = open_converter("WINDOWS-1252");
    if (convert_some(converter, invalid, 1, text) == 0)
      text_append_character(text, (unsigned char)*invalid);
  }
  text_append_bytes(text, bytes, (size_t)(end - bytes));
  if (converter != NULL)
    iconv_close(converter);
}

// Drops what editors add around the text, and makes every line end an LF.
static void tidy(Text *text) {
  const char *bytes = text_string(text);
  size_t from = 0;
  size_t length = 0;
  while (strncmp(bytes + from, UTF8_MARK, strlen(UTF8_MARK)) == 0)
    from += strlen(UTF8_MARK);
  for (; from < text->length; from++)
    if (bytes[from] != '\r')
      text->bytes[length++] = bytes[from];
    else if (bytes[from + 1] != '\n')
      text->bytes[length++] = '\n';
  text->length = length > 0 && bytes[length - 1] == DOS_END_OF_FILE ? length - 1 : length;
}

Text encoding_decode(Arena *arena, const char *bytes, size_t length) {
  Text text = {.arena = arena};
  const Encoding *wide = detect_wide(bytes, length);
  if (wide != NULL)
    decode_wide(wide, bytes, length, &text);
  else if (length > 0)
    decode_narrow(bytes, length, &text);
  tidy(&text);
  return text;
}
