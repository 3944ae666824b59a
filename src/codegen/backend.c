// The stages of the back end, in order.
#include "codegen/backend.h"

#include "closure/steps.h"
#include "codegen/emitter.h"
#include "cps/convert.h"
#include "cps/print.h"
#include "opt/flow.h"
#include "opt/passes.h"

#include "lambda.h"

enum { LARGEST_INLINE_PROGRAM = 8000 }; // in terms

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

static bool wants_from(Listing *const listings[STAGE_COUNT], Stage first) {
  for (size_t stage = first; stage < STAGE_COUNT; stage++)
    if (listings[stage] != NULL)
      return true;
  return false;
}

// Inline fast paths cost the C compiler most of its time, and scatter a line where a debugger
// cannot find its start.
static bool is_compact(const Ir *ir, const BackendOptions *options) {
  return ir->main->size > LARGEST_INLINE_PROGRAM ||
         (options->line_directives && options->level == LEVEL_NONE);
}

static void run_stages(Ir *ir, const BackendOptions *options, Listing *dump,
                       Listing *const listings[STAGE_COUNT]) {
  Arena *arena = ir->arena;
  const OptLevel level = options->passes != NULL ? LEVEL_FULL : options->level;
  const PassRunner runner = {ir,   level,          options->dump_after,
                             dump, options->check, options->time_passes};
  passes_finish_conversion(&runner);
  if (listings[STAGE_CPS] != NULL)
    print_ir(ir, listings[STAGE_CPS], arena);
  if (!wants_from(listings, STAGE_OPT))
    return;

  if (options->passes != NULL)
    passes_run_list(&runner, options->passes);
  else
    passes_optimize(&runner);
  if (listings[STAGE_OPT] != NULL)
    print_ir(ir, listings[STAGE_OPT], arena);
  if (!wants_from(listings, STAGE_CLOSURES))
    return;

  for (size_t i = 0; i < sizeof closure_steps / sizeof closure_steps[0]; i++)
    passes_run(&runner, &closure_steps[i]);
  Layout *layout = layout_create(ir, arena);
  if (listings[STAGE_CLOSURES] != NULL)
    layout_print(layout, listings[STAGE_CLOSURES]);
  if (!wants_from(listings, STAGE_LOWER))
    return;

  const Unit *unit =
      lower_program(ir, layout, (LowerOptions){is_compact(ir, options), options->check});
  if (listings[STAGE_LOWER] != NULL)
    lower_print(unit, listings[STAGE_LOWER]);
  if (listings[STAGE_C] != NULL)
    emit_unit(unit, listings[STAGE_C], options->line_directives,
              (options->church ? LAM_FORM_CHURCH : 0U) | (options->eta ? LAM_FORM_ETA : 0U));
}

void backend_compile(Arena *arena, const Program *program, const BackendOptions *options,
                     Listing *const listings[STAGE_COUNT]) {
  Listing dump = {.text.arena = arena};
  Ir *ir = convert_program(arena, program);
  run_stages(ir, options, &dump, listings);
  flow_forget(ir);
  if (dump.text.length > 0)
    fprintf(options->diagnostics->stream, "%s%s", text_string(&dump.text),
            dump.text.bytes[dump.text.length - 1] == '\n' ? "" : "\n");
  else if (options->dump_after != NULL)
    diagnostic_report(options->diagnostics, SEVERITY_WARNING, (Span){0},
                      "the pass '%s' did not run, so there is nothing to show",
                      options->dump_after);
}

Text backend_list_stage(Arena *arena, const Program *program, const BackendOptions *options,
                        Stage stage) {
  Listing listing = {.text.arena = arena};
  Listing *listings[STAGE_COUNT] = {0};
  listings[stage] = &listing;
  backend_compile(arena, program, options, listings);
  return listing.text;
}
