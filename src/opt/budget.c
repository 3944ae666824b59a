// Needs the functions ranked by heat; leaves each with the number of terms that it may grow by.
#include "opt/budget.h"

#include "opt/heat.h"

enum {
  COMMON_GROWTH = 4000,
  OWN_GROWTH = 100,
  OWN_GROWTH_PER_TERM = 12,
  MOST_FUNDED_TERMS = 40000,   // of all the functions that get a budget
  LARGEST_FUNDED_CYCLE = 2000, // functions in a larger one may only double
  MOST_PAYERS = 4,
};

void budget_grant_common(Ir *ir) {
  ir->growth_allowed = COMMON_GROWTH;
}

void budget_grant_own(Ir *ir) {
  Arena *scratch = arena_create();
  const Heats heats = heat_rank(ir, scratch);
  size_t funded = 0;
  VECTOR_EACH (i, &heats) {
    const Heat heat = heats.items[i];
    if (heat.leads_to_heat && funded + heat.size <= MOST_FUNDED_TERMS) {
      heat.function->growth_allowed = heat.cycle_size > LARGEST_FUNDED_CYCLE
                                          ? heat.size
                                          : OWN_GROWTH + OWN_GROWTH_PER_TERM * heat.size;
      funded += heat.size;
    }
  }
  arena_destroy(scratch);
}

static bool withdraw(size_t *allowed, size_t size) {
  if (size > *allowed)
    return false;
  *allowed -= size;
  return true;
}

// A copy has no budget, so the functions around it pay.
bool budget_spend(Ir *ir, Function *function, size_t size) {
  for (size_t i = 0; function != NULL && i < MOST_PAYERS; i++, function = function->parent)
    if (withdraw(&function->growth_allowed, size))
      return true;
  return withdraw(&ir->growth_allowed, size);
}
