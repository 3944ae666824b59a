// The collector's growing arrays, and the first of them: the places of old objects that hold young.
#define LAM_NURSERY
#define LAM_UNPINNED
#include "collector/collector.h"

#include <stdlib.h>

enum { FIRST_CAPACITY = 1024 };

LamList lam_list_grown(LamList list) {
  list.capacity = list.capacity == 0 ? FIRST_CAPACITY : 2 * list.capacity;
  list.items = realloc(list.items, list.capacity * sizeof *list.items);
  if (list.items == NULL)
    lam_fault_heap();
  return list;
}

// Leaves each place once, and only if it still holds a young object. While this runs, a place that
// has been seen holds the object with its low bit clear.
static void drop_needless(LamList *places) {
  size_t count = 0;
  for (size_t i = 0; i < places->count; i++) {
    LamValue *place = (LamValue *)places->items[i];
    if (lam_is_young(*place)) {
      --*place;
      places->items[count++] = (LamValue)place;
    }
  }
  places->count = count;
  for (size_t i = 0; i < count; i++)
    ++*(LamValue *)places->items[i];
}

// A loop can store without end and never allocate, so the list is weeded before it may grow.
void lam_remember(LamValue *place) {
  LamList *places = &lam_collector.remembered;
  if (places->count > 0 && places->items[places->count - 1] == (LamValue)place)
    return;
  if (places->count == places->capacity) {
    drop_needless(places);
    if (places->count >= places->capacity / 2)
      *places = lam_list_grown(*places);
  }
  lam_list_push(places, (LamValue)place);
}
