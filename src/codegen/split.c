// Needs the lower IR; leaves a large program as several C files, which can be compiled side by
// side. Each has a run of neighbouring routines, so that most calls stay within one.
#include "codegen/emitter.h"

enum {
  LIGHTEST_FILE = 3000, // in steps that are inline: about a second of a C compiler's time
  COMPACT_STEPS_PER_INLINE = 3,
  MOST_FILES = 32,
};

typedef VECTOR(Routines) RoutineRuns;

static void count_step(void *count, Step *step) {
  *(size_t *)count += 1 + step->operands.count / 2;
}

static size_t weight_of(const Routine *routine) {
  size_t count = 0;
  lower_each(routine->steps, count_step, &count);
  return 1 + (routine->style == STYLE_COMPACT ? count / COMPACT_STEPS_PER_INLINE : count);
}

static RoutineRuns choose_runs(const Unit *unit) {
  size_t total = 0;
  VECTOR_EACH (i, &unit->routines)
    total += weight_of(&unit->routines.items[i]);
  const size_t count = total / LIGHTEST_FILE < MOST_FILES ? total / LIGHTEST_FILE : MOST_FILES;
  RoutineRuns runs = {0};
  size_t passed = 0;
  VECTOR_EACH (i, &unit->routines) {
    if (runs.count == 0 || (runs.count < count && passed >= runs.count * total / count))
      VECTOR_PUSH(unit->layout->arena, &runs, (Routines){unit->routines.items + i, 0, 0});
    VECTOR_LAST(&runs).count++;
    passed += weight_of(&unit->routines.items[i]);
  }
  return runs;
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
  Emitter emitter = emit_start(unit, NULL, options);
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
  const RoutineRuns runs = unit->layout->ir->is_debugged ? (RoutineRuns){0} : choose_runs(unit);
  if (runs.count > 1)
    return emit_runs(unit, runs, options);
  Listing whole = {.text.arena = unit->layout->arena};
  emit_unit(unit, &whole, options);
  Texts files = {0};
  VECTOR_PUSH(whole.text.arena, &files, whole.text);
  return files;
}
