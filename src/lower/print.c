// The lower IR as text: a step to a line, and the slots of the stack of roots as `root[0]`.
#include "cps/print.h"
#include "lower/lower.h"

static void print_steps(IrPrinter *printer, Steps steps, size_t depth);

static void print_operation(IrPrinter *printer, const Step *step) {
  print_ir_text(printer, step->form == FORM_SMALL ? "small " : "");
  if (step->plan == NULL) {
    print_ir_operation(printer, step->operation, step->operands);
    return;
  }
  text_format(&printer->listing->text, "%s[%zu] of ",
              primitive_info(step->operation.primitive)->name, step->operation.width);
  print_ir_atom(printer, step->plan->function->variable, false);
}

static void print_call(IrPrinter *printer, const Step *call) {
  const bool is_direct = call->plan != NULL;
  print_ir_text(printer, call->result == NULL ? "tail " : "");
  print_ir_text(printer, is_direct ? "call " : "apply ");
  print_ir_atom(printer, is_direct ? call->plan->function->variable : call->operands.items[0],
                false);
  print_ir_atoms(printer, "()", is_direct ? call->operands : ir_rest(call->operands), false);
}

static void print_roots(IrPrinter *printer, const Step *step) {
  if (step->height > 0 || step->listed.count > 0)
    print_ir_text(printer, " keeping");
  if (step->height > 0)
    text_format(&printer->listing->text, " %zu root%s", step->height, step->height > 1 ? "s" : "");
  if (step->listed.count > 0) {
    print_ir_text(printer, step->height > 0 ? " and " : " ");
    print_ir_atoms(printer, "()", step->listed, false);
  }
}

static void print_result(IrPrinter *printer, const Step *step) {
  if (step->result != NULL) {
    print_ir_atom(printer, step->result, true);
    print_ir_text(printer, " = ");
  }
}

static void print_if(IrPrinter *printer, const Step *step, size_t depth) {
  print_ir_text(printer, step->is_negated ? "unless " : "if ");
  print_result(printer, step);
  print_operation(printer, step);
  print_ir_text(printer, step->result != NULL ? " overflows" : "");
  print_steps(printer, step->body, depth + 1);
  if (step->otherwise.count > 0) {
    listing_line(printer->listing, depth, step->span);
    print_ir_text(printer, "else");
    print_steps(printer, step->otherwise, depth + 1);
  }
}

static void print_step(IrPrinter *printer, const Step *step) {
  Text *text = &printer->listing->text;
  print_result(printer, step);
  switch (step->kind) {
  case STEP_LABEL:
  case STEP_GOTO:
    print_ir_text(printer, step->kind == STEP_GOTO ? "goto " : "");
    namer_write_label(&printer->namer, printer->listing, step->block->label,
                      step->kind == STEP_LABEL);
    print_ir_text(printer, step->kind == STEP_LABEL ? ":" : "");
    break;
  case STEP_LOOP:
    print_ir_text(printer, "repeat");
    break;
  case STEP_BREAK:
  case STEP_CONTINUE:
    print_ir_text(printer, step->kind == STEP_BREAK ? "break" : "continue");
    break;
  case STEP_OPERATE:
    print_operation(printer, step);
    break;
  case STEP_FILL:
    print_ir_text(printer, "fill ");
    print_ir_atom(printer, step->operands.items[0], false);
    print_ir_text(printer, " with ");
    print_ir_atoms(printer, "()", ir_rest(step->operands), false);
    break;
  case STEP_FETCH:
    text_format(text, "root[%zu]", step->slot);
    break;
  case STEP_CALL:
    print_call(printer, step);
    break;
  default:
    if (step->kind == STEP_SAVE)
      text_format(text, "root[%zu] = ", step->slot);
    print_ir_text(printer, step->kind == STEP_RETURN ? "return " : "");
    print_ir_atom(printer, step->operands.items[0], false);
  }
  print_roots(printer, step);
}

static void print_steps(IrPrinter *printer, Steps steps, size_t depth) {
  VECTOR_EACH (i, &steps) {
    const Step *step = steps.items[i];
    if (step->kind == STEP_DECLARE)
      continue;
    listing_line(printer->listing, depth - (step->kind == STEP_LABEL), step->span);
    if (step->kind == STEP_IF)
      print_if(printer, step, depth);
    else
      print_step(printer, step);
    if (step->kind == STEP_LOOP)
      print_steps(printer, step->body, depth + 1);
  }
}

void lower_print(const Unit *unit, Listing *listing) {
  IrPrinter printer = {listing, namer_create(unit->layout->arena, false), NULL, NULL};
  VECTOR_EACH (i, &unit->routines) {
    const Routine *routine = &unit->routines.items[i];
    listing_line(listing, 0, routine->plan->function->span);
    print_ir_text(&printer, "routine ");
    print_ir_atom(&printer, routine->plan->function->variable, true);
    print_ir_atoms(&printer, "()", routine->parameters, true);
    if (listing->wants_marks)
      listing_open_function(listing, layout_describe(unit->layout, routine->plan, &printer.namer));
    print_steps(&printer, routine->steps, 1);
    print_ir_text(&printer, "\n");
  }
}
