// The table of stages. Each needs a resolved program, and leaves text that ends in a line end.
#include "driver/emitters.h"

#include "driver/load.h"
#include "page/page.h"
#include "syntax/print.h"
#include "system/path.h"

#include <string.h>

BackendOptions emit_options(Invocation *invocation) {
  const Setting *settings = invocation->settings;
  return (BackendOptions){
      .level =
          settings[OPTION_OPTIMIZE].given ? (OptLevel)settings[OPTION_OPTIMIZE].number : LEVEL_FULL,
      .passes = settings[OPTION_PASSES].text,
      .dump_after = settings[OPTION_DUMP_AFTER].text,
      .diagnostics = &invocation->diagnostics,
      .check = settings[OPTION_CHECK_IR].given,
      .time_passes = settings[OPTION_TIME_PASSES].given,
      .line_directives = settings[OPTION_DEBUG].given,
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

Text emit_c(Invocation *invocation, const Program *program) {
  return emit_stage(invocation, program, STAGE_C);
}

// A program that has no type still has a page, so inference reports nothing.
static Text emit_html(Invocation *invocation, const Program *program) {
  Listing stages[STAGE_COUNT];
  Listing *listings[STAGE_COUNT];
  for (size_t stage = 0; stage < STAGE_COUNT; stage++) {
    stages[stage] = (Listing){.text.arena = invocation->arena, .wants_marks = true};
    listings[stage] = &stages[stage];
  }
  listings[STAGE_LOWER] = NULL; // it is the C, line for line
  const BackendOptions options = emit_options(invocation);
  backend_compile(invocation->arena, program, &options, listings);
  Diagnostics silent = {0};
  return page_write(invocation->arena, program, load_typing(invocation, program, &silent),
                    listings);
}

static const Emitter emitters[] = {
    {"ast", "the program as it was parsed", NULL, emit_ast},
    {"cps", "in continuation-passing style", NULL, emit_cps},
    {"opt", "after the optimiser", NULL, emit_opt},
    {"closures", "after closure conversion", NULL, emit_closures},
    {"lower", "as steps, with the roots that each keeps", NULL, emit_lower},
    {"c", "as C; also for an OUT that ends in .c", ".c", emit_c},
    {"html", "as a web page; also for an OUT ending in .html", ".html", emit_html},
};

const Emitter *emitter_at(size_t index) {
  return index < sizeof emitters / sizeof *emitters ? &emitters[index] : NULL;
}

bool emitter_prints_source(const Emitter *emitter) {
  return emitter->emit == emit_ast;
}

const Emitter *emitter_implied_by(const char *path) {
  for (size_t i = 0; emitter_at(i) != NULL; i++) {
    if (emitters[i].ending != NULL && strcmp(emitters[i].ending, path_ending(path)) == 0)
      return &emitters[i];
  }
  return NULL;
}
