// Ctrl-C and its kin, held back while there is something to clean up. A signal that comes
// meanwhile ends lambdac on release, just as it would have at once. So there are no handlers, and
// cleaning up is ordinary code.
#ifndef SYSTEM_INTERRUPTS_H
#define SYSTEM_INTERRUPTS_H

#include <signal.h>
#include <stdbool.h>

typedef struct {
  sigset_t awaited;  // the signals that are held, and SIGCHLD
  sigset_t previous; // the mask to go back to
} Interrupts;

Interrupts interrupts_hold(void);

// Sleeps until a child changes state or a moment has passed (true), or an interrupt comes (false).
// That stays pending.
bool interrupts_await_child(const Interrupts *interrupts);

void interrupts_release(const Interrupts *interrupts);

#endif
