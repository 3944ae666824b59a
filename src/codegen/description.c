// `main`, and what it tells the runtime about the program: see lambda/program.h.
#include "codegen/emitter.h"

#include "lambda.h"

static void emit_field(Emitter *emitter, const char *name) {
  emit_text_line(emitter, 2, ".%s = ", name);
}

static void emit_field_if(Emitter *emitter, bool is_wanted, const char *name, const char *value) {
  if (!is_wanted)
    return;
  emit_field(emitter, name);
  emit_text(emitter, "%s,", value);
}

static void emit_state_fields(Emitter *emitter, const Program *program) {
  emit_field(emitter, "variables");
  emit_text(emitter, "variables,");
  emit_field(emitter, "variable_count");
  emit_text(emitter, "%zu,", program->variables.count);
  emit_field(emitter, "has_output");
  emit_text(emitter, program->has_output ? "true," : "false,");
}

static void emit_variable_names(Emitter *emitter, Binders variables) {
  emit_text_line(emitter, 1, "static const char *const variables[] = {");
  VECTOR_EACH (i, &variables) {
    emit_string(emitter, variables.items[i]->name->text);
    emit_text(emitter, ", ");
  }
  emit_text(emitter, "NULL};");
}

static void emit_stream(Emitter *emitter, const Program *program) {
  static const char *const kinds[] = {
      [LAM_STREAM_BYTES] = "BYTES", [LAM_STREAM_BITS] = "BITS", [LAM_STREAM_INTEGERS] = "INTEGERS"};
  emit_field(emitter, "stream");
  emit_text(emitter, "{LAM_STREAM_%s, ",
            kinds[lam_stream_kind(program->dialect == DIALECT_PURE, program->io == IO_BITS)]);
  emit_bytes(emitter, program->first_input);
  emit_text(emitter, ", %zu},", program->first_input.length);
}

static void emit_known_forms(Emitter *emitter, KnownForms forms) {
  emit_text_line(emitter, 1, "static const LamKnownForm known_forms[] = {");
  VECTOR_EACH (i, &forms) {
    emit_text_line(emitter, 2, "{");
    emit_string(emitter, forms.items[i].name);
    emit_text(emitter, ", ");
    emit_string(emitter, forms.items[i].code);
    emit_text(emitter, "},");
  }
  emit_text(emitter, "\n    {NULL, NULL},\n  };");
}

static void emit_store(Emitter *emitter, const StoredTable *table) {
  enum { LINE_LENGTH = 80 };
  emit_text_line(emitter, 1, "static const char *const stored_names[] = {");
  VECTOR_EACH (i, &table->names) {
    listing_line(emitter->listing, 2, (Span){0});
    emit_string(emitter, table->names.items[i]);
    emit_text(emitter, ",");
  }
  emit_text(emitter, "\n  };\n  static const char stored[] = /* see <lambda/stored.h> */");
  for (size_t start = 0; start < table->text.length; start += LINE_LENGTH) {
    const size_t left = table->text.length - start;
    listing_line(emitter->listing, 2, (Span){0});
    emit_bytes(emitter,
               (String){table->text.bytes + start, left < LINE_LENGTH ? left : LINE_LENGTH});
  }
  emit_text(emitter, ";");
}

static void emit_description(Emitter *emitter, const Ir *ir) {
  static const char *const kinds[] = {[DIALECT_EAGER] = "VALUE",
                                      [DIALECT_NORMAL] = "VALUE",
                                      [DIALECT_PURE] = "TERMS",
                                      [DIALECT_IMP] = "COMMAND"};
  emit_field(emitter, "kind");
  emit_text(emitter, "LAM_PROGRAM_%s,", kinds[ir->program->dialect]);
  emit_field(emitter, "path");
  emit_string(emitter, ir->program->source->path);
  emit_text(emitter, ",");
  emit_field(emitter, "start");
  emit_name(emitter, ir->main->variable, ",", false);
  emit_field(emitter, "site");
  emit_site(emitter, ir->main->span);
  emit_text(emitter, ",");
  if (emitter->options.form_flags != 0) {
    emit_field(emitter, "form_flags");
    emit_text(emitter, "%u,", emitter->options.form_flags);
  }
  emit_field_if(emitter, ir->applies_itself, "applies_itself", "true");
  emit_field_if(emitter, ir->program->dialect == DIALECT_PURE && ir->program->items.count > 0,
                "applies_last", "true");
  emit_field_if(emitter, ir->program->known_forms.count > 0, "known_forms", "known_forms");
  emit_field_if(emitter, ir->stored.text.length > 0, "store", "{stored, stored_names}");
  if (ir->program->io != IO_NONE)
    emit_stream(emitter, ir->program);
  if (ir->program->dialect == DIALECT_IMP)
    emit_state_fields(emitter, ir->program);
}

void emit_main(Emitter *emitter, Routines routines) {
  const Ir *ir = emitter->ir;
  emit_text(emitter, "\n");
  emit_text_line(emitter, 0, "int main(int count, char **words) {");
  if (ir->program->dialect == DIALECT_IMP)
    emit_variable_names(emitter, ir->program->variables);
  if (ir->program->known_forms.count > 0)
    emit_known_forms(emitter, ir->program->known_forms);
  if (ir->stored.text.length > 0)
    emit_store(emitter, &ir->stored);
  emit_excerpts(emitter, routines);
  if (ir->is_debugged)
    emit_calls(emitter);
  const bool has_constructors = emit_constructor_table(emitter);
  const bool has_stretches = emit_stretches(emitter);
  emit_text_line(emitter, 1, "static const LamProgram description = {");
  emit_description(emitter, ir);
  emit_field_if(emitter, true, "excerpts", "excerpts");
  emit_field_if(emitter, ir->is_debugged, "calls", "calls");
  if (!ir->is_debugged && ir->suspects.count > 0) {
    emit_field(emitter, "suspects");
    emit_suspects(emitter);
    emit_text(emitter, ",");
  }
  emit_field_if(emitter, has_constructors, "constructors", "constructors");
  emit_field_if(emitter, has_stretches, "stretches", "stretches");
  emit_text_line(emitter, 1, "};\n  lam_main(&description, count, words);\n}");
}
