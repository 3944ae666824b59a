// Needs an invocation whose words are all read; leaves it as it is, or says what does not fit.
#include "driver/fitness.h"

#include "driver/emitters.h"
#include "driver/subcommands.h"
#include "eval/eval.h"
#include "parse/directive.h"
#include "support/text.h"
#include "syntax/spelling.h"

#include <string.h>

// Makes `'a', 'b' or 'c'`.
static void add_alternative(Text *list, const char *name) {
  const char *last = strstr(text_string(list), " or ");
  if (last != NULL) {
    const char *rest = arena_format(list->arena, "%s", last + strlen(" or "));
    list->length = (size_t)(last - list->bytes);
    text_format(list, ", %s", rest);
  }
  text_format(list, "%s'%s'", list->length == 0 ? "" : " or ", name);
}

static unsigned accepted_groups(const Invocation *invocation) {
  unsigned groups = invocation->subcommand->groups | GROUP_GENERAL;
  if (invocation_has(invocation, OPTION_TYPED))
    groups |= GROUP_INFERENCE;
  if (invocation->emitter != NULL)
    groups &= ~(unsigned)GROUP_EXECUTABLE;
  if (invocation->session != NULL)
    groups &= ~(unsigned)(GROUP_DIALECT | GROUP_LINES | GROUP_STREAM | GROUP_TYPED);
  return groups;
}

static LamStatus refuse_for_command(Invocation *invocation, const Option *option) {
  if (invocation->session != NULL && (invocation->subcommand->groups & option->group))
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' is not for one input at the prompt",
                           option->name);
  if (option->group == GROUP_INFERENCE && (invocation->subcommand->groups & GROUP_TYPED))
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

static LamStatus check_programs(Invocation *invocation) {
  const Subcommand *subcommand = invocation->subcommand;
  const size_t count = invocation->operands.count;
  if (!(subcommand->groups & GROUP_SOURCE))
    return count == 0 ? STATUS_OK
                      : invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' takes no file",
                                        subcommand->name);
  if (subcommand->groups & GROUP_COMPARISON)
    return count == 2
               ? STATUS_OK
               : invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' takes two programs, not %zu",
                                 subcommand->name, count);
  if (count > 1 && invocation->file != NULL)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "there are two programs: the text after '-e', and '%s'",
                           invocation->file);
  if (count > 1)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'-e' may be given only once");
  if (count == 0)
    return invocation_fail(invocation, LAM_STATUS_USAGE,
                           "no program: give a FILE or -e 'TEXT', or see 'lambdac --help'");
  return STATUS_OK;
}

// An option; or with a choice other than 0, just that value of it.
typedef struct {
  OptionId id;
  uint64_t choice;
} Wish;

static bool wishes(const Invocation *invocation, Wish wish) {
  return invocation_has(invocation, wish.id) &&
         (wish.choice == 0 || invocation->settings[wish.id].number == wish.choice);
}

static const char *spell(Arena *arena, Wish wish) {
  const Option *option = option_get(wish.id);
  return wish.choice == 0
             ? option->name
             : arena_format(arena, "%s=%s", option->name, option_choice(option, wish.choice));
}

static LamStatus check_rivals(Invocation *invocation) {
  static const Wish rivals[][2] = {
      // A stream is written as it is computed, by need: it is no term, and has no steps to show.
      {{.id = OPTION_EACH_LINE}, {.id = OPTION_IO}},
      {{.id = OPTION_CHURCH}, {.id = OPTION_IO}},
      {{.id = OPTION_ETA}, {.id = OPTION_IO}},
      {{.id = OPTION_NAMES}, {.id = OPTION_IO}},
      {{.id = OPTION_ORDER}, {.id = OPTION_IO}},
      {{.id = OPTION_TRACE}, {.id = OPTION_IO}},
      {{.id = OPTION_DERIVE}, {.id = OPTION_IO}},
      // These two have only small steps, and no rule that counts unfoldings.
      {{.id = OPTION_DERIVE}, {OPTION_SEMANTICS, SEMANTICS_K}},
      {{.id = OPTION_UNFOLD}, {OPTION_SEMANTICS, SEMANTICS_K}},
      {{.id = OPTION_DERIVE}, {OPTION_ORDER, ORDER_APPLICATIVE}},
      {{.id = OPTION_UNFOLD}, {OPTION_ORDER, ORDER_APPLICATIVE}},
      // Substitution makes no closures.
      {{.id = OPTION_CLOSURES}, {OPTION_SEMANTICS, SEMANTICS_SUBST}},
      {{.id = OPTION_CLOSURES}, {OPTION_SEMANTICS, SEMANTICS_NAME}},
  };
  for (size_t i = 0; i < sizeof rivals / sizeof *rivals; i++)
    if (wishes(invocation, rivals[i][0]) && wishes(invocation, rivals[i][1]))
      return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' does not go with '%s'",
                             spell(invocation->arena, rivals[i][0]),
                             spell(invocation->arena, rivals[i][1]));
  return STATUS_OK;
}

// At the start of the prompt, these wait for the inputs that ask for a view.
static LamStatus check_needs(Invocation *invocation) {
  static const OptionId needs[][3] = {{OPTION_RULES, OPTION_TRACE, OPTION_TRACE},
                                      {OPTION_CLOSURES, OPTION_DERIVE, OPTION_DERIVE},
                                      {OPTION_LATEX, OPTION_TRACE, OPTION_DERIVE}};
  for (size_t i = 0; i < sizeof needs / sizeof *needs; i++) {
    const OptionId *row = needs[i];
    if (!invocation_has(invocation, row[0]) || invocation_has(invocation, row[1]) ||
        invocation_has(invocation, row[2]) || !(invocation->subcommand->groups & GROUP_SOURCE))
      continue;
    Text wanted = {.arena = invocation->arena};
    add_alternative(&wanted, option_get(row[1])->name);
    if (row[2] != row[1])
      add_alternative(&wanted, option_get(row[2])->name);
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' does nothing without %s",
                           option_get(row[0])->name, text_string(&wanted));
  }
  return STATUS_OK;
}

LamStatus fitness_check_command(Invocation *invocation) {
  const unsigned groups = accepted_groups(invocation);
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    if (invocation_has(invocation, id) && !(option_get(id)->group & groups))
      return refuse_for_command(invocation, option_get(id));
  }
  LamStatus status = check_rivals(invocation);
  if (status == STATUS_OK)
    status = check_needs(invocation);
  return status == STATUS_OK ? check_programs(invocation) : status;
}

// A bit for each dialect that the setting applies to; 0 for all. Some choices narrow their
// option's.
static unsigned dialects_of(const Invocation *invocation, Wish *wish) {
  static const struct {
    Wish wish;
    Dialect dialect;
  } narrowed[] = {{{OPTION_SEMANTICS, SEMANTICS_NAME}, DIALECT_NORMAL},
                  {{OPTION_SEMANTICS, SEMANTICS_K}, DIALECT_EAGER},
                  {{OPTION_UP_TO, UP_TO_BETA}, DIALECT_PURE},
                  {{OPTION_UP_TO, UP_TO_ETA}, DIALECT_PURE}};
  for (size_t i = 0; i < sizeof narrowed / sizeof *narrowed; i++)
    if (narrowed[i].wish.id == wish->id && wishes(invocation, narrowed[i].wish)) {
      *wish = narrowed[i].wish;
      return 1U << narrowed[i].dialect;
    }
  return invocation_has(invocation, wish->id) ? option_get(wish->id)->dialects : 0;
}

LamStatus fitness_refuse_dialect(Invocation *invocation, const char *what, unsigned dialects,
                                 Dialect dialect) {
  Text takers = {.arena = invocation->arena};
  for (unsigned other = 0; other < DIALECT_COUNT; other++) {
    if (dialects & 1U << other)
      add_alternative(&takers, spelling_of_dialect((Dialect)other));
  }
  return invocation_fail(
      invocation, LAM_STATUS_USAGE,
      "'%s' is for the dialect %s, but the program is in '%s'; %s picks the dialect", what,
      text_string(&takers), spelling_of_dialect(dialect),
      invocation->session != NULL ? "':lang'" : "'--lang' or a '#lang' line");
}

LamStatus fitness_check_dialect(Invocation *invocation, const Source *source,
                                FrontendOptions reading) {
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    Wish wish = {id, 0};
    const unsigned dialects = dialects_of(invocation, &wish);
    if (dialects == 0)
      continue;
    // A bad `#lang` line is for the parse to report.
    const Heading heading = directive_peek(source, &reading);
    if (heading.is_valid && !(dialects & 1U << heading.dialect))
      return fitness_refuse_dialect(invocation, spell(invocation->arena, wish), dialects,
                                    heading.dialect);
    if (id == OPTION_IO && reading.io == IO_BITS && heading.dialect == DIALECT_NORMAL)
      return invocation_fail(invocation, LAM_STATUS_USAGE,
                             "'--io=bits' is for the dialect 'pure'; 'normal' takes '--io=bytes'");
  }
  return STATUS_OK;
}
