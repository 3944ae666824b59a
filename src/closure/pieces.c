// Cuts long functions. A C compiler's time grows faster than a function's size, so whenever the
// terms below some point weigh too much, they get a label that is to be a function of its own.
//
//   print(x)    =>    rest()
//   ...               cont rest():
//                       print(x)
//                       ...
#include "closure/steps.h"

enum { HEAVIEST_PIECE = 400 };

// The weight of what stays in the function that the term is in.
static size_t cut(Ir *ir, Table *outlines, Term **place) {
  Term *term = *place;
  size_t weight = 1 + term->operands.count / 4;
  IR_EACH_CHILD (child, term) {
    const size_t below = cut(ir, outlines, child);
    const bool is_elsewhere =
        child != &term->next && (term->kind == TERM_FIX ||
                                 (term->kind == TERM_LABEL &&
                                  *(Outline *)table_at(outlines, term->label->id) != OUTLINE_NONE));
    weight += is_elsewhere ? 1 : below;
  }
  if (weight <= HEAVIEST_PIECE)
    return weight;
  Label *rest = ir_label(ir, "rest", NO_ATOMS);
  rest->body = term;
  *place = ir_bind_label(ir, rest, ir_jump(ir, rest, NO_ATOMS, term->span));
  *(Outline *)table_at(outlines, rest->id) = OUTLINE_FUNCTION;
  return 2;
}

void pieces_choose(Ir *ir, Table *outlines) {
  cut(ir, outlines, &ir->main->body);
}
