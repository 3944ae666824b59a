// Needs the lower IR; leaves a whole C file: prototypes, data, `main`, and the functions.
#include "codegen/emitter.h"

enum { INTERFACE = 2 }; // the LAM_INTERFACE that this C is written for

static void emit_preamble(Emitter *emitter, const Unit *unit) {
  listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter,
            "/* Made by lambdac. Build with: cc prog.c $(pkg-config --cflags --libs lambdac) */\n"
            "#define LAM_NURSERY\n"
            "#define LAM_MAKES_TAIL_CALLS\n%s"
            "#include <lambda.h>\n"
            "#if LAM_INTERFACE != %d\n"
            "#error \"this C is for version %d of the runtime's interface: make it again with the "
            "lambdac that came with this runtime\"\n"
            "#endif\n",
            unit->is_compact ? "#define LAM_COMPACT\n" : "", INTERFACE, INTERFACE);
}

static void emit_field(Emitter *emitter, const char *name) {
  listing_line(emitter->listing, 2, (Span){0});
  emit_text(emitter, ".%s = ", name);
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
  listing_line(emitter->listing, 1, (Span){0});
  emit_text(emitter, "static const char *const variables[] = {");
  VECTOR_EACH (i, &variables) {
    emit_string(emitter, variables.items[i]->name->text);
    emit_text(emitter, ", ");
  }
  emit_text(emitter, "NULL};");
}

static void emit_description(Emitter *emitter, const Ir *ir, unsigned form_flags) {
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
  if (form_flags != 0) {
    emit_field(emitter, "form_flags");
    emit_text(emitter, "%u,", form_flags);
  }
  if (ir->program->dialect == DIALECT_IMP)
    emit_state_fields(emitter, ir->program);
}

// It comes before the functions, so that no `#line` applies to it.
static void emit_main(Emitter *emitter, const Ir *ir, unsigned form_flags) {
  emit_text(emitter, "\n");
  listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter, "int main(int count, char **words) {");
  if (ir->program->dialect == DIALECT_IMP)
    emit_variable_names(emitter, ir->program->variables);
  listing_line(emitter->listing, 1, (Span){0});
  emit_text(emitter, "static const LamProgram program = {");
  emit_description(emitter, ir, form_flags);
  listing_line(emitter->listing, 1, (Span){0});
  emit_text(emitter, "};\n  lam_main(&program, count, words);\n}");
}

void emit_unit(const Unit *unit, Listing *listing, bool line_directives, unsigned form_flags) {
  Layout *layout = unit->layout;
  Emitter emitter = {.arena = layout->arena,
                     .layout = layout,
                     .listing = listing,
                     .namer = namer_create(layout->arena, true),
                     .line_directives = line_directives};
  emit_preamble(&emitter, unit);
  VECTOR_EACH (i, &unit->routines)
    emit_prototype(&emitter, unit->routines.items[i].plan);
  emit_data(&emitter);
  emit_main(&emitter, layout->ir, form_flags);
  VECTOR_EACH (i, &unit->routines)
    emit_function(&emitter, &unit->routines.items[i]);
  emit_text(&emitter, "\n");
}
