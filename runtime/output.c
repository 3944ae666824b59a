// Standard output. It has a buffer of its own rather than stdio's, because a fault and a timer
// must be able to flush it from a signal handler.
#include "internal.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <unistd.h>

enum {
  BUFFER_SIZE = 64 * 1024,
  EAGER_FLUSHES = 256, // after this many, a file or pipe is flushed by the timer
  DELAY_MICROSECONDS = 10000,
};

static struct {
  char bytes[BUFFER_SIZE];
  size_t length;
  size_t flushes;
  bool is_terminal, has_written;
  char last;
  volatile sig_atomic_t is_timed, is_busy; // while it is busy, the timer leaves it alone
  volatile sig_atomic_t failure;           // why the timer could not write, or 0
} output;

LamDiversion lam_diversion;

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

static void set_busy(bool is_busy) {
  atomic_signal_fence(memory_order_seq_cst);
  output.is_busy = is_busy;
  atomic_signal_fence(memory_order_seq_cst);
}

static void start_timer(void) {
  output.is_timed = true;
  setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = DELAY_MICROSECONDS}, NULL);
}

static void on_timer(int signal LAM_UNUSED) {
  const int outer_reason = errno;
  output.is_timed = false;
  if (output.is_busy)
    start_timer();
  else if (output.failure == 0)
    output.failure = drain();
  errno = outer_reason;
}

void lam_flush_quietly(void) {
  set_busy(true);
  drain();
  set_busy(false);
}

void lam_flush(void) {
  set_busy(true);
  const int reason = output.failure != 0 ? output.failure : drain();
  output.length = 0;
  output.failure = 0;
  set_busy(false);
  if (reason == EPIPE)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "%s", "");
  if (reason != 0)
    lam_fault(LAM_STATUS_EXHAUSTED, LAM_NOWHERE, "cannot write the output: %s", strerror(reason));
}

void lam_flush_before_work(void) {
  if (output.length == 0 || output.is_timed)
    return;
  if (output.flushes++ == 0)
    output.is_terminal = isatty(STDOUT_FILENO);
  if (output.is_terminal || output.failure != 0 || output.flushes < EAGER_FLUSHES) {
    lam_flush();
    return;
  }
  if (output.flushes == EAGER_FLUSHES)
    sigaction(SIGALRM,
              &(struct sigaction){.sa_handler = on_timer, .sa_flags = SA_RESTART | SA_ONSTACK},
              NULL);
  start_timer();
}

char lam_last_written(void) {
  if (!output.has_written)
    return '\n';
  return output.last;
}

void lam_end_shared_line(void) {
  struct stat out;
  struct stat error;
  if (lam_last_written() == '\n' || fstat(STDOUT_FILENO, &out) != 0 ||
      fstat(STDERR_FILENO, &error) != 0 || out.st_dev != error.st_dev || out.st_ino != error.st_ino)
    return;
  if (write(STDERR_FILENO, "\n", 1) == 1)
    output.last = '\n';
}

void lam_write(const char *bytes, size_t length) {
  if (length > 0) {
    output.has_written = true;
    output.last = bytes[length - 1];
  }
  if (LAM_UNLIKELY(lam_diversion.write != NULL)) {
    lam_diversion.write(lam_diversion.context, bytes, length);
    return;
  }
  while (length > 0) {
    if (output.length == BUFFER_SIZE)
      lam_flush();
    set_busy(true);
    const size_t room = BUFFER_SIZE - output.length;
    const size_t part = length < room ? length : room;
    memcpy(output.bytes + output.length, bytes, part);
    output.length += part;
    set_busy(false);
    bytes += part;
    length -= part;
  }
}

void lam_write_text(const char *text) {
  lam_write(text, strlen(text));
}
