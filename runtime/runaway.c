// What is said of a program that has run out of room or of its user's patience. The cause is most
// often a recursion with no end, so that comes first.
#include "internal.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum {
  DEEP_CALLS = 1000,    // this many waits at one call are a deep recursion
  DEEP_STACK = 4 << 20, // and so are this many bytes of stack, where the calls are not known
  LARGEST_CALL = 1024,  // what a call that waits is taken to hold of the heap, in bytes
  TEXT_SIZE = 512,
  LONGEST_NAME = 80,
};

const char *lam_suspects;

typedef struct {
  LamSite site;
  const char *name; // of the function that recurses, or NULL
  bool is_deep;
} Recursion;

static bool is_of_itself(LamCall call) {
  return call.within != NULL && call.callee != NULL && strcmp(call.within, call.callee) == 0;
}

static Recursion find_recursion(const LamWaiters *waiters) {
  size_t most = 0;
  for (size_t i = 1; i < waiters->distinct_count; i++)
    if (waiters->distinct[i].count > waiters->distinct[most].count)
      most = i;
  const LamCall call = waiters->distinct[most].call;
  if (waiters->distinct[most].count >= DEEP_CALLS)
    return (Recursion){call.site, call.within != NULL ? call.within : call.callee, true};
  const LamCall latest = waiters->latest;
  return (Recursion){latest.site, is_of_itself(latest) ? latest.within : NULL, false};
}

// Such as `, 5000 calls deep in 'f'`.
static void describe(char *text, Recursion recursion) {
  int length = 0;
  *text = '\0';
  if (recursion.is_deep)
    length = snprintf(text, TEXT_SIZE, ", %zu calls deep", lam_waiters.depth);
  if (recursion.name != NULL)
    snprintf(text + length, TEXT_SIZE - (size_t)length, " in '%.*s': does it reach its base case?",
             LONGEST_NAME, recursion.name);
  else if (recursion.is_deep)
    snprintf(text + length, TEXT_SIZE - (size_t)length, ": does this recursion have a base case?");
}

static _Noreturn void exhaust(const char *what, Recursion recursion, bool is_deep, const char *aim,
                              const char *limit) {
  static char text[TEXT_SIZE];
  *text = '\0';
  if (recursion.is_deep)
    describe(text, recursion);
  else if (is_deep && lam_suspects != NULL)
    snprintf(text, sizeof text, ": does %s reach its base case? A build with -g says where.",
             lam_suspects);
  lam_fault_surveyed(LAM_STATUS_EXHAUSTED, recursion.is_deep ? recursion.site : LAM_NOWHERE,
                     "out of %s%s%s allow %s, raise %s (a size such as 8G)", what, text,
                     *text == '\0' ? "; to" : " To", aim, limit);
}

void lam_fault_heap(void) {
  const size_t used = (size_t)((uintptr_t)lam_stack_base() - (uintptr_t)__builtin_frame_address(0));
  lam_survey();
  Recursion recursion = find_recursion(&lam_waiters);
  // A recursion that has ended in another function's loop is not to blame for what that takes.
  if (recursion.name != NULL && is_of_itself(lam_waiters.latest) &&
      strcmp(recursion.name, lam_waiters.latest.within) != 0 &&
      lam_waiters.depth < lam_heap_cap() / LARGEST_CALL)
    recursion.is_deep = false;
  exhaust("memory", recursion, used > DEEP_STACK && used <= lam_stack_cap(), "more", "LAMBDA_HEAP");
}

void lam_fault_stack(void) {
  lam_survey();
  exhaust("stack", find_recursion(&lam_waiters), true, "deeper recursion", "LAMBDA_STACK");
}

// Leaves `lead` and what is running in `message`, and returns where that is.
static LamSite describe_present(char message[2 * TEXT_SIZE], const char *lead) {
  char text[TEXT_SIZE];
  lam_survey();
  const Recursion recursion = find_recursion(&lam_waiters);
  describe(text, recursion);
  snprintf(message, 2 * (size_t)TEXT_SIZE, "%s%s", lead, text);
  return recursion.site;
}

void lam_fault_interrupt(void) {
  char message[2 * TEXT_SIZE];
  const LamSite site = describe_present(message, LAM_INTERRUPTED);
  lam_fault_surveyed(LAM_STATUS_EXHAUSTED, site, "%s", message);
}

static void on_interrupt(int number) {
  char message[2 * TEXT_SIZE];
  const LamSite site = describe_present(message, LAM_INTERRUPTED);
  if (isatty(STDERR_FILENO))
    fputs("\n", stderr); // after the terminal's own ^C
  lam_report_line(site, "error", message);
  lam_report_waiters(site);
  raise(number);
}

void lam_explain_interrupts(void) {
  struct sigaction action;
  sigaction(SIGINT, NULL, &action);
  if (action.sa_handler == SIG_DFL)
    sigaction(SIGINT,
              &(struct sigaction){.sa_handler = on_interrupt,
                                  .sa_flags = (int)(SA_RESETHAND | SA_NODEFER | SA_ONSTACK)},
              NULL);
}

static void on_long_run(int number LAM_UNUSED) {
  const int outer_reason = errno;
  char message[2 * TEXT_SIZE];
  const LamSite site = describe_present(message, "still running");
  const size_t length = strlen(message);
  if (strchr(message, '?') != NULL)
    snprintf(message + length, sizeof message - length, " Ctrl-C stops it");
  else if (lam_waiters.depth > 1)
    snprintf(message + length, sizeof message - length, ", %zu calls deep; Ctrl-C stops it",
             lam_waiters.depth);
  else
    snprintf(message + length, sizeof message - length, "; Ctrl-C stops it");
  lam_report_line(site, "note", message);
  errno = outer_reason;
}

void lam_announce_after(unsigned seconds) {
  if (!isatty(STDERR_FILENO))
    return;
  sigaction(SIGPROF,
            &(struct sigaction){.sa_handler = on_long_run, .sa_flags = SA_RESTART | SA_ONSTACK},
            NULL);
  setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_sec = seconds}, NULL);
}
