// Atoms as C, and the templates of cps/primitive.h with those put in.
//
//   add(n, 1)    =>    lam_add(n, LAM_INT(1))
#include "codegen/emitter.h"

#include <inttypes.h>

void emit_name(Emitter *emitter, const Atom *variable, const char *suffix, bool binds) {
  Mentions *mentions = emitter->mentions;
  if (mentions != NULL && !*(bool *)table_at(&mentions->is_noted, variable->id)) {
    *(bool *)table_at(&mentions->is_noted, variable->id) = true;
    VECTOR_PUSH(mentions->is_noted.arena, &mentions->atoms, variable);
  }
  namer_write_variable(&emitter->namer, emitter->listing, variable, binds);
  emit_text(emitter, "%s", suffix);
}

// A function's name in C is that of its code, so the variable for its closure has a suffix.
static const char *value_suffix(const Atom *variable) {
  if (variable->function == NULL)
    return "";
  return variable->function->sort == FUNCTION_THUNK ? "_delayed" : "_closure";
}

void emit_target(Emitter *emitter, const Atom *variable) {
  emit_name(emitter, variable, value_suffix(variable), true);
}

static const char *tag_of(const Atom *object) {
  if (object->sort == ATOM_STRING)
    return "TUPLE";
  if (object->sort == ATOM_LARGE || object->function != NULL)
    return object->sort == ATOM_LARGE ? "LARGE" : "FUNCTION";
  if (ir_is(object->definition, PRIMITIVE_CONS))
    return "CONS";
  return primitive_has_header(object->definition->operation) ? "TUPLE" : "PAIR";
}

static void emit_variable(Emitter *emitter, const Atom *variable) {
  if (nesting_is_local(emitter->layout->nesting, variable)) {
    emit_name(emitter, variable, value_suffix(variable), false);
    return;
  }
  emit_text(emitter, variable->sort == ATOM_STRING ? "LAM_TAGGED(&" : "LAM_TAGGED(");
  emit_name(emitter, variable, value_suffix(variable), false);
  emit_text(emitter, ", LAM_TAG_%s)", tag_of(variable));
}

void emit_atom(Emitter *emitter, const Atom *atom) {
  if (atom->sort == ATOM_VARIABLE || atom->sort == ATOM_LARGE || atom->sort == ATOM_STRING)
    emit_variable(emitter, atom);
  else if (atom->sort == ATOM_CONSTANT)
    emit_template(emitter, "LAM_CONSTANT($k)", &(Step){.operation.variant = atom->variant});
  else if (atom->sort == ATOM_SMALL)
    emit_text(emitter, "LAM_INT(%" PRId64 ")", atom->small);
  else if (kinds_within(atom->kinds, KINDS_BOOLEAN))
    emit_text(emitter, atom->kinds == KIND_TRUE ? "LAM_TRUE" : "LAM_FALSE");
  else
    emit_text(emitter, atom->kinds == KIND_NIL ? "LAM_NIL" : "LAM_UNIT");
}

static void emit_placeholder(Emitter *emitter, char letter, const Step *step) {
  switch (letter) {
  case 'w':
    emit_text(emitter, "%zu", step->operation.width);
    break;
  case 'i':
    emit_text(emitter, "%zu", step->operation.index);
    break;
  case 't':
    emit_string(emitter, step->operation.text);
    break;
  case 'k':
    emit_name(emitter, step->operation.variant->name, "", false);
    break;
  case 's':
    emit_site(emitter, step->span);
    break;
  case 'c':
    emit_name(emitter, step->plan->function->variable, "_code", false);
    break;
  case '|':
    VECTOR_EACH (i, &step->operands) {
      emit_text(emitter, i > 0 ? " | " : "");
      emit_atom(emitter, step->operands.items[i]);
    }
    break;
  case 'r':
    emit_target(emitter, step->result);
    break;
  default:
    emit_atom(emitter, step->operands.items[letter - '0']);
  }
}

void emit_template(Emitter *emitter, const char *pattern, const Step *step) {
  for (; *pattern != '\0'; pattern++) {
    if (*pattern == '$')
      emit_placeholder(emitter, *++pattern, step);
    else
      text_append_bytes(&emitter->listing->text, pattern, 1);
  }
}
