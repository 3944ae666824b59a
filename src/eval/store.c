// Names for references. The list keeps each alive, so its address stays a sound key.
#include "eval/store.h"

LamValue store_allocate(Store *store, LamValue contents) {
  const LamValue reference = lam_reference(contents);
  if (store->arena != NULL)
    store_name(store, reference);
  return reference;
}

const char *store_name(Store *store, LamValue reference) {
  void **name = map_place(store->arena, &store->names, &reference, sizeof reference);
  if (*name == NULL) {
    *name = arena_format(store->arena, "ℓ%zu", store->names.count);
    const LamValue cell = lam_cons(reference, LAM_NIL);
    *(store->first == 0 ? &store->first : &lam_tail(store->last)) = cell;
    store->last = cell;
  }
  return *name;
}
