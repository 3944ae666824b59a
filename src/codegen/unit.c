// Needs the lower IR; leaves whole C files: prototypes, data, `main`, and the functions.
#include "codegen/emitter.h"

enum { INTERFACE = 2 }; // the LAM_INTERFACE that this C is written for

static void emit_preamble(Emitter *emitter) {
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

static Emitter create_emitter(const Unit *unit, Listing *listing, EmitOptions options) {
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

static void emit_functions(Emitter *emitter, Routines routines) {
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
  Emitter emitter = create_emitter(unit, listing, options);
  emit_preamble(&emitter);
  VECTOR_EACH (i, &unit->routines)
    emit_prototype(&emitter, unit->routines.items[i].plan);
  emit_data(&emitter);
  emit_main(&emitter, unit->routines);
  for (size_t i = 0; emitter.ir->is_debugged && i < unit->routines.count; i++)
    emit_shown_wrapper(&emitter, unit->routines.items[i].plan);
  emit_functions(&emitter, unit->routines);
}

// `body`, after the declarations of what it mentions.
static Text with_declarations(Emitter *emitter, const Text *body, const Mentions *mentions) {
  Listing file = {.text.arena = emitter->arena};
  emitter->listing = &file;
  emitter->only_declares = true;
  emit_preamble(emitter);
  VECTOR_EACH (i, &mentions->atoms) {
    const Atom *atom = mentions->atoms.items[i];
    if (atom->function != NULL)
      emit_prototype(emitter, layout_plan(emitter->layout, atom->function));
    emit_datum(emitter, atom);
  }
  emitter->only_declares = false;
  emit_text(emitter, "\n");
  text_append_bytes(&file.text, body->bytes, body->length);
  return file.text;
}

// `all` is given for the file that has the data.
static Text emit_run(Emitter *emitter, Routines run, const Routines *all) {
  Arena *scratch = arena_create();
  Listing body = {.text.arena = scratch};
  Mentions mentions = {.is_noted = TABLE_OF(bool, scratch)};
  emitter->listing = &body;
  emitter->mentions = &mentions;
  if (all != NULL) {
    emit_data(emitter);
    emit_main(emitter, *all);
  }
  emit_functions(emitter, run);
  emitter->mentions = NULL;
  const Text file = with_declarations(emitter, &body.text, &mentions);
  arena_destroy(scratch);
  return file;
}

// The first file also has the data. A prefix keeps the names apart from those of the libraries.
static Texts emit_runs(const Unit *unit, RoutineRuns runs, EmitOptions options) {
  Emitter emitter = create_emitter(unit, NULL, options);
  emitter.is_split = true;
  emitter.namer.global_prefix = "lambda_";
  VECTOR_EACH (i, &unit->routines)
    namer_variable(&emitter.namer, unit->routines.items[i].plan->function->variable);
  VECTOR_EACH (i, &unit->layout->ir->variants)
    namer_variable(&emitter.namer, unit->layout->ir->variants.items[i]->name);
  Texts files = {0};
  VECTOR_EACH (i, &runs)
    VECTOR_PUSH(emitter.arena, &files,
                emit_run(&emitter, runs.items[i], i == 0 ? &unit->routines : NULL));
  return files;
}

// For a debugger, functions keep their own names, and so stay in one file.
Texts emit_files(const Unit *unit, EmitOptions options) {
  const RoutineRuns runs = unit->layout->ir->is_debugged ? (RoutineRuns){0} : emit_split(unit);
  if (runs.count > 1)
    return emit_runs(unit, runs, options);
  Listing whole = {.text.arena = unit->layout->arena};
  emit_unit(unit, &whole, options);
  Texts files = {0};
  VECTOR_PUSH(whole.text.arena, &files, whole.text);
  return files;
}
