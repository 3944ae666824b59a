// The table of options. A new one also goes into the manual page, the completion script and
// docs/command-line.md; tests/system/test_manuals.py checks that it did.
#include "driver/options.h"

#include "driver/emitters.h"
#include "eval/eval.h"
#include "syntax/spelling.h"

#include <string.h>

enum {
  IN_PURE = 1 << DIALECT_PURE,
  IN_IMP = 1 << DIALECT_IMP,
  IN_APPLICATIVE = 1 << DIALECT_EAGER | 1 << DIALECT_NORMAL,
};

#define ONE_OF(...) .kind = VALUE_CHOICE, .choices = ((const char *const[]){__VA_ARGS__, NULL})

static const char *dialect_name(size_t index) {
  return index < DIALECT_COUNT ? spelling_of_dialect((Dialect)index) : NULL;
}

static const char *emitter_name(size_t index) {
  const Emitter *emitter = emitter_at(index);
  return emitter == NULL ? NULL : emitter->name;
}

static const Option options[OPTION_COUNT] = {
    [OPTION_TEXT] = {"-e", GROUP_SOURCE, "take the program from TEXT, in place of FILE",
                     .kind = VALUE_TEXT, .placeholder = "TEXT", .heading = "The program"},
    [OPTION_LANG] = {"--lang", GROUP_DIALECT, "the dialect, if no #lang line names it",
                     .kind = VALUE_CHOICE, .choice_at = dialect_name},
    [OPTION_TUPLE_BASE] = {"--tuple-base", GROUP_DIALECT, "the number of a tuple's first component",
                           ONE_OF("0", "1"), .dialects = IN_APPLICATIVE},
    [OPTION_EACH_LINE] = {"--each-line", GROUP_LINES, "take each line as a term of its own",
                          .dialects = IN_PURE},
    [OPTION_LETTERS] = {"--letters", GROUP_DIALECT, "take each letter as a name, as books do",
                        .dialects = IN_PURE},
    [OPTION_IO] = {"--io", GROUP_STREAM, "apply it to its input, and write its list",
                   ONE_OF("bytes", "bits"), .dialects = IN_PURE | 1 << DIALECT_NORMAL},
    [OPTION_FOLDER] = {"-I", GROUP_DIALECT, "look for imports in DIR too; may be repeated",
                       .kind = VALUE_TEXT, .placeholder = "DIR"},
    [OPTION_QUIET] = {"-w", GROUP_DIALECT, .help = "hide warnings"},
    [OPTION_STRICT] = {"-Werror", GROUP_DIALECT, .help = "refuse a program that draws a warning"},
    [OPTION_TYPED] = {"--typed", GROUP_TYPED, .help = "refuse a program that has no type"},
    [OPTION_LET] = {"--let", GROUP_INFERENCE, "how a definition is typed",
                    ONE_OF([LET_GENERALIZE] = "generalize", [LET_SUBST] = "subst")},
    [OPTION_CHURCH] = {"--church", GROUP_NORMAL_FORM, "print a Church numeral as a number",
                       .dialects = IN_PURE},
    [OPTION_ETA] = {"--eta", GROUP_NORMAL_FORM, "eta-reduce the result", .dialects = IN_PURE},
    [OPTION_NAMES] = {"--names", GROUP_NORMAL_FORM,
                      "print parts of a result by their defined names", .dialects = IN_PURE},
    [OPTION_STATE] = {"--state", GROUP_ARGUMENTS, "print the variables at the end",
                      .dialects = IN_IMP},

    [OPTION_OUTPUT] = {"-o", GROUP_OUTPUT, "write to OUT; - is standard output", .kind = VALUE_TEXT,
                       .placeholder = "OUT", .heading = "Compiling"},
    [OPTION_EMIT] = {"--emit", GROUP_OUTPUT, "print a stage instead of building",
                     .kind = VALUE_CHOICE, .placeholder = "STAGE", .choice_at = emitter_name},
    [OPTION_OPTIMIZE] = {"-O", GROUP_BACKEND, "no passes; C for reading; or all (the default)",
                         ONE_OF([LEVEL_NONE] = "0", [LEVEL_READABLE] = "1", [LEVEL_FULL] = "2")},
    [OPTION_DEBUG] = {"-g", GROUP_BACKEND, .help = "let a debugger step through the source"},
    [OPTION_STATIC] = {"--static", GROUP_EXECUTABLE, .help = "link in all libraries"},
    [OPTION_CC] = {"--cc", GROUP_EXECUTABLE, "the C compiler, in place of $CC or cc",
                   .kind = VALUE_TEXT, .placeholder = "COMMAND"},
    [OPTION_VERBOSE] = {"-v", GROUP_EXECUTABLE, .help = "show the C compiler's command"},

    [OPTION_PASSES] = {"--passes", GROUP_BACKEND, "run just these passes, in this order",
                       .kind = VALUE_CHOICES, .placeholder = "PASS,...",
                       .choice_at = backend_pass_name, .heading = "Looking into the optimiser"},
    [OPTION_DUMP_AFTER] = {"--dump-after", GROUP_BACKEND, "show the IR after each run of a pass",
                           .kind = VALUE_CHOICE, .placeholder = "PASS",
                           .choice_at = backend_pass_name},
    [OPTION_CHECK_IR] = {"--check-ir", GROUP_BACKEND, .help = "check the IR after every pass"},
    [OPTION_TIME_PASSES] = {"--time-passes", GROUP_BACKEND, .help = "show the time of each pass"},

    [OPTION_SEMANTICS] = {"--semantics", GROUP_EVALUATOR, "the rules to evaluate by",
                          ONE_OF([SEMANTICS_ENV] = "env", [SEMANTICS_SUBST] = "subst",
                                 [SEMANTICS_NAME] = "name", [SEMANTICS_K] = "k"),
                          .heading = "Evaluating"},
    [OPTION_ORDER] = {"--order", GROUP_EVALUATOR, "how far to reduce, and in what order",
                      ONE_OF([ORDER_FULL] = "full", [ORDER_NORMAL] = "normal",
                             [ORDER_EAGER] = "eager", [ORDER_APPLICATIVE] = "applicative"),
                      .dialects = IN_PURE},
    [OPTION_UNFOLD] = {"--unfold", GROUP_EVALUATOR, "unfold each fixed point at most N times",
                       .kind = VALUE_COUNT, .placeholder = "N"},
    [OPTION_STEPS] = {"--steps", GROUP_STEPS, "give up after N steps", .kind = VALUE_COUNT,
                      .placeholder = "N"},
    [OPTION_UP_TO] = {"--up-to", GROUP_COMPARISON, "compare as written, or by normal forms",
                      ONE_OF([UP_TO_NAMES] = "names", [UP_TO_BETA] = "beta", [UP_TO_ETA] = "eta")},

    [OPTION_TRACE] = {"--trace", GROUP_VIEW, "print each step, or each equation of types",
                      .heading = "Showing the way"},
    [OPTION_DERIVE] = {"--derive", GROUP_VIEW, .help = "print the derivation as a tree"},
    [OPTION_RULES] = {"--rules", GROUP_EVALUATOR, .help = "name the rule of each step of a trace"},
    [OPTION_CLOSURES] = {"--closures", GROUP_EVALUATOR, "derive with whole environments, and pairs",
                         .dialects = IN_APPLICATIVE | IN_PURE},
    [OPTION_LATEX] = {"--latex", GROUP_VIEW, .help = "print those as a LaTeX document"},

    [OPTION_COLOR] =
        {"--color", GROUP_GENERAL, "when to colour messages and traces",
         ONE_OF([COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never"),
         .heading = "General"},
    [OPTION_HELP] = {"--help", GROUP_GENERAL, .help = "print a summary, or all about a COMMAND"},
    [OPTION_VERSION] = {"--version", GROUP_GENERAL, .help = "print the version"},
};

const Option *option_get(OptionId id) {
  return &options[id];
}

OptionId option_find(const char *name) {
  OptionId id = 0;
  while (id < OPTION_COUNT && strcmp(options[id].name, name) != 0)
    id++;
  return id;
}

const char *option_choice(const Option *option, size_t index) {
  return option->choices != NULL ? option->choices[index] : option->choice_at(index);
}

bool option_is_long(const Option *option) {
  return option->name[1] == '-';
}
