// Standard input, buffered.
#include "internal.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 * 1024 };

static struct {
  unsigned char bytes[BUFFER_SIZE];
  size_t next, length;
} input;

// Reads more after what is still unread. False at the end of the input.
static bool refill(void) {
  lam_flush();
  input.length -= input.next;
  memmove(input.bytes, input.bytes + input.next, input.length);
  input.next = 0;
  ssize_t length;
  do
    length = read(STDIN_FILENO, input.bytes + input.length, sizeof input.bytes - input.length);
  while (length < 0 && errno == EINTR);
  input.length += length > 0 ? (size_t)length : 0;
  return length > 0;
}

int lam_read_byte(void) {
  return input.next < input.length || refill() ? input.bytes[input.next++] : -1;
}

int lam_peek_byte(size_t distance) {
  while (input.next + distance >= input.length)
    if (!refill())
      return -1;
  return input.bytes[input.next + distance];
}
