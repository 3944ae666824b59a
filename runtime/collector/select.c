// What the collector may do for a thunk without running it: step over it if it has its value, and
// select for it from a tuple that has been evaluated. Otherwise a delayed `pair.2` would keep the
// first component alive, which is often a whole stream.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "collector/collector.h"

enum { DEEPEST_SUBJECT = 32 }; // of selectors from selectors

// The object itself, or its copy if it has one.
static LamValue current(LamValue value) {
  return lam_is_young(value) && lam_object_of(value)[0] == LAM_MOVED ? lam_object_of(value)[1]
                                                                     : value;
}

static bool stands_for_another(LamValue value) {
  return lam_has_tag(value, LAM_TAG_THUNK) && lam_thunk_words(value)[0] <= LAM_THUNK_ALIAS;
}

// The end of a chain of thunks that each stand for the next.
static LamValue last_of(LamValue value) {
  while (stands_for_another(value = current(value)))
    value = lam_thunk_words(value)[1];
  return value;
}

static void redirect(LamValue thunk, LamValue value) {
  lam_thunk_words(thunk)[0] = lam_has_tag(value, LAM_TAG_THUNK) ? LAM_THUNK_ALIAS : LAM_THUNK_DONE;
  lam_store(&lam_thunk_words(thunk)[1], value);
}

// Points each alias of a chain at its end, so that the chain is followed only once.
static void compress(LamValue link, LamValue last, LamRange changeable) {
  while (stands_for_another(link = current(link))) {
    const LamValue next = lam_thunk_words(link)[1];
    if (lam_points_into(link, changeable))
      redirect(link, last);
    link = next;
  }
}

static LamValue shortcut(LamValue thunk, LamRange changeable, size_t depth);

// Makes a selector an alias, unless forcing it would run code or be a fault.
static bool select_for(LamValue thunk, LamRange changeable, size_t depth) {
  if (!lam_has_tag(thunk, LAM_TAG_THUNK) || !lam_points_into(thunk, changeable) ||
      !lam_is_selector(lam_thunk_words(thunk)) || depth == DEEPEST_SUBJECT)
    return false;
  const LamThunkCode *code = (const LamThunkCode *)lam_thunk_words(thunk)[0];
  const LamValue tuple = shortcut(lam_delayed(thunk)[0], changeable, depth + 1);
  if (stands_for_another(thunk)) // it was met on the way, in cyclic data
    return true;
  const size_t width = lam_width(tuple);
  if (width < code->selects || (code->width != 0 && width != code->width))
    return false;
  const LamValue component = last_of(lam_fields(tuple, width)[code->selects - 1]);
  if (component != thunk)
    redirect(thunk, component);
  return component != thunk;
}

static LamValue shortcut(LamValue thunk, LamRange changeable, size_t depth) {
  LamValue last = last_of(thunk);
  while (select_for(last, changeable, depth))
    last = last_of(last);
  if (last != thunk)
    compress(thunk, last, changeable);
  return last;
}

LamValue lam_shortcut(LamValue thunk, LamRange changeable) {
  return shortcut(thunk, changeable, 0);
}
