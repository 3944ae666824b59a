// The stages of the back end, in order.
#include "codegen/backend.h"

#include "closure/steps.h"
#include "codegen/emitter.h"
#include "cps/convert.h"
#include "cps/print.h"
#include "opt/flow.h"
#include "opt/passes.h"

#include "lambda.h"

static const Pass closure_steps[] = {
    {.name = "frames", frames_split_calls},
    {.name = "outline", outline_run},
    {.name = "environments", environments_run},
    {.name = "entries", entries_run},
    {.name = "forces", forces_run},
};

const char *backend_pass_name(size_t index) {
  return passes_name(index);
}

static Stage last_wanted(Listing *const listings[STAGE_COUNT]) {
  size_t stage = STAGE_COUNT - 1;
  while (stage > 0 && listings[stage] == NULL)
    stage--;
  return (Stage)stage;
}

// Inline code scatters a line where a debugger cannot find its start.
static Style style_for(OptLevel level, const BackendOptions *options) {
  if (options->is_debugged && (options->level == LEVEL_NONE || options->passes != NULL))
    return STYLE_COMPACT;
  return level == LEVEL_FULL ? STYLE_QUICK : STYLE_PLAIN;
}

static EmitOptions emit_options_of(const BackendOptions *options) {
  return (EmitOptions){options->gdb_script, lam_form_flags(options->church, options->eta)};
}

// Fills the listings before the C's. Returns NULL if `last` comes before lowering.
static const Unit *run_stages(Ir *ir, const BackendOptions *options, Listing *dump,
                              Listing *const listings[STAGE_COUNT], Stage last) {
  Arena *arena = ir->arena;
  const OptLevel level = options->passes != NULL ? LEVEL_FULL : options->level;
  const PassRunner runner = {ir,
                             level,
                             options->dump_after,
                             dump,
                             options->check,
                             options->time_passes,
                             options->progress};
  passes_finish_conversion(&runner);
  if (listings[STAGE_CPS] != NULL)
    print_ir(ir, listings[STAGE_CPS], arena);
  if (last == STAGE_CPS)
    return NULL;

  if (options->passes != NULL)
    passes_run_list(&runner, options->passes);
  else
    passes_optimize(&runner);
  if (listings[STAGE_OPT] != NULL)
    print_ir(ir, listings[STAGE_OPT], arena);
  if (last == STAGE_OPT)
    return NULL;

  for (size_t i = 0; i < sizeof closure_steps / sizeof closure_steps[0]; i++)
    runner_run(&runner, &closure_steps[i]);
  Layout *layout = layout_create(ir, arena);
  if (listings[STAGE_CLOSURES] != NULL)
    layout_print(layout, listings[STAGE_CLOSURES]);
  if (last == STAGE_CLOSURES)
    return NULL;

  progress_show(options->progress, "writing C");
  const Unit *unit =
      lower_program(ir, layout, (LowerOptions){style_for(level, options), options->check});
  if (listings[STAGE_LOWER] != NULL)
    lower_print(unit, listings[STAGE_LOWER]);
  return unit;
}

static void report_dump(const BackendOptions *options, Listing dump) {
  if (options->dump_after != NULL)
    progress_wipe(options->progress);
  if (dump.text.length > 0)
    fprintf(options->diagnostics->stream, "%s%s", text_string(&dump.text),
            dump.text.bytes[dump.text.length - 1] == '\n' ? "" : "\n");
  else if (options->dump_after != NULL)
    diagnostic_report(options->diagnostics, SEVERITY_WARNING, (Span){0},
                      "the pass '%s' did not run, so there is nothing to show",
                      options->dump_after);
}

static const Unit *compile(Arena *arena, const Program *program, const BackendOptions *options,
                           Listing *const listings[STAGE_COUNT], Stage last) {
  Listing dump = {.text.arena = arena};
  Ir *ir = convert_program(arena, program, options->is_debugged);
  const Unit *unit = run_stages(ir, options, &dump, listings, last);
  flow_forget(ir);
  report_dump(options, dump);
  return unit;
}

void backend_compile(Arena *arena, const Program *program, const BackendOptions *options,
                     Listing *const listings[STAGE_COUNT]) {
  const Unit *unit = compile(arena, program, options, listings, last_wanted(listings));
  if (listings[STAGE_C] != NULL)
    emit_unit(unit, listings[STAGE_C], emit_options_of(options));
}

Texts backend_c_files(Arena *arena, const Program *program, const BackendOptions *options) {
  Listing *const none[STAGE_COUNT] = {0};
  return emit_files(compile(arena, program, options, none, STAGE_C), emit_options_of(options));
}

Text backend_list_stage(Arena *arena, const Program *program, const BackendOptions *options,
                        Stage stage) {
  Listing listing = {.text.arena = arena};
  Listing *listings[STAGE_COUNT] = {0};
  listings[stage] = &listing;
  backend_compile(arena, program, options, listings);
  return listing.text;
}
