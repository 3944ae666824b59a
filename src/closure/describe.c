// The closure-converted program as text: every function closed, and at the top level.
#include "closure/layout.h"
#include "cps/print.h"

static bool uses_heap_frames(Term *term) {
  if (ir_is(term, PRIMITIVE_PUSH) || ir_is(term, PRIMITIVE_CAPTURE))
    return true;
  IR_EACH_OWN_CHILD (child, term)
    if (uses_heap_frames(*child))
      return true;
  return false;
}

static const char *describe_storage(const Plan *plan) {
  switch (plan->storage) {
  case STORAGE_NONE:
    return plan->is_known ? "called directly, no closure" : "static closure";
  case STORAGE_ARGUMENTS:
    return "called directly, also passed";
  case STORAGE_CLOSURE:
    return plan->is_known ? "called directly, closure holds" : "closure holds";
  case STORAGE_THUNK:
    return "thunk holds";
  default:
    return "heap frame holds";
  }
}

const char *layout_describe(Layout *layout, const Plan *plan, Namer *namer) {
  Text text = {.arena = layout->arena};
  text_append(&text, plan->function == layout->ir->main ? "the start" : describe_storage(plan));
  VECTOR_EACH (i, &plan->free)
    text_format(&text, "%s %s", i > 0 ? "," : "", namer_variable(namer, plan->free.items[i]));
  if (plan->storage != STORAGE_NONE && plan->free.count == 0)
    text_append(&text, " nothing");
  const bool on_heap = plan->storage == STORAGE_FRAME || uses_heap_frames(plan->function->body);
  text_append(&text, on_heap ? "; heap frames on capture" : "; native frames");
  return text_string(&text);
}

static void print_allocation(IrPrinter *printer, const Function *function, size_t depth) {
  const Plan *plan = layout_plan(printer->context, function);
  if (!layout_is_allocated(plan))
    return;
  listing_line(printer->listing, depth, function->span);
  print_ir_text(printer, plan->storage == STORAGE_THUNK ? "thunk " : "closure ");
  namer_write_variable(&printer->namer, printer->listing, function->variable, false);
  print_ir_text(printer, " ");
  print_ir_atoms(printer, "[]", plan->free, false);
}

void layout_print(Layout *layout, Listing *listing) {
  IrPrinter printer = {listing, namer_create(layout->arena, false), print_allocation, layout};
  VECTOR_EACH (i, &layout->nesting->functions) {
    const Plan *plan = layout_plan(layout, layout->nesting->functions.items[i]);
    print_ir_heading(&printer, plan->function, 0);
    if (plan->free.count > 0) {
      text_append(&listing->text, " ");
      print_ir_atoms(&printer, "[]", plan->free, false);
    }
    const char *summary = layout_describe(layout, plan, &printer.namer);
    listing_open_function(listing, summary);
    text_format(&listing->text, " =  // %s", summary);
    print_ir_term(&printer, plan->function->body, 1);
    text_append(&listing->text, "\n");
  }
}
