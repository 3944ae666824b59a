// Chooses the functions that get a small-integer version, those that loop or recurse and do
// arithmetic, and the parameters of their labels that it keeps small. Any choice is correct: a
// wrong guess only sends the program to the general version.
//
// No term changes here: lower/versions.c shows what comes of the choice.
#include "opt/passes.h"

typedef struct {
  bool is_counted;   // arithmetic or a comparison uses it, here or past a jump
  Atoms passed_from; // of a label's parameter
} Note;

typedef struct {
  Table notes;
  bool changed;
} Chooser;

static void count_on(Chooser *chooser, const Atom *atom) {
  Note *note = table_at(&chooser->notes, atom->id);
  if (note->is_counted)
    return;
  note->is_counted = true;
  VECTOR_EACH (i, &note->passed_from)
    count_on(chooser, note->passed_from.items[i]);
}

// Returns whether the term, outside its inner functions, has an operation on integers.
static bool survey(Chooser *chooser, Term *term) {
  bool counts = (term->kind == TERM_LET || term->kind == TERM_IF) &&
                primitive_takes_integers(term->operation.primitive);
  for (size_t i = 0; counts && i < term->operands.count; i++)
    count_on(chooser, term->operands.items[i]);
  for (size_t i = 0; term->kind == TERM_JUMP && i < term->label->parameters.count; i++) {
    Note *note = table_at(&chooser->notes, term->label->parameters.items[i]->id);
    VECTOR_PUSH(chooser->notes.arena, &note->passed_from, term->operands.items[i]);
    if (note->is_counted)
      count_on(chooser, term->operands.items[i]);
  }
  IR_EACH_OWN_CHILD (child, term)
    counts |= survey(chooser, *child);
  return counts;
}

// A call's result is tested where it is used, so a label that calls return to expects nothing.
static void choose_parameters(Chooser *chooser, Term *term) {
  const Label *label = term->kind == TERM_LABEL ? term->label : NULL;
  for (size_t i = 0; label != NULL && label->calls == 0 && i < label->parameters.count; i++) {
    Atom *parameter = label->parameters.items[i];
    const Note *note = table_at(&chooser->notes, parameter->id);
    parameter->expects_small =
        note->is_counted && kinds_within(parameter->kinds, KIND_INTEGER | KINDS_BOOLEAN);
  }
  IR_EACH_OWN_CHILD (child, term)
    choose_parameters(chooser, *child);
}

static void choose(void *context, Function *function) {
  Chooser *chooser = context;
  if ((function->is_recursive || ir_has_loop(function->body)) && survey(chooser, function->body)) {
    choose_parameters(chooser, function->body);
    function->has_small_version = chooser->changed = true;
  }
}

bool small_run(Ir *ir, Arena *scratch) {
  Chooser chooser = {TABLE_OF(Note, scratch), false};
  choose(&chooser, ir->main);
  ir_each_function(ir, choose, &chooser);
  return chooser.changed;
}
