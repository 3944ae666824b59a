// Standard output. It has a buffer of its own rather than stdio's, because a fault must be able
// to flush it from a signal handler.
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum {
  BUFFER_SIZE = 64 * 1024,
  EAGER_FLUSHES = 256, // after this many, a file or pipe is flushed once a clock tick
};

static struct {
  char bytes[BUFFER_SIZE];
  size_t length;
  size_t flushes;
  long flushed_at;
  bool is_terminal;
} output;

// Empties the buffer, and returns 0 or the reason that it could not be written.
static int drain(void) {
  const size_t length = output.length;
  output.length = 0;
  for (size_t done = 0; done < length;) {
    const ssize_t written = write(STDOUT_FILENO, output.bytes + done, length - done);
    if (written >= 0)
      done += (size_t)written;
    else if (errno == EAGAIN)
      poll(&(struct pollfd){.fd = STDOUT_FILENO, .events = POLLOUT}, 1, -1);
    else if (errno != EINTR)
      return errno;
  }
  return 0;
}

void lam_flush_quietly(void) {
  drain();
}

void lam_flush(void) {
  const int reason = drain();
  if (reason == EPIPE)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "%s", "");
  if (reason != 0)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "cannot write the output: %s", strerror(reason));
}

void lam_flush_before_work(void) {
  if (output.length == 0)
    return;
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
  if (output.flushes < EAGER_FLUSHES || now.tv_nsec != output.flushed_at || output.is_terminal) {
    if (output.flushes++ == 0)
      output.is_terminal = isatty(STDOUT_FILENO);
    output.flushed_at = now.tv_nsec;
    lam_flush();
  }
}

void lam_write(const char *bytes, size_t length) {
  while (length > 0) {
    if (output.length == BUFFER_SIZE)
      lam_flush();
    const size_t room = BUFFER_SIZE - output.length;
    const size_t part = length < room ? length : room;
    memcpy(output.bytes + output.length, bytes, part);
    output.length += part;
    bytes += part;
    length -= part;
  }
}

void lam_write_text(const char *text) {
  lam_write(text, strlen(text));
}
