// `:type --derive e` is the command line `type --derive`, with `e` read in the prompt's session. So
// each command and option of a view is the prompt's as soon as it is in the tables.
#include "driver/prompt.h"

#include "driver/command_line.h"
#include "driver/evaluate.h"
#include "driver/fitness.h"
#include "driver/load.h"
#include "driver/subcommands.h"
#include "repl/session.h"
#include "system/process.h"

static const ReplView shorthands[] = {
    {":trace", "e", "evaluate, and print each step", "eval --trace"},
    {":derive", "e", "evaluate, and print the derivation", "eval --derive"},
    {":core", "e", "print with derived forms defined away", "build --emit=core"},
    {":cps", "e", "print in continuation-passing style", "build --emit=cps"},
    {":c", "e", "print as C", "build --emit=c"},
};

static ReplViews list_views(Arena *arena) {
  ReplViews views = {0};
  for (size_t i = 0; subcommand_at(i) != NULL; i++) {
    const Subcommand *command = subcommand_at(i);
    if (command->prompt_operands != NULL)
      VECTOR_PUSH(arena, &views,
                  (ReplView){arena_format(arena, ":%s", command->name), command->prompt_operands,
                             command->summary, command->name});
  }
  for (size_t i = 0; i < sizeof shorthands / sizeof *shorthands; i++)
    VECTOR_PUSH(arena, &views, shorthands[i]);
  return views;
}

// The options with which the prompt was started hold for each input, but its views only for `eval`.
static void inherit(Invocation *invocation, const Invocation *prompt) {
  const bool evaluates = invocation->subcommand->groups & GROUP_EVALUATOR;
  for (OptionId id = 0; id < OPTION_COUNT; id++)
    if (!invocation_has(invocation, id) && (evaluates || option_get(id)->group != GROUP_VIEW))
      invocation->settings[id] = prompt->settings[id];
  if (invocation->settings[OPTION_SEMANTICS].number == SEMANTICS_K &&
      (invocation_has(invocation, OPTION_DERIVE) || invocation_has(invocation, OPTION_UNFOLD)))
    invocation->settings[OPTION_SEMANTICS] = (Setting){0}; // that machine has neither
  invocation->folders = prompt->folders;
  invocation->diagnostics.color = prompt->diagnostics.color;
}

static bool perform(void *context, const ReplRequest *request) {
  const Invocation *prompt = context;
  Invocation *invocation = invocation_create(prompt->arena);
  invocation->session = request->session;
  invocation->diagnostics = prompt->diagnostics;
  invocation->diagnostics.error_count = invocation->diagnostics.warning_count = 0;
  VECTOR_EACH (i, &request->programs)
    VECTOR_PUSH(prompt->arena, &invocation->operands, (Operand){NULL, request->programs.items[i]});
  LamStatus status =
      command_line_read(invocation, process_argument_list(prompt->arena, request->words));
  invocation->arguments = request->arguments;
  if (status == STATUS_OK && request->session != NULL)
    status =
        fitness_check_dialect(invocation, request->programs.items[0], request->session->reading);
  if (status != STATUS_OK)
    return true;
  inherit(invocation, prompt);
  if (request->session == NULL) // a file is read as the command line would read it
    invocation->settings[OPTION_LANG] = invocation->settings[OPTION_TUPLE_BASE] =
        invocation->settings[OPTION_TYPED] = invocation->settings[OPTION_SEMANTICS] = (Setting){0};
  subcommand_perform(invocation);
  return !invocation->output_has_failed;
}

LamStatus prompt_start(Invocation *invocation) {
  ReplSettings *settings = ARENA_NEW(invocation->arena, ReplSettings);
  *settings = (ReplSettings){.arena = invocation->arena,
                             .diagnostics = &invocation->diagnostics,
                             .reading = load_frontend_options(invocation),
                             .typing = load_type_options(invocation),
                             .evaluation = evaluate_options(invocation),
                             .is_typed = invocation_has(invocation, OPTION_TYPED),
                             .host = {list_views(invocation->arena), perform, invocation}};
  const Source *nothing = source_create(invocation->arena, "", "", 0);
  const LamStatus status = fitness_check_dialect(invocation, nothing, settings->reading);
  if (status != STATUS_OK)
    return status;
  repl_run(settings);
}
