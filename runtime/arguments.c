// Needs the words of a program's command line; leaves the values that they stand for.
#include "layered.h"

#include <string.h>

static _Noreturn void refuse(const char *word, const char *expected) {
  lam_fault(LAM_STATUS_USAGE, LAM_NOWHERE, "bad argument '%.60s': %s", word, expected);
}

static LamValue read_value(const char *word) {
  LamValue integer;
  if (strcmp(word, "true") == 0 || strcmp(word, "false") == 0)
    return lam_boolean(*word == 't');
  if (!lam_integer_parse(word, &integer))
    refuse(word, "expected an integer, true or false");
  return integer;
}

static LamValue read_numeral(const char *word) {
  LamValue natural;
  if (!lam_integer_parse(word, &natural) || lam_less(natural, LAM_INT(0)))
    refuse(word, "expected a natural number");
  return lam_numeral(natural);
}

static void read_setting(const LamProgram *program, const char *word, LamArguments *arguments) {
  const size_t length = strcspn(word, "=");
  LamValue integer;
  if (word[length] != '=' || !lam_integer_parse(word + length + 1, &integer))
    refuse(word, "expected NAME=INTEGER or --state");
  for (size_t i = 0; i < program->variable_count; i++) {
    const char *name = program->variables[i];
    if (strncmp(name, word, length) == 0 && name[length] == '\0') {
      arguments->values[i] = integer;
      return;
    }
  }
  refuse(word, "the program has no free variable of that name");
}

static LamArguments allocate_arguments(size_t count) {
  return (LamArguments){.values = lam_open_places(count), .count = count};
}

static LamArguments read_state(const LamProgram *program, size_t count, char *const *words) {
  LamArguments arguments = allocate_arguments(program->variable_count);
  arguments.shows_state = !program->has_output;
  for (size_t i = 0; i < count; i++) {
    if (strcmp(words[i], "--state") == 0)
      arguments.shows_state = true;
    else
      read_setting(program, words[i], &arguments);
  }
  return arguments;
}

LamArguments lam_read_arguments(const LamProgram *program, size_t count, char *const *words) {
  if (program->kind == LAM_PROGRAM_COMMAND)
    return read_state(program, count, words);
  const LamArguments arguments = allocate_arguments(count);
  for (size_t i = 0; i < count; i++)
    arguments.values[i] =
        program->kind == LAM_PROGRAM_TERMS ? read_numeral(words[i]) : read_value(words[i]);
  return arguments;
}
