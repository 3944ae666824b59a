// What the passes and the printers ask of steps, and the one walk over them.
#include "lower/lowerer.h"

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
