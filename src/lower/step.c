// Making steps and blocks, and the small questions that the passes ask of them.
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

bool lower_collects(const Step *step) {
  if (step->kind == STEP_CALL)
    return step->result != NULL;
  return step->kind == STEP_OPERATE &&
         (step->form == FORM_TRIED ||
          primitive_info(step->operation.primitive)->memory == MEMORY_COLLECTS);
}

bool lower_needs_room(const Step *step) {
  return step->kind == STEP_OPERATE && step->form == FORM_GENERAL &&
         primitive_info(step->operation.primitive)->memory == MEMORY_ALLOCATES;
}

bool lower_is_request(const Step *step) {
  return step->kind == STEP_OPERATE && (step->operation.primitive == PRIMITIVE_MAKE_ROOM ||
                                        step->operation.primitive == PRIMITIVE_WITH_ROOM);
}

bool lower_is_assignment(const Step *step) {
  return step->result != NULL && step->kind != STEP_IF && step->form != FORM_TRIED &&
         step->listed.count == 0;
}

bool lower_ends_path(const Step *step) {
  return step->kind == STEP_GOTO || step->kind == STEP_RETURN ||
         (step->kind == STEP_CALL && step->result == NULL) ||
         (step->kind == STEP_OPERATE &&
          primitive_info(step->operation.primitive)->role == ROLE_FAULT);
}

void lower_each(Steps steps, void (*visit)(void *context, Step *step), void *context) {
  VECTOR_EACH (i, &steps) {
    visit(context, steps.items[i]);
    lower_each(steps.items[i]->body, visit, context);
    lower_each(steps.items[i]->otherwise, visit, context);
  }
}
