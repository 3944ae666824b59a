// The calls that wait in a program that is built with `-g`: see lambda/debug.h. All but the
// outermost are kept in a ring, where one that has been written over is known by its serial number.
#include "internal.h"

#include <stdatomic.h>

enum { OUTERMOST = 1 << 12, RING_SIZE = 1 << 16, DEPTH_BITS = 34, SERIAL_MASK = (1 << 28) - 1 };

typedef struct {
  uint32_t call, serial;
  LamValue outer; // the mark from before it
} Wait;

static struct {
  const LamCall *calls;
  const LamCall *latest;
  LamValue mark;
  uint32_t serial;
  Wait outermost[OUTERMOST], ring[RING_SIZE];
} waits;

static size_t depth_of(LamValue mark) {
  return (size_t)mark / 2 & (((size_t)1 << DEPTH_BITS) - 1);
}

static uint32_t serial_of(LamValue mark) {
  return (uint32_t)(mark / 2 >> DEPTH_BITS);
}

static Wait *wait_at(size_t depth) {
  return depth < OUTERMOST ? &waits.outermost[depth] : &waits.ring[depth % RING_SIZE];
}

void lam_arrive(void) {}

void lam_note_tail_call(size_t call) {
  waits.latest = &waits.calls[call];
}

LamValue lam_wait(size_t call) {
  const LamValue outer = waits.mark;
  const size_t depth = depth_of(outer) + 1;
  waits.serial = (waits.serial + 1) & SERIAL_MASK;
  *wait_at(depth) = (Wait){(uint32_t)call, waits.serial, outer};
  waits.latest = &waits.calls[call];
  atomic_signal_fence(memory_order_release);
  waits.mark = LAM_INT((size_t)waits.serial << DEPTH_BITS | depth);
  return outer;
}

void lam_resume(LamValue mark) {
  waits.mark = mark;
}

static void survey(void *context LAM_UNUSED, LamWaiters *waiters) {
  for (LamValue mark = waits.mark; depth_of(mark) > 0;) {
    const Wait *wait = wait_at(depth_of(mark));
    if (wait->serial != serial_of(mark))
      break;
    lam_add_waiter(waiters, waits.calls[wait->call]);
    mark = wait->outer;
  }
  waiters->depth = depth_of(waits.mark);
  if (waits.latest != NULL)
    waiters->latest = *waits.latest;
}

void lam_start_debugging(const LamCall *calls) {
  waits.calls = calls;
  lam_reporting.survey = survey;
  lam_reporting.traps = true;
  lam_explain_interrupts();
}
