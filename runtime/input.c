// Standard input, buffered.
#include "internal.h"

#include <errno.h>
#include <unistd.h>

enum { BUFFER_SIZE = 64 * 1024 };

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
