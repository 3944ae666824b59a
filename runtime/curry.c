// Calls with fewer or more arguments than a function takes.
// Too few make a partial application: a closure of the function and the arguments so far.
#define LAM_MAKES_TAIL_CALLS
#include "layered.h"

#define ENTRY(function) lam_code(function)->entries[lam_code(function)->arity - 1]

static LamValue complete1(LamValue self, LamValue a, LamValue b, LamValue c, LAM_PAD2) {
  const LamValue *held = lam_captured(self);
  LAM_TAIL((LamEntry *)held[2])(held[0], held[1], a, b, c, 0);
}

static LamValue complete2(LamValue self, LamValue a, LamValue b, LAM_PAD3) {
  const LamValue *held = lam_captured(self);
  LAM_TAIL ENTRY(held[0])(held[0], held[1], held[2], a, b, 0);
}

static LamValue complete3(LamValue self, LamValue a, LAM_PAD4) {
  const LamValue *held = lam_captured(self);
  LAM_TAIL ENTRY(held[0])(held[0], held[1], held[2], held[3], a, 0);
}

// By the number of arguments held, then the number missing; both from 1.
#define PARTIAL(entry, missing, count) LAM_FUNCTION(entry, missing, count, 0, NULL)
static const LamCode partial_codes[3][3] = {
    {PARTIAL(complete1, 1, 3), PARTIAL(complete1, 2, 3), PARTIAL(complete1, 3, 3)},
    {PARTIAL(complete2, 1, 3), PARTIAL(complete2, 2, 3)},
    {PARTIAL(complete3, 1, 4)},
};

// How many arguments a function holds: none unless it is a partial application.
LAM_INLINE size_t held_count(LamValue function) {
  const size_t offset = (uintptr_t)lam_code(function) - (uintptr_t)partial_codes;
  return offset < sizeof partial_codes ? offset / sizeof partial_codes[0] + 1 : 0;
}

// `function` is no partial application, and takes more than `count` arguments.
LAM_INLINE LamValue hold(LamValue function, size_t count, LamValue a, LamValue b, LamValue c) {
  const LamCode *code = lam_code(function);
  const LamValue partial =
      lam_closure(&partial_codes[count - 1][code->arity - count - 1], count == 1 ? 3 : count + 1);
  LamValue *held = lam_captured(partial);
  held[0] = function;
  held[1] = code->ignored & 1 ? 0 : a;
  if (count == 1) // the object has a word to spare, and this saves three loads at each call
    held[2] = (LamValue)ENTRY(function);
  if (count > 1)
    held[2] = code->ignored & 2 ? 0 : b;
  if (count > 2)
    held[3] = code->ignored & 4 ? 0 : c;
  return lam_polled(partial);
}

LAM_INLINE LamValue apply_partly(LamValue function, size_t count, LamValue a, LamValue b,
                                 LamValue c) {
  const size_t earlier = held_count(function);
  if (earlier == 0)
    return hold(function, count, a, b, c);
  const LamValue *held = lam_captured(function);
  if (earlier == 2)
    return hold(held[0], 3, held[1], held[2], a);
  return count == 1 ? hold(held[0], 2, held[1], a, 0) : hold(held[0], 3, held[1], a, b);
}

LAM_INLINE LamValue as_function(LamValue value, LamSite site) {
  value = lam_force(value);
  lam_need_function(value, site);
  return value;
}

LamValue lam_curry1(LamValue f, LamValue a, LAM_PAD4) {
  return apply_partly(f, 1, a, 0, 0);
}

LamValue lam_curry2(LamValue f, LamValue a, LamValue b, LAM_PAD2, LamSite site) {
  if (lam_code(f)->arity > 2)
    return apply_partly(f, 2, a, b, 0);
  LAM_KEEP1(0, f = as_function(lam_call1(f, a), site), b);
  LAM_TAIL lam_call1(f, b);
}

LamValue lam_curry3(LamValue f, LamValue a, LamValue b, LamValue c, LAM_PAD1, LamSite site) {
  switch (lam_code(f)->arity) {
  case 1:
    LAM_KEEP2(0, f = as_function(lam_call1(f, a), site), b, c);
    LAM_TAIL lam_call2(f, b, c, site);
  case 2:
    LAM_KEEP1(0, f = as_function(lam_call2(f, a, b, site), site), c);
    LAM_TAIL lam_call1(f, c);
  default:
    return hold(f, 3, a, b, c);
  }
}

LamValue lam_curry4(LamValue f, LamValue a, LamValue b, LamValue c, LamValue d, LamSite site) {
  switch (lam_code(f)->arity) {
  case 1:
    LAM_KEEP3(0, f = as_function(lam_call1(f, a), site), b, c, d);
    LAM_TAIL lam_call3(f, b, c, d, site);
  case 2:
    LAM_KEEP2(0, f = as_function(lam_call2(f, a, b, site), site), c, d);
    LAM_TAIL lam_call2(f, c, d, site);
  default:
    LAM_KEEP1(0, f = as_function(lam_call3(f, a, b, c, site), site), d);
    LAM_TAIL lam_call1(f, d);
  }
}

const char *lam_parameter_name(LamValue function) {
  const size_t held = held_count(function);
  const LamValue whole = held == 0 ? function : lam_captured(function)[0];
  return lam_code(whole)->names != NULL ? lam_code(whole)->names[held]
                                        : lam_stored_name(whole, held);
}
