// Chooses the functions that are to be compact. Inline fast paths cost the C compiler most of its
// time, so only hot code gets them, unless there is too little other code to matter.
#include "lower/lowerer.h"

#include "opt/heat.h"

enum { MOST_HOT_TERMS = 150000, MOST_COLD_TERMS = 2000 };

void lower_choose_compact(Ir *ir, Table *is_compact) {
  if (ir->main->size <= MOST_COLD_TERMS)
    return;
  Arena *scratch = arena_create();
  const Heats heats = heat_rank(ir, scratch);
  size_t hot = 0;
  VECTOR_EACH (i, &heats) {
    const Heat heat = heats.items[i];
    hot += heat.size;
    *(bool *)table_at(is_compact, heat.function->variable->id) =
        !heat.is_hot || hot > MOST_HOT_TERMS;
  }
  arena_destroy(scratch);
}
