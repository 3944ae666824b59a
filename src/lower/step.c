// Makes steps and blocks, in the arena that outlasts the lowering of one routine.
#include "lower/lowerer.h"

#include <string.h>

Step *lower_add(Lowerer *lowerer, Steps *steps, Step step) {
  Step *copy = memcpy(ARENA_NEW(lowerer->arena, Step), &step, sizeof step);
  VECTOR_PUSH(lowerer->arena, steps, copy);
  return copy;
}

void lower_add_goto(Lowerer *lowerer, Steps *steps, Block *block, Span span) {
  lower_add(lowerer, steps, (Step){.kind = STEP_GOTO, .span = span, .block = block});
}

void lower_add_label(Lowerer *lowerer, Steps *steps, Block *block, Span span) {
  lower_add(lowerer, steps, (Step){.kind = STEP_LABEL, .span = span, .block = block});
}

static void add_move(Lowerer *lowerer, Steps *steps, Atom *variable, Atom *value, Span span) {
  Step *move = lower_add(lowerer, steps, (Step){.kind = STEP_MOVE, .span = span});
  move->result = variable;
  move->operands = ATOMS(lowerer->ir, value);
}

// Whether the value at `index` is a variable that one of the moves before it changes.
static bool is_overwritten(Atoms variables, Atoms values, size_t index) {
  for (size_t i = 0; i < index; i++)
    if (variables.items[i] == values.items[index])
      return values.items[i] != values.items[index];
  return false;
}

void lower_add_moves(Lowerer *lowerer, Steps *steps, Atoms variables, Atoms values, Span span) {
  const Atoms sources = ir_atoms(lowerer->ir, values.count, values.items);
  VECTOR_EACH (i, &values) {
    if (is_overwritten(variables, values, i)) {
      sources.items[i] = ir_variable_like(lowerer->ir, values.items[i]);
      add_move(lowerer, steps, sources.items[i], values.items[i], span);
    }
  }
  VECTOR_EACH (i, &sources)
    if (sources.items[i] != variables.items[i])
      add_move(lowerer, steps, variables.items[i], sources.items[i], span);
}

Block *lower_block(Lowerer *lowerer, const Label *label) {
  Block **block = table_at(&lowerer->blocks, label->id);
  if (*block == NULL) {
    *block = ARENA_NEW(lowerer->arena, Block);
    **block = (Block){.label = label,
                      .parameters = label->parameters,
                      .index = lowerer->block_count++,
                      .is_loop = label->is_loop};
  }
  return *block;
}

Block *lower_named_block(Lowerer *lowerer, const char *name) {
  Label *label = ir_label(lowerer->ir, name, NO_ATOMS);
  label->body = lowerer->routine->plan->function->body; // one with none would be an exit
  return lower_block(lowerer, label);
}

Set lower_block_set(const Lowerer *lowerer) {
  return set_create(lowerer->scratch, lowerer->block_count);
}
