// Ctrl-C and its kin, held back while there is something to clean up. A signal that comes
// meanwhile ends lambdac on release, just as it would have at once. So there are no handlers, and
// cleaning up is ordinary code.
#ifndef SYSTEM_INTERRUPTS_H
#define SYSTEM_INTERRUPTS_H

#include <signal.h>
#include <stdbool.h>

typedef struct {
  sigset_t held;
  sigset_t previous; // the mask to go back to
} Interrupts;

Interrupts interrupts_hold(void);

typedef enum {
  EVENT_NONE,
  EVENT_INTERRUPT, // which stays pending
  EVENT_STOP,      // Ctrl-Z, which has yet to take effect
} Event;

// Waits a moment, and says what has come.
Event interrupts_await(const Interrupts *interrupts);

// Lets that Ctrl-Z stop this process, and returns when it is to go on.
void interrupts_stop(void);

void interrupts_release(const Interrupts *interrupts);

#endif
