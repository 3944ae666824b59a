// The table of commands.
#include "driver/subcommands.h"

#include "driver/build.h"
#include "driver/comparison.h"
#include "driver/editor.h"
#include "driver/evaluate.h"
#include "driver/help.h"
#include "driver/marking.h"
#include "driver/prompt.h"
#include "driver/substitution.h"
#include "driver/terms.h"
#include "driver/typing.h"

#include <string.h>

enum {
  READS = GROUP_SOURCE | GROUP_DIALECT | GROUP_TYPED,
  RUNS = READS | GROUP_LINES | GROUP_STREAM | GROUP_NORMAL_FORM,
  COMPILES = RUNS | GROUP_BACKEND | GROUP_EXECUTABLE,
  EVALUATES = RUNS | GROUP_EVALUATOR | GROUP_STEPS | GROUP_VIEW,
  TYPES = READS | GROUP_LINES | GROUP_INFERENCE | GROUP_VIEW,
  PROMPTS =
      (EVALUATES & ~(GROUP_SOURCE | GROUP_LINES | GROUP_STREAM)) | GROUP_INFERENCE | GROUP_BACKEND,
};

static const Subcommand subcommands[] = {
    {"build", "FILE [-o OUT]", "make an executable (the default command)", COMPILES | GROUP_OUTPUT,
     build_output, NULL},
    {"run", "FILE [ARG...]", "compile, and run at once", COMPILES | GROUP_ARGUMENTS, build_and_run,
     NULL},
    {"eval", "FILE [ARG...]", "run by the rules, with no C compiler", EVALUATES | GROUP_ARGUMENTS,
     evaluate_program, "e"},
    {"type", "FILE", "print the principal type", TYPES, typing_print, "e"},
    {"repl", "", "evaluate what is typed at a prompt", PROMPTS, prompt_start, NULL},
    {"free", "FILE", "list the free names", READS | GROUP_LINES, terms_list_free, "e"},
    {"subst", "FILE x=TERM...", "put terms for free names, all at once",
     READS | GROUP_LINES | GROUP_SUBSTITUTION, substitution_print, "e ;; x=e ..."},
    {"equal", "FILE FILE", "compare two terms, up to bound names",
     READS | GROUP_LINES | GROUP_COMPARISON | GROUP_STEPS, comparison_print, "e ;; e"},
    {"check", "FILE", "check the reductions that a file writes out", READS | GROUP_STEPS,
     marking_check, "FILE"},
    {"lsp", "", "serve an editor, as a language server", GROUP_DIALECT | GROUP_TYPED, editor_serve,
     NULL},
};

LamStatus subcommand_perform(Invocation *invocation) {
  if (invocation_has(invocation, OPTION_HELP))
    return help_print(invocation);
  if (invocation_has(invocation, OPTION_VERSION))
    return help_print_version(invocation);
  return invocation->subcommand->perform(invocation);
}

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
