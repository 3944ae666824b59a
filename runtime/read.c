// The integers and the lines in standard input.
#include "buffer.h"

enum { SHORT_WORD = 64 };

static bool is_blank(int byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

// The next run of bytes that are not blank, in collected memory; empty at the end of the input.
static const char *read_word(void) {
  size_t length = 0;
  size_t capacity = SHORT_WORD;
  char *word = lam_new_bytes(capacity);
  int byte = lam_read_byte();
  while (is_blank(byte))
    byte = lam_read_byte();
  for (; byte >= 0 && !is_blank(byte); byte = lam_read_byte()) {
    if (length + 1 == capacity) {
      capacity *= 2;
      word = memcpy(lam_new_bytes(capacity), word, length);
    }
    word[length++] = (char)(byte < ' ' ? '?' : byte); // a NUL must not end the word early
  }
  word[length] = '\0';
  return word;
}

LamValue lam_read(LamSite site) {
  static const char byte_order_mark[] = "\xef\xbb\xbf";
  const char *word = read_word();
  if (strncmp(word, byte_order_mark, strlen(byte_order_mark)) == 0) {
    word += strlen(byte_order_mark);
    if (*word == '\0')
      word = read_word();
  }
  if (*word == '\0')
    lam_fault(LAM_STATUS_ERROR, site, "needed an integer to read, got the end of the input");
  LamValue integer;
  if (!lam_integer_parse(word, &integer))
    lam_fault(LAM_STATUS_ERROR, site, "needed an integer to read, got '%.40s'", word);
  return lam_polled(integer);
}

LamValue lam_read_line(void) {
  LamBuffer line = {0};
  for (int character = 0; character != '\n' && (character = lam_read_character()) >= 0;)
    lam_buffer_add_character(&line, (uint32_t)character);
  return lam_buffer_finish(&line);
}
