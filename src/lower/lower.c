// Needs a layout; leaves a routine for each of its functions.
#include "cps/check.h"
#include "lower/lowerer.h"

static void lower_routine(Lowerer *lowerer, bool checks) {
  lower_build(lowerer);
  lower_number_variables(lowerer);
  if (lowerer->routine->plan->function->has_small_version &&
      lowerer->routine->style != STYLE_COMPACT)
    lower_add_small_version(lowerer);
  lower_prune(lowerer);
  if (lowerer->routine->plan->function->may_jump)
    lower_choose_jump(lowerer);
  lower_make_room(lowerer);
  lower_keep_roots(lowerer);
  if (checks)
    check_abort_on(lower_check(lowerer), "lowering");
  lower_expand_jump(lowerer);
  lower_number_variables(lowerer);
  lower_find_live(lowerer);
  lower_nest(lowerer);
  lower_declare(lowerer);
}

Unit *lower_program(Ir *ir, Layout *layout, LowerOptions options) {
  Arena *arena = layout->arena;
  Unit *unit = ARENA_NEW(arena, Unit);
  *unit = (Unit){.layout = layout};
  Table is_compact = TABLE_OF(bool, arena);
  lower_choose_compact(ir, &is_compact);
  Lowerer lowerer = {.ir = ir,
                     .layout = layout,
                     .arena = arena,
                     .numbers = TABLE_OF(size_t, arena),
                     .blocks = TABLE_OF(Block *, arena)};
  VECTOR_EACH (i, &layout->nesting->functions) {
    const Function *function = layout->nesting->functions.items[i];
    Routine routine = {.plan = layout_plan(layout, function),
                       .style = *(bool *)table_at(&is_compact, function->variable->id)
                                    ? STYLE_COMPACT
                                    : options.style};
    lowerer.routine = &routine;
    lowerer.scratch = arena_create();
    lowerer.block_count = 0;
    lower_routine(&lowerer, options.check);
    arena_destroy(lowerer.scratch);
    VECTOR_PUSH(arena, &unit->routines, routine);
  }
  return unit;
}
