// The small version of a function, and the ways out of it and back in.
//
// Each variable is tested once, before its first use as an integer. From there on arithmetic is
// the machine's, and an overflow redoes its statement in the general version. The two versions
// share their variables, so leaving is only a `goto`.
#include "codegen/emitter.h"

static VariableNote *note_of(Emitter *emitter, const Atom *atom) {
  return table_at(&emitter->variables, atom->id);
}

static bool is_small(Emitter *emitter, const Atom *atom) {
  return atom->sort == ATOM_SMALL || note_of(emitter, atom)->is_small;
}

void emit_assume_small(Emitter *emitter, Atom *atom) {
  if (is_small(emitter, atom))
    return;
  note_of(emitter, atom)->is_small = true;
  VECTOR_PUSH(emitter->arena, &emitter->small, atom);
}

void emit_forget_small(Emitter *emitter, size_t kept) {
  while (emitter->small.count > kept)
    note_of(emitter, VECTOR_POP(&emitter->small))->is_small = false;
}

static size_t bailout_index(const Emitter *emitter, const Term *term) {
  size_t index = 0;
  while (index < emitter->bailouts.count && emitter->bailouts.items[index] != term)
    index++;
  return index;
}

static void emit_bailout(Emitter *emitter, Term *term) {
  const size_t index = bailout_index(emitter, term);
  if (index == emitter->bailouts.count)
    VECTOR_PUSH(emitter->arena, &emitter->bailouts, term);
  emit_text(emitter, ")) goto general%zu;", index + 1);
}

bool emit_bailout_label(Emitter *emitter, const Term *term) {
  const size_t index = bailout_index(emitter, term);
  if (emitter->version == VERSION_SMALL || index == emitter->bailouts.count)
    return false;
  listing_line(emitter->listing, emitter->depth - 1, term->span);
  emit_text(emitter, "general%zu:", index + 1);
  return true;
}

// One test for all: the low bit of their union is clear only if each is small.
static void emit_all_small(Emitter *emitter, Atoms atoms, size_t first) {
  emit_text(emitter, "lam_is_small(");
  for (size_t i = first; i < atoms.count; i++) {
    emit_text(emitter, i > first ? " | " : "");
    emit_atom(emitter, atoms.items[i]);
  }
  emit_text(emitter, ")");
}

void emit_small_guard(Emitter *emitter, Term *term, Atoms atoms) {
  const size_t first = emitter->small.count;
  VECTOR_EACH (i, &atoms)
    if (term->kind != TERM_JUMP ||
        (!ir_is_exit(term->label) && term->label->parameters.items[i]->expects_small))
      emit_assume_small(emitter, atoms.items[i]);
  if (emitter->small.count == first)
    return;
  emit_line(emitter, term->span);
  emit_text(emitter, "if (LAM_UNLIKELY(!");
  emit_all_small(emitter, emitter->small, first);
  emit_bailout(emitter, term);
}

void emit_small_let(Emitter *emitter, Term *let) {
  const PrimitiveInfo *info = primitive_info(let->operation.primitive);
  emit_small_guard(emitter, let, let->operands);
  if (info->role == ROLE_CHECK)
    return;
  emit_line(emitter, let->span);
  if (info->role == ROLE_TEST) {
    emit_template(emitter, "$r = lam_boolean(", let);
    emit_template(emitter, info->small_code, let);
    emit_text(emitter, ");");
    return;
  }
  emit_text(emitter, "if (LAM_UNLIKELY(");
  emit_template(emitter, info->small_code, let);
  emit_bailout(emitter, let);
  emit_assume_small(emitter, let->result);
}

// Marks with `loop` the atoms and labels that can be reached from a term, in its own function.
static void mark_reachable(Emitter *emitter, Term *term, const Label *loop) {
  VECTOR_EACH (i, &term->operands)
    note_of(emitter, term->operands.items[i])->reached_from = loop;
  if (term->kind == TERM_IF) {
    mark_reachable(emitter, term->consequent, loop);
    mark_reachable(emitter, term->alternative, loop);
  } else if (term->next != NULL) {
    mark_reachable(emitter, term->next, loop);
  } else if (term->kind != TERM_FAULT && !ir_is_exit(term->label)) {
    LabelNote *note = table_at(&emitter->labels, term->label->id);
    if (note->reached_from != loop) {
      note->reached_from = loop;
      mark_reachable(emitter, term->label->body, loop);
    }
  }
}

void emit_enter_small_label(Emitter *emitter, const Label *label) {
  VECTOR_EACH (i, &label->parameters)
    if (label->parameters.items[i]->expects_small)
      emit_assume_small(emitter, label->parameters.items[i]);
  LabelNote *note = table_at(&emitter->labels, label->id);
  if (!label->is_loop || note->is_surveyed)
    return;
  note->is_surveyed = true;
  mark_reachable(emitter, label->body, label);
  VECTOR_EACH (i, &emitter->small)
    if (note_of(emitter, emitter->small.items[i])->reached_from == label)
      VECTOR_PUSH(emitter->arena, &note->assumed, emitter->small.items[i]);
}

bool emit_return_to_small(Emitter *emitter, const Term *jump) {
  const LabelNote *note = table_at(&emitter->labels, jump->label->id);
  if (emitter->version == VERSION_SMALL || !note->is_surveyed)
    return false;
  emit_line(emitter, jump->span);
  if (note->assumed.count > 0) {
    emit_text(emitter, "if (");
    emit_all_small(emitter, note->assumed, 0);
    emit_text(emitter, ") ");
  }
  emit_text(emitter, "goto ");
  emit_label_name(emitter, jump->label, VERSION_SMALL, false);
  emit_text(emitter, ";");
  return note->assumed.count == 0;
}
