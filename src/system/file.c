// Loops around `read` and `write`, for descriptors of any kind, blocking or not.
#include "system/file.h"

#include <errno.h>
#include <poll.h>
#include <stdbool.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BLOCK_SIZE = 64 * 1024 };

// After a failed transfer: whether to try again, having waited for `event` if need be.
static bool may_retry(int descriptor, short event) {
  if (errno != EAGAIN)
    return errno == EINTR;
  poll(&(struct pollfd){.fd = descriptor, .events = event}, 1, -1);
  return true;
}

int file_read(int descriptor, size_t limit, Text *contents) {
  struct stat file;
  if (fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode) && (size_t)file.st_size > limit)
    return EFBIG;
  for (;;) {
    char block[BLOCK_SIZE];
    const ssize_t count = read(descriptor, block, sizeof block);
    if (count == 0)
      return 0;
    if (count < 0 && !may_retry(descriptor, POLLIN))
      return errno;
    if (count > 0 && contents->length + (size_t)count > limit)
      return EFBIG;
    if (count > 0)
      text_append_bytes(contents, block, (size_t)count);
  }
}

int file_write(int descriptor, const Text *contents) {
  for (size_t done = 0; done < contents->length;) {
    const ssize_t count = write(descriptor, contents->bytes + done, contents->length - done);
    if (count >= 0)
      done += (size_t)count;
    else if (!may_retry(descriptor, POLLOUT))
      return errno;
  }
  return 0;
}

int file_write_and_close(int descriptor, const Text *contents) {
  if (descriptor < 0)
    return errno;
  const int reason = file_write(descriptor, contents);
  return close(descriptor) != 0 && reason == 0 ? errno : reason;
}
