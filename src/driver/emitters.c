// The table of stages. Each needs a resolved program, and leaves what is to be written.
#include "driver/emitters.h"

#include "driver/installation.h"
#include "driver/load.h"
#include "nameless/digits.h"
#include "page/page.h"
#include "syntax/core.h"
#include "syntax/print.h"
#include "system/path.h"

#include <string.h>

BackendOptions emit_options(Invocation *invocation) {
  const Setting *settings = invocation->settings;
  const bool is_debugged = settings[OPTION_DEBUG].given;
  // Any other pass would take away a function or a variable that the source has.
  const char *passes = is_debugged && !settings[OPTION_OPTIMIZE].given ? "sort,uncurry" : NULL;
  return (BackendOptions){
      .level =
          settings[OPTION_OPTIMIZE].given ? (OptLevel)settings[OPTION_OPTIMIZE].number : LEVEL_FULL,
      .passes = settings[OPTION_PASSES].given ? settings[OPTION_PASSES].text : passes,
      .dump_after = settings[OPTION_DUMP_AFTER].text,
      .diagnostics = &invocation->diagnostics,
      .check = settings[OPTION_CHECK_IR].given,
      .time_passes = settings[OPTION_TIME_PASSES].given,
      .is_debugged = is_debugged,
      .gdb_script = is_debugged ? installation_find_gdb_script(invocation->arena) : NULL,
      .church = settings[OPTION_CHURCH].given,
      .eta = settings[OPTION_ETA].given,
  };
}

static Text emit_stage(Invocation *invocation, const Program *program, Stage stage) {
  const BackendOptions options = emit_options(invocation);
  return backend_list_stage(invocation->arena, program, &options, stage);
}

static Text emit_ast(Invocation *invocation, const Program *program) {
  Text text = {.arena = invocation->arena};
  print_program(&text, program);
  return text;
}

static Text emit_core(Invocation *invocation, const Program *program) {
  core_expand_program(invocation->arena, program);
  return emit_ast(invocation, program);
}

static Text emit_blc(Invocation *invocation, const Program *program) {
  const char *path = invocation->settings[OPTION_OUTPUT].text;
  const bool is_packed = path != NULL && source_format(path) == SOURCE_PACKED;
  if (program->dialect != DIALECT_PURE || (is_packed && program->each_line)) {
    invocation_fail(invocation, LAM_STATUS_REFUSED, "a binary file can hold only a term of 'pure'");
    return (Text){.arena = invocation->arena};
  }
  const Text digits = digits_write(invocation->arena, program, &invocation->diagnostics);
  return is_packed ? digits_pack(digits) : digits;
}

static Text emit_cps(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_CPS);
}

static Text emit_opt(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_OPT);
}

static Text emit_closures(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_CLOSURES);
}

static Text emit_lower(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_LOWER);
}

static Text emit_c(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_C);
}

// Adds the next version. Only the one that the page opens on dumps and times its passes.
static void add_version(Arena *arena, const Program *program, BackendOptions options,
                        PageStages *stages) {
  const Listing marked = {.text.arena = arena, .wants_marks = true};
  const size_t index = stages->count++;
  PageVersion *version = &stages->versions[index];
  *version = (PageVersion){marked, marked, marked};
  Listing *listings[STAGE_COUNT] = {
      [STAGE_OPT] = &version->opt, [STAGE_CLOSURES] = &version->closures, [STAGE_C] = &version->c};
  if (index == stages->opening) {
    stages->cps = marked;
    listings[STAGE_CPS] = &stages->cps;
  } else {
    options.dump_after = NULL;
    options.time_passes = false;
  }
  backend_compile(arena, program, &options, listings);
}

// --passes takes the place of a level's passes, and so leaves just one version.
static PageStages compile_versions(Invocation *invocation, const Program *program) {
  BackendOptions options = emit_options(invocation);
  PageStages stages = {0};
  options.passes = invocation->settings[OPTION_PASSES].text; // `-g` keeps the levels here
  if (options.passes != NULL) {
    add_version(invocation->arena, program, options, &stages);
    return stages;
  }
  stages.opening = invocation_has(invocation, OPTION_OPTIMIZE) ? options.level : LEVEL_READABLE;
  for (options.level = LEVEL_NONE; options.level < LEVEL_COUNT; options.level++)
    add_version(invocation->arena, program, options, &stages);
  return stages;
}

// A program that has no type still has a page, so inference reports nothing.
static Text emit_html(Invocation *invocation, const Program *program) {
  const PageStages stages = compile_versions(invocation, program);
  Diagnostics silent = {0};
  return page_write(invocation->arena, program, load_typing(invocation, program, &silent), &stages);
}

static const Emitter emitters[] = {
    {"ast", "the program as it was parsed", NULL, emit_ast},
    {"core", "with its derived forms defined away", NULL, emit_core},
    {"cps", "in continuation-passing style", NULL, emit_cps},
    {"opt", "after the optimiser", NULL, emit_opt},
    {"closures", "after closure conversion", NULL, emit_closures},
    {"lower", "as steps, with the roots that each keeps", NULL, emit_lower},
    {"c", "as C; also for an OUT that ends in .c", ".c", emit_c},
    {"html", "as a web page; also for an OUT ending in .html", ".html", emit_html},
    {"blc", "a pure term in binary; also for an OUT in .blc", ".blc", emit_blc},
};

const Emitter *emitter_at(size_t index) {
  return index < sizeof emitters / sizeof *emitters ? &emitters[index] : NULL;
}

bool emitter_prints_source(const Emitter *emitter) {
  return emitter->emit == emit_ast || emitter->emit == emit_core;
}

const Emitter *emitter_implied_by(const char *path) {
  const char *ending = source_format(path) == SOURCE_TEXT ? path_ending(path) : ".blc";
  for (size_t i = 0; emitter_at(i) != NULL; i++) {
    if (emitters[i].ending != NULL && strcmp(emitters[i].ending, ending) == 0)
      return &emitters[i];
  }
  return NULL;
}
