// What the conversion adds so that a fault can be explained. Under `-g`, each call that is no tail
// call is noted while it waits, and each name of the source gets a variable of its own.
//
//   f(x) -> k     =>    let t = wait[0]()
//   cont k(y):          f(x) -> k
//                       cont k(t.2):
//                       resume(t)
//                       let y = copy(t.2)
//
// Without `-g` nothing is added, and the functions that could recurse too deeply are only listed.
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

static size_t add_call(Ir *ir, const Expression *call) {
  VECTOR_PUSH(ir->arena, &ir->calls, call);
  return ir->calls.count - 1;
}

void convert_note_place(Converter *converter, const Expression *place) {
  if (converter->ir->is_debugged)
    builder_let(&converter->builder,
                OPERATION(NOTE_TAIL_CALL, .index = add_call(converter->ir, place)), NO_ATOMS,
                place->span);
}

Atom *convert_noted_call(Converter *converter, const Expression *application, Atoms operands,
                         Label *label) {
  Ir *ir = converter->ir;
  Builder *builder = &converter->builder;
  const Span span = application->span;
  // A join has no body yet, but only an exit has no parameter. The program itself always waits.
  const bool is_tail = label != NULL && label->parameters.count == 0 && label != ir->main->exit;
  if (!is_tail)
    note_suspect(converter, application);
  if (!ir->is_debugged)
    return convert_call(converter, operands, label, span);
  if (is_tail) {
    convert_note_place(converter, application);
    return convert_call(converter, operands, label, span);
  }
  Atom *mark =
      builder_let(builder, OPERATION(WAIT, .index = add_call(ir, application)), NO_ATOMS, span);
  Atom *result = builder_call(builder, operands, span);
  builder_let(builder, OPERATION(RESUME), ATOMS(ir, mark), span);
  return convert_deliver(converter, result, label, span);
}

Atom *convert_shown(Converter *converter, const Binder *binder, Atom *atom, Span span) {
  const bool is_nameless = atom->sort == ATOM_VARIABLE && atom->name == NULL;
  if (!converter->ir->is_debugged || (is_nameless && atom->function != NULL))
    return atom;
  Atom *copy = builder_let(&converter->builder, OPERATION(COPY), ATOMS(converter->ir, atom), span);
  copy->kinds = atom->kinds;
  copy->name = binder->name->text;
  return copy;
}
