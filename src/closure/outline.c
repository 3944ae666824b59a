// Turns chosen labels into functions, and jumps to them into tail calls. A function cannot jump to
// a label outside it, so each label that a chosen one jumps to is chosen as well.
//
//   k(t)                fun lambda(x) =
//   cont k(x):    =>      ...
//     ...               lambda(t) -> return
#include "closure/steps.h"
#include "cps/builder.h"

typedef struct {
  const Label *within; // the chosen label in whose body this one is bound
  Function *function;
} Note;

typedef struct {
  Ir *ir;
  Table outlines, notes;
} Outliner;

static Outline *outline_of(Outliner *outliner, const Label *label) {
  return table_at(&outliner->outlines, label->id);
}

static Note *note_of(Outliner *outliner, const Label *label) {
  return table_at(&outliner->notes, label->id);
}

static void choose_free_labels(Outliner *outliner, Term *term, const Label *chosen) {
  if (term->kind == TERM_LABEL)
    note_of(outliner, term->label)->within = chosen;
  if (ir_is_transfer(term) && !ir_is_exit(term->label) &&
      note_of(outliner, term->label)->within != chosen &&
      *outline_of(outliner, term->label) == OUTLINE_NONE)
    *outline_of(outliner, term->label) = OUTLINE_FUNCTION;
  if (term->kind == TERM_FIX ||
      (term->kind == TERM_LABEL && *outline_of(outliner, term->label) != OUTLINE_NONE))
    choose_free_labels(outliner, term->next, chosen);
  else
    IR_EACH_CHILD (child, term)
      choose_free_labels(outliner, *child, chosen);
}

// Free labels are bound further out, so a walk from the inside reaches them afterwards.
static void close_choice(void *context, Term **place) {
  const Term *term = *place;
  if (term->kind == TERM_LABEL && *outline_of(context, term->label) != OUTLINE_NONE)
    choose_free_labels(context, term->label->body, term->label);
}

// A function takes at least one argument and not too many, so other numbers travel as a tuple.
static bool travels_packed(Atoms atoms) {
  return atoms.count == 0 || atoms.count > ARITY_LIMIT;
}

static Function *make_function(Outliner *outliner, const Term *binding, const Function *owner) {
  Ir *ir = outliner->ir;
  const Label *label = binding->label;
  const Atoms parameters = label->parameters;
  const bool is_frame = *outline_of(outliner, label) == OUTLINE_FRAME;
  Function *function = ir_function(ir, is_frame ? FUNCTION_RESUME : FUNCTION_LAMBDA,
                                   owner->variable->name, parameters, binding->span);
  function->has_small_version = owner->has_small_version;
  Builder builder = {ir, &function->body};
  if (travels_packed(parameters)) {
    function->parameters = ATOMS(ir, ir_variable(ir, NULL, binding->span));
    VECTOR_EACH (i, &parameters) {
      const Operation field = OPERATION(FIELD, .width = parameters.count, .index = i);
      builder_define(&builder, parameters.items[i], field, ATOMS(ir, function->parameters.items[0]),
                     binding->span);
    }
  }
  *builder.hole = label->body;
  return function;
}

// To go to a heap frame is to push it, and then to return or to make a tail call.
static void transfer_out(Ir *ir, Term **place, const Function *target, Label *exit) {
  Term *term = *place;
  Builder builder = {ir, place};
  Atoms operands = ATOMS(ir, target->variable);
  if (target->sort == FUNCTION_RESUME) {
    builder_let(&builder, OPERATION(PUSH), operands, term->span);
    if (term->kind == TERM_JUMP) {
      builder_jump(&builder, exit, term->operands, term->span);
      return;
    }
    operands = term->operands;
  } else if (term->kind == TERM_CALL) {
    VECTOR_PUSH(ir->arena, &operands, builder_call(&builder, term->operands, term->span));
  } else if (travels_packed(term->operands)) {
    VECTOR_PUSH(ir->arena, &operands, builder_tuple(&builder, term->operands, term->span));
  } else {
    ir_append(ir, &operands, term->operands, 0);
  }
  *builder.hole = ir_call(ir, operands, exit, term->span);
}

static void rewrite(Outliner *outliner, Term **place, const Function *owner);

static void outline_label(Outliner *outliner, Term **place, const Function *owner) {
  const Label *label = (*place)->label;
  Function *function = note_of(outliner, label)->function = make_function(outliner, *place, owner);
  *place = ir_fix(outliner->ir, function, (*place)->next);
  rewrite(outliner, &function->body, function);
  // Asked only now, when the pieces further in are no longer part of this one.
  function->has_small_version &= label->is_loop || ir_has_loop(function->body);
  rewrite(outliner, &(*place)->next, owner);
}

static void rewrite(Outliner *outliner, Term **place, const Function *owner) {
  Term *term = *place;
  if (term->kind == TERM_LABEL && *outline_of(outliner, term->label) != OUTLINE_NONE) {
    outline_label(outliner, place, owner);
  } else if (term->kind == TERM_FIX) {
    VECTOR_EACH (i, &term->functions)
      rewrite(outliner, &term->functions.items[i]->body, term->functions.items[i]);
    rewrite(outliner, &term->next, owner);
  } else if (!ir_is_transfer(term)) {
    IR_EACH_CHILD (child, term)
      rewrite(outliner, child, owner);
  } else if (ir_is_exit(term->label)) {
    term->label = owner->exit;
  } else if (*outline_of(outliner, term->label) != OUTLINE_NONE) {
    transfer_out(outliner->ir, place, note_of(outliner, term->label)->function, owner->exit);
  }
}

bool outline_run(Ir *ir, Arena *scratch) {
  Outliner outliner = {ir, TABLE_OF(Outline, scratch), TABLE_OF(Note, scratch)};
  frames_choose(ir, &outliner.outlines);
  pieces_choose(ir, &outliner.outlines);
  ir_rewrite(&ir->main->body, close_choice, &outliner);
  rewrite(&outliner, &ir->main->body, ir->main);
  return true;
}
