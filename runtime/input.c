// Standard input, and the integers in it.
#include "internal.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 * 1024, SHORT_WORD = 64 };

static struct {
  unsigned char bytes[BUFFER_SIZE];
  size_t next, length;
} input;

int lam_read_byte(void) {
  if (input.next == input.length) {
    lam_flush();
    ssize_t length;
    do
      length = read(STDIN_FILENO, input.bytes, sizeof input.bytes);
    while (length < 0 && errno == EINTR);
    if (length <= 0)
      return -1;
    input.next = 0;
    input.length = (size_t)length;
  }
  return input.bytes[input.next++];
}

static bool is_blank(int byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

// The next run of bytes that are not blank, in collected memory; empty at the end of the input.
static const char *read_word(void) {
  size_t length = 0;
  size_t capacity = SHORT_WORD;
  char *word = lam_allocate_bytes(capacity);
  int byte = lam_read_byte();
  while (is_blank(byte))
    byte = lam_read_byte();
  for (; byte >= 0 && !is_blank(byte); byte = lam_read_byte()) {
    if (length + 1 == capacity) {
      capacity *= 2;
      word = memcpy(lam_allocate_bytes(capacity), word, length);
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
  return integer;
}
