// Lays out the tables of commands, options, stages and passes as text.
#include "driver/help.h"

#include "driver/configuration.h"
#include "driver/emitters.h"
#include "driver/setting.h"
#include "driver/subcommands.h"
#include "system/output.h"

#include <string.h>

enum { TERM_WIDTH = 28, LINE_WIDTH = 80 };

static void add_entry(Text *text, const char *term, const char *meaning) {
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

static void add_options(Text *text) {
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    const Option *option = option_get(id);
    if (option->heading != NULL)
      text_format(text, "\n%s:\n", option->heading);
    add_entry(text, usage_of(text->arena, option), option->help);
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

LamStatus help_print_summary(Invocation *invocation) {
  Text text = {.arena = invocation->arena};
  text_append(&text, "usage: lambdac [COMMAND] [OPTION...] FILE [ARG...]\n\n"
                     "Compiles, runs and explains programs in four small languages.\n"
                     "FILE may be - for standard input.\n");
  add_subcommands(&text);
  add_options(&text);
  add_stages(&text);
  add_passes(&text);
  text_append(&text, "\nThe environment:\n");
  add_entry(&text, "CC, CFLAGS, LDFLAGS", "the C compiler and its flags");
  add_entry(&text, "TMPDIR", "where temporary files go");
  add_entry(&text, "NO_COLOR", "no colour unless --color asks for it");
  add_entry(&text, "LAMBDA_HEAP, LAMBDA_STACK", "caps on a program's memory, such as 512M");
  return output_print(invocation->arena, &invocation->diagnostics, text_string(&text));
}

LamStatus help_print_version(Invocation *invocation) {
  return output_print(invocation->arena, &invocation->diagnostics,
                      "lambdac " CONFIGURED_VERSION "\n");
}
