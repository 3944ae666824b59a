// A minor collection. Needs the roots; leaves every young object that they reach in the spare
// survivor space or the old generation, and the remembered places up to date.
//
// What the stack reaches goes first, and stays young if it is new. What only an old object reaches
// is promoted at once: it would otherwise be copied twice.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "collector/collector.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  LamRange condemned, aged; // all that must be copied, and what has been once before
  LamSpace space;
  LamList unscanned; // the start and the end of each promoted object that may hold condemned ones
} Copier;

LAM_INLINE size_t size_in_words(const LamValue *object, LamTag tag) {
  if (tag == LAM_TAG_FUNCTION)
    return ((const LamCode *)object[0])->words;
  if (tag == LAM_TAG_TUPLE)
    return lam_header_count(object[0]) + 1;
  if (tag == LAM_TAG_LARGE)
    return (size_t)labs(object[0]) + 1;
  if (tag == LAM_TAG_THUNK && object[0] != LAM_THUNK_RUNNING)
    return ((const LamThunkCode *)object[0])->words;
  return 2;
}

LAM_INLINE size_t rounded(size_t words) {
  return (words + 1) / 2 * 2;
}

LAM_INLINE bool stays_young(const Copier *copier, LamValue value, size_t words) {
  return !lam_points_into(value, copier->aged) &&
         words <= (size_t)(copier->space.bytes - copier->space.next);
}

LAM_INLINE LamValue forward(LamValue *object, LamValue copy) {
  object[0] = LAM_MOVED;
  return object[1] = copy;
}

// For a large integer or a flat string.
LAM_INLINE LamValue copy_bytes(Copier *copier, LamValue value, size_t words, bool promotes) {
  LamValue *object = lam_object_of(value);
  LamValue *copy = !promotes && stays_young(copier, value, words)
                       ? copier->space.bytes -= words
                       : lam_old_allocate_bytes(words * sizeof *object);
  memcpy(copy, object, words * sizeof *object);
  return forward(object, LAM_TAGGED(copy, value & LAM_TAG_MASK));
}

LAM_INLINE LamValue *promote(Copier *copier, const LamValue *object, LamTag tag, size_t words) {
  LamValue *copy = words / 2 <= LAM_SIZE_CLASSES ? lam_roots.free[words / 2] : NULL;
  if (LAM_LIKELY(copy != NULL))
    lam_roots.free[words / 2] = (LamValue *)copy[0];
  else
    copy = lam_old_allocate(words);
  lam_list_push(&copier->unscanned, (LamValue)copy);
  lam_list_push(&copier->unscanned, (LamValue)(copy + words));
  if (tag == LAM_TAG_THUNK && lam_is_selector(object))
    lam_list_push(&lam_collector.selectors, LAM_TAGGED(copy, tag));
  return copy;
}

LAM_INLINE LamValue copy_object(Copier *copier, LamValue value, bool promotes) {
  const LamTag tag = (LamTag)(value & LAM_TAG_MASK);
  LamValue *object = lam_object_of(value);
  const size_t used = size_in_words(object, tag);
  const size_t words = rounded(used);
  if (LAM_UNLIKELY(tag == LAM_TAG_LARGE ||
                   (tag == LAM_TAG_TUPLE && lam_header_kind(object[0]) == LAM_FLAT)))
    return copy_bytes(copier, value, words, promotes);
  LamValue *copy = copier->space.next;
  if (!promotes && stays_young(copier, value, words))
    copier->space.next += words;
  else
    copy = promote(copier, object, tag, words);
  memcpy(copy, object, 2 * sizeof *object);
  for (size_t i = 2; i < words; i += 2)
    memcpy(copy + i, object + i, 2 * sizeof *object);
  if (used < words) // the word that pads it has never been set
    copy[used] = 0;
  return forward(object, LAM_TAGGED(copy, tag));
}

// Where a condemned object now is. A thunk that has its value gives way to it.
LAM_INLINE LamValue evacuate(Copier *copier, LamValue value, bool promotes) {
  const LamValue *object = lam_object_of(value);
  if (object[0] == LAM_MOVED)
    return object[1];
  if (lam_has_tag(value, LAM_TAG_THUNK) &&
      (object[0] <= LAM_THUNK_ALIAS || lam_is_selector(object))) {
    value = object[0] == LAM_THUNK_DONE ? object[1] : lam_shortcut(value, copier->condemned);
    if (!lam_points_into(value, copier->condemned))
      return value;
    if (lam_object_of(value)[0] == LAM_MOVED)
      return lam_object_of(value)[1];
  }
  return copy_object(copier, value, promotes);
}

// Whatever is not a value, in an object or among the roots, is even or no young address.
LAM_INLINE void mend_young(Copier *copier, LamValue *place) {
  if (lam_points_into(*place, copier->condemned))
    *place = evacuate(copier, *place, false);
}

LAM_INLINE void mend_old(Copier *copier, LamValue *place) {
  if (!lam_points_into(*place, copier->condemned))
    return;
  *place = evacuate(copier, *place, true);
  if (lam_is_young(*place))
    lam_list_push(&lam_collector.remembered, (LamValue)place);
}

static void mend_roots(Copier *shared, LamValue *start, const LamValue *end) {
  Copier copier = *shared;
  for (; start < end; start++)
    mend_young(&copier, start);
  *shared = copier;
}

static __attribute__((noinline)) void mend_survivors(Copier *shared) {
  Copier copier = *shared;
  for (LamValue *place = copier.space.start; place < copier.space.next; place++)
    mend_young(&copier, place);
  *shared = copier;
}

// The list is rewritten as it is read: no place adds more than itself.
static void mend_remembered(Copier *copier) {
  LamList *places = &lam_collector.remembered;
  const size_t count = places->count;
  places->count = 0;
  for (size_t i = 0; i < count; i++)
    mend_old(copier, (LamValue *)places->items[i]);
}

static __attribute__((noinline)) void mend_promoted(Copier *shared) {
  Copier copier = *shared;
  while (copier.unscanned.count > 0) {
    const LamValue *end = (LamValue *)copier.unscanned.items[--copier.unscanned.count];
    LamValue *place = (LamValue *)copier.unscanned.items[--copier.unscanned.count];
    for (; place < end; place++)
      mend_old(&copier, place);
  }
  *shared = copier;
}

void lam_copy_young(LamRange condemned) {
  const LamSpace *aged = &lam_collector.survivors;
  Copier copier = {condemned,
                   {(uintptr_t)aged->start, (uintptr_t)aged->end - (uintptr_t)aged->start},
                   lam_collector.spare,
                   {0}};
  mend_roots(&copier, lam_collector.roots_start, lam_young.kept);
  mend_roots(&copier, &lam_young.frame, &lam_young.frame + 1);
  mend_roots(&copier, lam_roots.slots, lam_roots.slots + LAM_SLOT_COUNT);
  mend_roots(&copier, lam_roots.results, lam_roots.results + LAM_RESULT_COUNT);
  mend_survivors(&copier);
  mend_remembered(&copier);
  mend_promoted(&copier);
  free(copier.unscanned.items);
  lam_collector.spare = copier.space;
}
