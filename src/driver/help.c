// Lays out the tables of commands, options, stages and passes as text.
#include "driver/help.h"

#include "driver/configuration.h"
#include "driver/emitters.h"
#include "driver/setting.h"
#include "driver/subcommands.h"

#include <ctype.h>
#include <string.h>

enum { TERM_WIDTH = 28, LINE_WIDTH = 80 };

static void add_entry(Text *text, const char *term, const char *meaning) {
  if (strlen(term) > TERM_WIDTH)
    text_format(text, "  %s\n  %*s  %s\n", term, TERM_WIDTH, "", meaning);
  else
    text_format(text, "  %-*s  %s\n", TERM_WIDTH, term, meaning);
}

static void add_subcommands(Text *text) {
  text_append(text, "\nCommands:\n");
  for (size_t i = 0; subcommand_at(i) != NULL; i++) {
    const Subcommand *subcommand = subcommand_at(i);
    add_entry(text, arena_format(text->arena, "%s %s", subcommand->name, subcommand->operands),
              subcommand->summary);
  }
}

// `--trace`, `-o OUT`, `--steps=N`, `--order=a|b` or `-O0, -O2`.
static const char *usage_of(Arena *arena, const Option *option) {
  const bool is_long = option_is_long(option);
  if (option->kind == VALUE_NONE)
    return option->name;
  if (option->placeholder != NULL)
    return arena_format(arena, "%s%c%s", option->name, is_long ? '=' : ' ', option->placeholder);
  const char *separator = is_long ? "|" : arena_format(arena, ", %s", option->name);
  return arena_format(arena, "%s%s%s", option->name, is_long ? "=" : "",
                      setting_list_choices(arena, option, separator));
}

static void add_option(Text *text, OptionId id) {
  add_entry(text, usage_of(text->arena, option_get(id)), option_get(id)->help);
}

// --typed brings the options of inference with it.
static void add_options(Text *text, unsigned groups) {
  const char *heading = NULL;
  groups |= GROUP_GENERAL | (groups & GROUP_TYPED ? GROUP_INFERENCE : 0U);
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    const Option *option = option_get(id);
    heading = option->heading != NULL ? option->heading : heading;
    if (!(option->group & groups))
      continue;
    if (heading != NULL)
      text_format(text, "\n%s:\n", heading);
    heading = NULL;
    add_option(text, id);
  }
}

static void add_stages(Text *text) {
  text_append(text, "\nStages:\n");
  for (size_t i = 0; emitter_at(i) != NULL; i++)
    add_entry(text, emitter_at(i)->name, emitter_at(i)->summary);
}

static void add_passes(Text *text) {
  text_append(text, "\nPasses:");
  size_t column = LINE_WIDTH;
  for (size_t i = 0; backend_pass_name(i) != NULL; i++) {
    const size_t width = strlen(backend_pass_name(i)) + 1;
    if (column + width > LINE_WIDTH) {
      text_append(text, "\n ");
      column = 1;
    }
    text_format(text, " %s", backend_pass_name(i));
    column += width;
  }
  text_append(text, "\n");
}

static void add_summary(Text *text) {
  static const OptionId commonest[] = {OPTION_TEXT,     OPTION_LANG,  OPTION_OUTPUT, OPTION_EMIT,
                                       OPTION_OPTIMIZE, OPTION_DEBUG, OPTION_TRACE,  OPTION_DERIVE,
                                       OPTION_STEPS,    OPTION_HELP,  OPTION_VERSION};
  text_append(text, "usage: lambdac [COMMAND] [OPTION...] FILE [ARG...]\n\n"
                    "Compiles, runs and explains programs in four small languages.\n"
                    "FILE may be - for standard input.\n");
  add_subcommands(text);
  text_append(text, "\nCommon options:\n");
  for (size_t i = 0; i < sizeof commonest / sizeof *commonest; i++)
    add_option(text, commonest[i]);
  text_append(text, "\nThe environment:\n");
  add_entry(text, "CC, CFLAGS, LDFLAGS", "the C compiler and its flags");
  add_entry(text, "TMPDIR", "where temporary files go");
  add_entry(text, "NO_COLOR", "no colour unless --color asks for it");
  add_entry(text, "COLUMNS", "the width that a derivation must fit");
  add_entry(text, "LAMBDA_HEAP, LAMBDA_STACK", "caps on a program's memory, such as 512M");
  text_append(text, "\n'lambdac COMMAND --help' lists all the options of a command.\n");
}

static void add_subcommand(Text *text, const Subcommand *subcommand) {
  text_format(text, "usage: lambdac %s [OPTION...]%s%s\n\n%c%s.\n", subcommand->name,
              *subcommand->operands == '\0' ? "" : " ", subcommand->operands,
              toupper((unsigned char)*subcommand->summary), subcommand->summary + 1);
  add_options(text, subcommand->groups);
  if (subcommand->groups & GROUP_OUTPUT) {
    add_stages(text);
    add_passes(text);
  }
}

LamStatus help_print(Invocation *invocation) {
  Text text = {.arena = invocation->arena};
  if (invocation->subcommand == NULL)
    add_summary(&text);
  else
    add_subcommand(&text, invocation->subcommand);
  return invocation_print(invocation, text_string(&text), STATUS_OK);
}

LamStatus help_print_version(Invocation *invocation) {
  return invocation_print(invocation, "lambdac " CONFIGURED_VERSION "\n", STATUS_OK);
}
