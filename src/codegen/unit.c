// Needs the lower IR; leaves a whole C file: prototypes, data, `main`, and the functions.
#include "codegen/emitter.h"

enum { INTERFACE = 2 }; // the LAM_INTERFACE that this C is written for

void emit_preamble(Emitter *emitter) {
  emit_text_line(
      emitter, 0,
      "/* Made by lambdac. Build with: cc prog.c $(pkg-config --cflags --libs lambdac) */\n"
      "#define LAM_NURSERY\n"
      "#define LAM_MAKES_TAIL_CALLS\n%s"
      "#include <lambda.h>\n"
      "#if LAM_INTERFACE != %d\n"
      "#error \"this C is for version %d of the runtime's interface: make it again with the "
      "lambdac that came with this runtime\"\n"
      "#endif\n",
      emitter->ir->is_debugged ? "#define LAM_DEBUGGED\n" : "", INTERFACE, INTERFACE);
  if (emitter->options.gdb_script != NULL) {
    emit_text(emitter, "LAM_GDB_SCRIPT(");
    emit_string(emitter, emitter->options.gdb_script);
    emit_text(emitter, ");\n");
  }
  emit_constructor_numbers(emitter);
}

Emitter emit_start(const Unit *unit, Listing *listing, EmitOptions options) {
  Layout *layout = unit->layout;
  Emitter emitter = {.arena = layout->arena,
                     .ir = layout->ir,
                     .layout = layout,
                     .listing = listing,
                     .namer = namer_create(layout->arena, true),
                     .options = options};
  if (emitter.ir->is_debugged) {
    emitter.source_namer = namer_create(layout->arena, true);
    emitter.namer.local_name = "lam_t";
    emitter.namer.global_prefix = "_lam_";
  }
  emit_number_lines(&emitter);
  return emitter;
}

void emit_functions(Emitter *emitter, Routines routines) {
  size_t compact_count = 0;
  VECTOR_EACH (i, &routines)
    if (routines.items[i].style != STYLE_COMPACT)
      emit_function(emitter, &routines.items[i]);
  VECTOR_EACH (i, &routines) {
    if (routines.items[i].style != STYLE_COMPACT)
      continue;
    if (compact_count++ == 0) {
      emit_text(emitter, "\n");
      emit_text_line(emitter, 0,
                     "#include <lambda/compact.h> /* the rest is to be small, not quick */");
    }
    emit_function(emitter, &routines.items[i]);
  }
  emit_text(emitter, "\n");
}

void emit_unit(const Unit *unit, Listing *listing, EmitOptions options) {
  Emitter emitter = emit_start(unit, listing, options);
  emit_preamble(&emitter);
  VECTOR_EACH (i, &unit->routines)
    emit_prototype(&emitter, unit->routines.items[i].plan);
  emit_data(&emitter);
  emit_main(&emitter, unit->routines);
  for (size_t i = 0; emitter.ir->is_debugged && i < unit->routines.count; i++)
    emit_shown_wrapper(&emitter, unit->routines.items[i].plan);
  emit_functions(&emitter, unit->routines);
}
