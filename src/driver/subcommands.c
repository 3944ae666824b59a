// The table of commands.
#include "driver/subcommands.h"

#include "driver/build.h"
#include "driver/emitters.h"
#include "driver/evaluate.h"
#include "driver/fitness.h"
#include "driver/load.h"
#include "repl/repl.h"
#include "system/output.h"

#include <string.h>

enum {
  READS = GROUP_SOURCE | GROUP_DIALECT | GROUP_TYPED,
  COMPILES = READS | GROUP_STREAM | GROUP_NORMAL_FORM | GROUP_BACKEND | GROUP_EXECUTABLE,
  EVALUATES = READS | GROUP_STREAM | GROUP_NORMAL_FORM | GROUP_EVALUATOR,
  PROMPTS = (EVALUATES & ~(GROUP_SOURCE | GROUP_STREAM)) | GROUP_INFERENCE | GROUP_BACKEND,
};

static LamStatus print_type(Invocation *invocation) {
  const Program *program;
  const LamStatus status = load_program(invocation, &program);
  if (status != STATUS_OK)
    return status;
  Typing *typing = load_typing(invocation, program, &invocation->diagnostics);
  if (typing == NULL)
    return LAM_STATUS_REFUSED;
  const char *types = types_show_program(typing, &invocation->diagnostics);
  return output_print(invocation->arena, &invocation->diagnostics,
                      arena_format(invocation->arena, "%s%s", types, *types == '\0' ? "" : "\n"));
}

static LamStatus start_prompt(Invocation *invocation) {
  ReplSettings *settings = ARENA_NEW(invocation->arena, ReplSettings);
  *settings = (ReplSettings){.arena = invocation->arena,
                             .diagnostics = &invocation->diagnostics,
                             .reading = load_frontend_options(invocation),
                             .typing = load_type_options(invocation),
                             .evaluation = evaluate_options(invocation),
                             .backend = emit_options(invocation),
                             .is_typed = invocation_has(invocation, OPTION_TYPED)};
  const Source *nothing = source_create(invocation->arena, "", "", 0);
  const LamStatus status = fitness_check_dialect(invocation, nothing, settings->reading);
  if (status != STATUS_OK)
    return status;
  repl_run(settings);
}

static const Subcommand subcommands[] = {
    {"build", "FILE [-o OUT]", "make an executable (the default command)", COMPILES | GROUP_OUTPUT,
     build_output},
    {"run", "FILE [ARG...]", "compile, and run at once", COMPILES | GROUP_ARGUMENTS, build_and_run},
    {"eval", "FILE [ARG...]", "run by the rules, with no C compiler", EVALUATES | GROUP_ARGUMENTS,
     evaluate_program},
    {"type", "FILE", "print the program's principal type", READS | GROUP_INFERENCE, print_type},
    {"repl", "", "evaluate what is typed at a prompt", PROMPTS, start_prompt},
};

const Subcommand *subcommand_at(size_t index) {
  return index < sizeof subcommands / sizeof *subcommands ? &subcommands[index] : NULL;
}

const Subcommand *subcommand_find(const char *name) {
  size_t index = 0;
  while (subcommand_at(index) != NULL && strcmp(subcommands[index].name, name) != 0)
    index++;
  return subcommand_at(index);
}

const Subcommand *subcommand_default(void) {
  return &subcommands[0];
}
