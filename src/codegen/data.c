// What a program has before it runs: large integers, strings, constant data, the code of
// each kind of object that holds a function, and the closures of the functions that are closed.
#include "codegen/emitter.h"

#include <gmp.h>
#include <inttypes.h>

enum { WORDS_PER_LINE = 4 };

static void emit_separator(Emitter *emitter, size_t index) {
  emit_text(emitter, index == 0 ? "" : index % WORDS_PER_LINE == 0 ? ",\n    " : ", ");
}

// `type name = `, and true; or if the emitter only declares, `extern type name;` and false.
static bool emit_heading(Emitter *emitter, const char *type, const Atom *name, const char *suffix,
                         Span span) {
  listing_line(emitter->listing, 0, span);
  emit_text(emitter, "%s%s ", emitter->only_declares ? "extern " : "", type);
  emit_name(emitter, name, suffix, name->function == NULL);
  emit_text(emitter, emitter->only_declares ? ";" : " = ");
  return !emitter->only_declares;
}

static const char *type_of_words(const Emitter *emitter) {
  return emitter->is_split ? "_Alignas(16) const LamValue" : "LAM_STATIC";
}

static void emit_large(Emitter *emitter, const Atom *large) {
  if (!emit_heading(emitter, type_of_words(emitter), large, "[]", (Span){0}))
    return;
  mpz_t integer;
  mpz_init_set_str(integer, large->digits, 10);
  emit_text(emitter, "{%s%zu", mpz_sgn(integer) < 0 ? "-" : "", mpz_size(integer));
  for (size_t i = 0; i < mpz_size(integer); i++) {
    emit_separator(emitter, i + 1);
    emit_text(emitter, "(LamValue)0x%" PRIx64, (uint64_t)mpz_getlimbn(integer, (mp_size_t)i));
  }
  emit_text(emitter, "};");
  mpz_clear(integer);
}

static void emit_flat(Emitter *emitter, const Atom *string) {
  if (!emit_heading(emitter, emitter->is_split ? "const LamFlat" : "LAM_LOCAL const LamFlat",
                    string, "", (Span){0}))
    return;
  emit_text(emitter, "LAM_STRING(");
  emit_bytes(emitter, *string->string);
  emit_text(emitter, ");");
}

static void emit_literals(Emitter *emitter, Term *term, Table *written) {
  VECTOR_EACH (i, &term->operands) {
    const Atom *atom = term->operands.items[i];
    if ((atom->sort == ATOM_LARGE || atom->sort == ATOM_STRING) &&
        !*(bool *)table_at(written, atom->id)) {
      *(bool *)table_at(written, atom->id) = true;
      emit_datum(emitter, atom);
    }
  }
  IR_EACH_CHILD (child, term)
    emit_literals(emitter, *child, written);
}

static void emit_constant(Emitter *emitter, const Term *let) {
  if (!emit_heading(emitter, type_of_words(emitter), let->result, "[]", let->span))
    return;
  emit_text(emitter, "{");
  if (ir_is(let, PRIMITIVE_DATA))
    emit_template(emitter, "LAM_HEADER($k, $w), ", &(Step){.operation = let->operation});
  else if (primitive_has_header(let->operation))
    emit_text(emitter, "LAM_INT(%zu), ", let->operands.count);
  VECTOR_EACH (i, &let->operands) {
    emit_separator(emitter, i);
    emit_atom(emitter, let->operands.items[i]);
  }
  emit_text(emitter, "};");
}

static void emit_parameter_names(Emitter *emitter, Atoms parameters) {
  emit_text(emitter, "LAM_NAMES(");
  VECTOR_EACH (i, &parameters) {
    emit_text(emitter, i > 0 ? ", " : "");
    emit_string(emitter, parameters.items[i]->name != NULL ? parameters.items[i]->name : "_");
  }
  emit_text(emitter, ")");
}

// `type name_code = macro(name`, as far as `emit_heading` goes on.
static bool emit_code_start(Emitter *emitter, const Plan *plan, const char *macro) {
  const char *type =
      arena_format(emitter->arena, "%sconst %s", emitter->is_split ? "" : "LAM_LOCAL ",
                   plan->storage == STORAGE_THUNK ? "LamThunkCode" : "LamCode");
  if (!emit_heading(emitter, type, plan->function->variable, "_code", plan->function->span))
    return false;
  emit_text(emitter, "%s(", macro);
  if (!plan->is_known)
    emit_name(emitter, plan->function->variable, ", ", false);
  return true;
}

static void emit_entry_code(Emitter *emitter, const Plan *plan) {
  const Function *function = plan->function;
  unsigned ignored = 0;
  VECTOR_EACH (i, &function->parameters)
    ignored |= ir_ignores(function, i) ? 1U << i : 0;
  if (!emit_code_start(emitter, plan, "LAM_FUNCTION"))
    return;
  emit_text(emitter, "%zu, %zu, %u, ", function->parameters.count, plan->free.count, ignored);
  if (emitter->ir->program->dialect == DIALECT_PURE)
    emit_parameter_names(emitter, function->parameters);
  else
    emit_text(emitter, "NULL");
  emit_text(emitter, ");");
}

static void emit_static_closure(Emitter *emitter, const Function *function) {
  if (!emit_heading(emitter, type_of_words(emitter), function->variable, "_closure[]",
                    function->span))
    return;
  emit_text(emitter, "{(LamValue)&");
  emit_name(emitter, function->variable, "_code};", false);
}

static void emit_code(Emitter *emitter, const Plan *plan) {
  static const char *const macros[] = {[STORAGE_CLOSURE] = "LAM_KNOWN_FUNCTION",
                                       [STORAGE_THUNK] = "LAM_THUNK",
                                       [STORAGE_FRAME] = "LAM_FRAME"};
  if (plan->function->sort == FUNCTION_LAMBDA && !plan->is_known) {
    emit_entry_code(emitter, plan);
    if (plan->storage == STORAGE_NONE)
      emit_static_closure(emitter, plan->function);
  } else if (plan->selection != NULL) {
    if (emit_code_start(emitter, plan, "LAM_SELECTOR"))
      emit_text(emitter, "%zu, %zu);", plan->selection->width, plan->selection->index);
  } else if (macros[plan->storage] != NULL &&
             emit_code_start(emitter, plan, macros[plan->storage])) {
    emit_text(emitter, "%zu);", plan->free.count);
  }
}

void emit_datum(Emitter *emitter, const Atom *atom) {
  if (atom->sort == ATOM_LARGE)
    emit_large(emitter, atom);
  else if (atom->sort == ATOM_STRING)
    emit_flat(emitter, atom);
  else if (atom->function == NULL && nesting_site(emitter->layout->nesting, atom)->is_static)
    emit_constant(emitter, atom->definition);
  else if (atom->function != NULL && atom->function != emitter->ir->main)
    emit_code(emitter, layout_plan(emitter->layout, atom->function));
}

void emit_data(Emitter *emitter) {
  const Nesting *nesting = emitter->layout->nesting;
  emit_literals(emitter, emitter->ir->main->body, &TABLE_OF(bool, emitter->arena));
  VECTOR_EACH (i, &nesting->data)
    emit_datum(emitter, nesting->data.items[i]->result);
  VECTOR_EACH (i, &nesting->functions)
    emit_datum(emitter, nesting->functions.items[i]->variable);
}
