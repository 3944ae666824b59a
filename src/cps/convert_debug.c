// What the conversion adds so that a fault can be explained. Under `-g` a call that is no tail call
//
//   call f(x) -> k      becomes      let mark = wait(site)  call f(x) -> (y. resume(mark) jump
//   k(y))
//
// and each name of the source gets a variable of its own. Without `-g` nothing is added, and the
// functions that could recurse too deeply are only listed.
#include "cps/converter.h"
#include "syntax/tree.h"

static void note_suspect(Converter *converter, const Expression *application) {
  const Expression *head = tree_head(application, ARITY_LIMIT, &(size_t){0});
  const Binder *callee = head->kind == EXPRESSION_VARIABLE ? head->variable.binder : NULL;
  if (callee == NULL || callee->index >= converter->ir->program->binder_count ||
      !converter->meanings[callee->index].is_unfinished || callee->span.source->is_library)
    return;
  converter->meanings[callee->index].is_unfinished = false; // once is enough
  VECTOR_PUSH(converter->ir->arena, &converter->ir->suspects, callee);
}

Atom *convert_noted_call(Converter *converter, const Expression *application, Atoms operands,
                         Label *label) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  const Span span = application->span;
  const bool is_tail = label != NULL && ir_is_exit(label) && label != ir->main->exit;
  if (!is_tail)
    note_suspect(converter, application);
  if (!ir->is_debugged)
    return convert_call(converter, operands, label, span);
  const size_t index = ir->calls.count;
  VECTOR_PUSH(ir->arena, &ir->calls, application);
  if (is_tail) {
    builder_let(builder, OPERATION(NOTE_TAIL_CALL, .index = index), NO_ATOMS, span);
    return convert_call(converter, operands, label, span);
  }
  Atom *mark = builder_let(builder, OPERATION(WAIT, .index = index), NO_ATOMS, span);
  Atom *result = builder_call(builder, operands, span);
  builder_let(builder, OPERATION(RESUME), ATOMS(ir, mark), span);
  return convert_deliver(converter, result, label, span);
}

Atom *convert_shown(Converter *converter, const Pattern *pattern, Atom *atom) {
  const bool is_fresh = atom->sort == ATOM_VARIABLE && atom->name == NULL;
  if (!converter->ir->is_debugged || pattern->kind != PATTERN_NAME ||
      (is_fresh && atom->definition == NULL))
    return atom;
  Atom *copy =
      builder_let(&converter->builder, OPERATION(COPY), ATOMS(converter->ir, atom), pattern->span);
  copy->kinds = atom->kinds;
  return copy;
}
