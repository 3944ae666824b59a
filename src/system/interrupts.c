// Holds signals by blocking them, and notices them by waiting for them.
#include "system/interrupts.h"

#include <stddef.h>
#include <time.h>

enum { PATIENCE = 250000000 }; // in nanoseconds

// Under `nohup`, or in a script's background job, some signals are meant to do nothing.
static bool has_usual_effect(int number, const sigset_t *mask) {
  struct sigaction action;
  sigaction(number, NULL, &action);
  return action.sa_handler == SIG_DFL && !sigismember(mask, number);
}

Interrupts interrupts_hold(void) {
  static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGALRM, SIGXCPU, SIGTSTP};
  Interrupts interrupts;
  sigprocmask(SIG_BLOCK, NULL, &interrupts.previous);
  sigemptyset(&interrupts.awaited);
  for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
    if (has_usual_effect(numbers[i], &interrupts.previous))
      sigaddset(&interrupts.awaited, numbers[i]);
  }
  signal(SIGCHLD, SIG_DFL); // if our parent left it ignored, a child's status would be lost
  sigaddset(&interrupts.awaited, SIGCHLD);
  sigprocmask(SIG_BLOCK, &interrupts.awaited, NULL);
  return interrupts;
}

Event interrupts_await(const Interrupts *interrupts) {
  const int number =
      sigtimedwait(&interrupts->awaited, NULL, &(struct timespec){.tv_nsec = PATIENCE});
  if (number < 0 || number == SIGCHLD)
    return EVENT_NONE;
  if (number == SIGTSTP)
    return EVENT_STOP;
  raise(number);
  return EVENT_INTERRUPT;
}

void interrupts_stop(void) {
  sigset_t stop;
  sigemptyset(&stop);
  sigaddset(&stop, SIGTSTP);
  raise(SIGTSTP);
  sigprocmask(SIG_UNBLOCK, &stop, NULL);
  sigprocmask(SIG_BLOCK, &stop, NULL);
}

void interrupts_release(const Interrupts *interrupts) {
  sigprocmask(SIG_SETMASK, &interrupts->previous, NULL);
}
