// Terms as flat C statements. Every path ends in `return` or `goto`, so an `if` needs no `else`.
#include "codegen/emitter.h"

// Beyond this depth the smaller branch goes in the braces, which keeps nesting logarithmic.
enum { COMFORTABLE_DEPTH = 6 };

static bool is_small_operation(const Emitter *emitter, const Term *term) {
  return emitter->version == VERSION_SMALL &&
         primitive_info(term->operation.primitive)->small_code != NULL;
}

static void emit_operation(Emitter *emitter, const Term *term) {
  const PrimitiveInfo *info = primitive_info(term->operation.primitive);
  emit_hold(emitter, term);
  emit_line(emitter, term->span);
  if (term->kind == TERM_LET && term->result != NULL)
    emit_template(emitter, info->role == ROLE_TEST ? "$r = lam_boolean(" : "$r = ", term);
  emit_template(emitter, info->code, term);
  emit_text(emitter, info->role == ROLE_TEST ? ");" : ";");
  emit_unhold(emitter, term);
}

static void emit_let(Emitter *emitter, Term *let) {
  if (let->result != NULL && nesting_site(emitter->layout->nesting, let->result)->is_static)
    return;
  if (is_small_operation(emitter, let))
    emit_small_let(emitter, let);
  else if (ir_is(let, PRIMITIVE_TUPLE))
    emit_tuple(emitter, let);
  else if (ir_is(let, PRIMITIVE_PUSH))
    emit_push(emitter, let);
  else
    emit_operation(emitter, let);
}

static size_t size_of(Term *term) {
  size_t size = 1;
  IR_EACH_OWN_CHILD (child, term)
    size += size_of(*child);
  return size;
}

static void emit_branch(Emitter *emitter, Term *test, bool outcome, const Label *follows) {
  const size_t known = emitter->small.count;
  if (outcome && test->operation.primitive == PRIMITIVE_IS_SMALL)
    emit_assume_small(emitter, test->operands.items[0]);
  emit_term(emitter, outcome ? test->consequent : test->alternative, follows, true);
  emit_forget_small(emitter, known);
}

static void emit_if(Emitter *emitter, Term *test, const Label *follows) {
  const PrimitiveInfo *info = primitive_info(test->operation.primitive);
  const bool is_small = is_small_operation(emitter, test);
  const bool braced =
      emitter->depth < COMFORTABLE_DEPTH || size_of(test->consequent) <= size_of(test->alternative);
  if (is_small)
    emit_small_guard(emitter, test, test->operands);
  emit_line(emitter, test->span);
  emit_text(emitter, braced ? "if (" : "if (!(");
  emit_template(emitter, is_small ? info->small_code : info->code, test);
  emit_text(emitter, braced ? ") {" : ")) {");
  emitter->depth++;
  emit_branch(emitter, test, braced, NULL);
  emitter->depth--;
  listing_line(emitter->listing, emitter->depth, (Span){0});
  emit_text(emitter, "}");
  emit_branch(emitter, test, !braced, follows);
}

static void emit_label(Emitter *emitter, Term *binding, const Label *follows, bool is_reached) {
  const Label *label = binding->label;
  const LabelNote *note = table_at(&emitter->labels, label->id);
  emit_term(emitter, binding->next, label, is_reached);
  if (note->is_named[emitter->version]) {
    listing_line(emitter->listing, emitter->depth - 1, binding->span);
    emit_label_name(emitter, label, emitter->version, true);
    emit_text(emitter, ":");
  }
  if (emitter->version == VERSION_SMALL)
    emit_enter_small_label(emitter, label);
  emit_term(emitter, label->body, follows, note->is_reached[emitter->version]);
}

static void emit_reached(Emitter *emitter, Term *term, const Label *follows) {
  if (term->kind != TERM_FIX && emitter->quotes_source)
    emit_quotation(emitter, term->span);
  switch (term->kind) {
  case TERM_LET:
    emit_let(emitter, term);
    break;
  case TERM_FIX:
    emit_closures(emitter, term);
    break;
  case TERM_IF:
    emit_if(emitter, term, follows);
    break;
  case TERM_CALL:
    emit_call(emitter, term, follows);
    break;
  case TERM_JUMP:
    if (emitter->version == VERSION_SMALL)
      emit_small_guard(emitter, term, term->operands);
    emit_jump(emitter, term, follows);
    break;
  default:
    emit_operation(emitter, term);
  }
}

void emit_term(Emitter *emitter, Term *term, const Label *follows, bool is_reached) {
  const size_t known = emitter->small.count;
  is_reached |= emit_bailout_label(emitter, term);
  if (term->kind == TERM_LABEL) {
    emit_label(emitter, term, follows, is_reached);
  } else if (is_reached) {
    emit_reached(emitter, term, follows);
  } else if (term->kind == TERM_IF) {
    emit_term(emitter, term->consequent, NULL, false);
    emit_term(emitter, term->alternative, follows, false);
  }
  if (term->kind == TERM_LET || term->kind == TERM_FIX)
    emit_term(emitter, term->next, follows, is_reached);
  emit_forget_small(emitter, known);
}
