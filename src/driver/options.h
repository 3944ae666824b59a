// The options of the command line: one table, from which come parsing, checking and --help.
#ifndef DRIVER_OPTIONS_H
#define DRIVER_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

// Each option is in one group, and each command says which groups it takes.
typedef enum {
  GROUP_GENERAL = 1 << 0,
  GROUP_SOURCE = 1 << 1, // a command that takes this group needs a program
  GROUP_DIALECT = 1 << 2,
  GROUP_TYPED = 1 << 3,
  GROUP_INFERENCE = 1 << 4, // --typed brings this one with it
  GROUP_OUTPUT = 1 << 5,
  GROUP_BACKEND = 1 << 6,
  GROUP_EXECUTABLE = 1 << 7, // printing a stage takes this one away
  GROUP_NORMAL_FORM = 1 << 8,
  GROUP_ARGUMENTS = 1 << 9, // a command that takes this group passes words on to the program
  GROUP_EVALUATOR = 1 << 10,
  GROUP_STREAM = 1 << 11,
  GROUP_VIEW = 1 << 12,
  GROUP_STEPS = 1 << 13,
  GROUP_COMPARISON = 1 << 14,   // a command that takes this group needs a second program
  GROUP_SUBSTITUTION = 1 << 15, // this one has no options, and passes words on
  GROUP_LINES = 1 << 16,
} OptionGroup;

typedef enum {
  OPTION_TEXT,
  OPTION_LANG,
  OPTION_TUPLE_BASE,
  OPTION_EACH_LINE,
  OPTION_LETTERS,
  OPTION_IO,
  OPTION_FOLDER,
  OPTION_QUIET,
  OPTION_STRICT,
  OPTION_TYPED,
  OPTION_LET,
  OPTION_CHURCH,
  OPTION_ETA,
  OPTION_NAMES,
  OPTION_STATE,
  OPTION_OUTPUT,
  OPTION_EMIT,
  OPTION_OPTIMIZE,
  OPTION_DEBUG,
  OPTION_STATIC,
  OPTION_CC,
  OPTION_VERBOSE,
  OPTION_PASSES,
  OPTION_DUMP_AFTER,
  OPTION_CHECK_IR,
  OPTION_TIME_PASSES,
  OPTION_SEMANTICS,
  OPTION_ORDER,
  OPTION_UNFOLD,
  OPTION_STEPS,
  OPTION_UP_TO,
  OPTION_TRACE,
  OPTION_DERIVE,
  OPTION_RULES,
  OPTION_CLOSURES,
  OPTION_LATEX,
  OPTION_COLOR,
  OPTION_HELP,
  OPTION_VERSION,
  OPTION_COUNT,
} OptionId;

typedef enum {
  VALUE_NONE,
  VALUE_TEXT,
  VALUE_COUNT,   // a natural number
  VALUE_CHOICE,  // one of the option's choices
  VALUE_CHOICES, // any number of them, parted by commas
} ValueKind;

// The numbers of the choices that no other header names.
typedef enum { LET_GENERALIZE, LET_SUBST } LetChoice;
typedef enum { UP_TO_NAMES, UP_TO_BETA, UP_TO_ETA } UpToChoice;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

typedef struct {
  const char *name; // with its dashes
  OptionGroup group;
  const char *help;
  ValueKind kind;
  const char *placeholder; // for the value, in --help; NULL shows the choices
  // The choices are a list that ends in NULL, or else whatever another table names.
  const char *const *choices;
  const char *(*choice_at)(size_t index);
  unsigned dialects;   // a bit for each Dialect that it applies to; 0 for all
  const char *heading; // in --help, over this option and those that follow
} Option;

const Option *option_get(OptionId id);

// The option with just this name, or OPTION_COUNT.
OptionId option_find(const char *name);

// Choice number `index`, or NULL past the last.
const char *option_choice(const Option *option, size_t index);

bool option_is_long(const Option *option);

#endif
