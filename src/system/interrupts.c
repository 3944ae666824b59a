// Holds signals by blocking them, and notices them by looking at those that are pending. macOS
// has no way to wait for one with a limit of time.
#include "system/interrupts.h"

#include <stddef.h>
#include <time.h>

enum { MOMENT = 2000000 }; // in nanoseconds

static const int held_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU, SIGTSTP};
enum { HELD_COUNT = sizeof held_signals / sizeof *held_signals };

// Under `nohup`, or in a script's background job, some signals are meant to do nothing.
static bool has_usual_effect(int number, const sigset_t *mask) {
  struct sigaction action;
  sigaction(number, NULL, &action);
  return action.sa_handler == SIG_DFL && !sigismember(mask, number);
}

Interrupts interrupts_hold(void) {
  Interrupts interrupts;
  sigprocmask(SIG_BLOCK, NULL, &interrupts.previous);
  sigemptyset(&interrupts.held);
  for (size_t i = 0; i < HELD_COUNT; i++) {
    if (has_usual_effect(held_signals[i], &interrupts.previous))
      sigaddset(&interrupts.held, held_signals[i]);
  }
  sigprocmask(SIG_BLOCK, &interrupts.held, NULL);
  return interrupts;
}

Event interrupts_await(const Interrupts *interrupts) {
  nanosleep(&(struct timespec){.tv_nsec = MOMENT}, NULL);
  sigset_t pending;
  sigpending(&pending);
  for (size_t i = 0; i < HELD_COUNT; i++) {
    if (sigismember(&pending, held_signals[i]) && sigismember(&interrupts->held, held_signals[i]))
      return held_signals[i] == SIGTSTP ? EVENT_STOP : EVENT_INTERRUPT;
  }
  return EVENT_NONE;
}

void interrupts_stop(void) {
  sigset_t stop;
  sigemptyset(&stop);
  sigaddset(&stop, SIGTSTP);
  sigprocmask(SIG_UNBLOCK, &stop, NULL);
  sigprocmask(SIG_BLOCK, &stop, NULL);
}

void interrupts_release(const Interrupts *interrupts) {
  sigprocmask(SIG_SETMASK, &interrupts->previous, NULL);
}
