// Needs an invocation whose words are all read; leaves it as it is, or says what does not fit.
#include "driver/fitness.h"

#include "driver/emitters.h"
#include "driver/subcommands.h"
#include "parse/directive.h"
#include "support/text.h"
#include "syntax/spelling.h"

static void add_alternative(Text *list, const char *name) {
  text_format(list, "%s'%s'", list->length == 0 ? "" : " or ", name);
}

static unsigned accepted_groups(const Invocation *invocation) {
  unsigned groups = invocation->subcommand->groups | GROUP_GENERAL;
  if (invocation_has(invocation, OPTION_TYPED))
    groups |= GROUP_INFERENCE;
  if (invocation->emitter != NULL)
    groups &= ~(unsigned)GROUP_EXECUTABLE;
  return groups;
}

static LamStatus refuse_for_command(Invocation *invocation, const Option *option) {
  if (option->group == GROUP_INFERENCE)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' does nothing without '--typed'",
                           option->name);
  if (invocation->subcommand->groups & option->group)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "'%s' is for making an executable, not for printing the stage '%s'",
                           option->name, invocation->emitter->name);
  Text takers = {.arena = invocation->arena};
  for (size_t i = 0; subcommand_at(i) != NULL; i++) {
    if (subcommand_at(i)->groups & option->group)
      add_alternative(&takers, subcommand_at(i)->name);
  }
  return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' is for the command %s, not for '%s'",
                         option->name, text_string(&takers), invocation->subcommand->name);
}

static LamStatus check_program(Invocation *invocation) {
  const Subcommand *subcommand = invocation->subcommand;
  const bool has_text = invocation_has(invocation, OPTION_TEXT);
  const bool needs_program = subcommand->groups & GROUP_SOURCE;
  if (invocation->file != NULL && !needs_program)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' takes no file", subcommand->name);
  if (invocation->file != NULL && has_text)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "there are two programs: the text after '-e', and '%s'",
                           invocation->file);
  if (invocation->file == NULL && !has_text && needs_program)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "no program: give a FILE or -e 'TEXT', or see 'lambdac --help'");
  return STATUS_OK;
}

// A stream is written as it is computed, by need: it is no term, and has no steps to show.
static LamStatus check_stream(Invocation *invocation) {
  static const OptionId rivals[] = {OPTION_EACH_LINE, OPTION_CHURCH, OPTION_ETA,   OPTION_NAMES,
                                    OPTION_ORDER,     OPTION_TRACE,  OPTION_DERIVE};
  for (size_t i = 0; i < sizeof rivals / sizeof *rivals; i++)
    if (invocation_has(invocation, OPTION_IO) && invocation_has(invocation, rivals[i]))
      return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' does not go with '--io'",
                             option_get(rivals[i])->name);
  return STATUS_OK;
}

LamStatus fitness_check_command(Invocation *invocation) {
  const unsigned groups = accepted_groups(invocation);
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    if (invocation_has(invocation, id) && !(option_get(id)->group & groups))
      return refuse_for_command(invocation, option_get(id));
  }
  const LamStatus status = check_stream(invocation);
  return status == STATUS_OK ? check_program(invocation) : status;
}

static bool applies_to(const Option *option, Dialect dialect) {
  return (option->dialects & 1U << dialect) != 0;
}

static LamStatus refuse_for_dialect(Invocation *invocation, const Option *option, Dialect dialect) {
  Text takers = {.arena = invocation->arena};
  for (unsigned other = 0; other < DIALECT_COUNT; other++) {
    if (applies_to(option, (Dialect)other))
      add_alternative(&takers, spelling_of_dialect((Dialect)other));
  }
  return invocation_fail(invocation, LAM_STATUS_USAGE,
                         "'%s' is for the dialect %s, but the program is in '%s'; "
                         "'--lang' or a '#lang' line picks the dialect",
                         option->name, text_string(&takers), spelling_of_dialect(dialect));
}

LamStatus fitness_check_dialect(Invocation *invocation, const Source *source,
                                FrontendOptions reading) {
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    const Option *option = option_get(id);
    if (!invocation_has(invocation, id) || option->dialects == 0)
      continue;
    // A bad `#lang` line is for the parse to report.
    const Heading heading = directive_peek(source, &reading);
    if (heading.is_valid && !applies_to(option, heading.dialect))
      return refuse_for_dialect(invocation, option, heading.dialect);
    if (id == OPTION_IO && reading.io == IO_BITS && heading.dialect == DIALECT_NORMAL)
      return invocation_fail(invocation, LAM_STATUS_USAGE,
                             "'--io=bits' is for the dialect 'pure'; 'normal' takes '--io=bytes'");
  }
  return STATUS_OK;
}
