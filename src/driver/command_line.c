// Sorts the words into a command, options, a file and the program's arguments. Options may stand
// anywhere, except after the FILE of a command that passes words on. That rule, and wanting to
// suggest names rather than accept abbreviations, are why this is not getopt_long.
#include "driver/command_line.h"

#include "driver/emitters.h"
#include "driver/fitness.h"
#include "driver/setting.h"
#include "driver/subcommands.h"
#include "support/suggestion.h"

#include <string.h>
#include <unistd.h>

typedef struct {
  Invocation *invocation;
  char **rest;
  bool options_ended; // by `--`
} Reader;

typedef struct {
  const char *name;
  const char *value; // if the same word holds it
} OptionWord;

static char *take_word(Reader *reader) {
  return *reader->rest == NULL ? NULL : *reader->rest++;
}

static bool looks_like_option(const char *word) {
  return word[0] == '-' && word[1] != '\0';
}

// `--name=value`, `-xvalue`, or a name alone.
static OptionWord split_option(Arena *arena, const char *word) {
  if (strcmp(word, "-h") == 0)
    return (OptionWord){option_get(OPTION_HELP)->name, NULL};
  const char *letter = arena_format(arena, "%.2s", word);
  const OptionId id = option_find(letter);
  if (id != OPTION_COUNT && option_get(id)->kind != VALUE_NONE) {
    // `-emit=c` and `-order` are slips for long options, not `-e mit=c` and `-o rder`.
    const char *as_long = arena_format(arena, "-%.*s", (int)strcspn(word, "="), word);
    if (option_find(as_long) == OPTION_COUNT)
      return (OptionWord){letter, word[2] == '\0' ? NULL : word + 2};
  }
  const size_t length = strcspn(word, "=");
  return (OptionWord){arena_copy_text(arena, word, length),
                      word[length] == '=' ? word + length + 1 : NULL};
}

static LamStatus refuse_unknown(Invocation *invocation, const char *name) {
  Suggestion suggestion = {.typed = name};
  for (OptionId id = 0; id < OPTION_COUNT; id++) {
    const Option *option = option_get(id);
    // Every single letter is near every other, which is no help.
    if (option_is_long(option))
      suggestion_offer(&suggestion, option->name);
  }
  if (suggestion.best == NULL)
    return invocation_fail(
        invocation, LAM_STATUS_USAGE, "unknown option '%s'; 'lambdac %s --help' lists them", name,
        (invocation->subcommand != NULL ? invocation->subcommand : subcommand_default())->name);
  return invocation_fail(invocation, LAM_STATUS_USAGE, "unknown option '%s'; did you mean '%s'?",
                         name, suggestion.best);
}

static LamStatus read_option(Reader *reader, const char *word) {
  Invocation *invocation = reader->invocation;
  OptionWord parts = split_option(invocation->arena, word);
  const OptionId id = option_find(parts.name);
  if (id == OPTION_COUNT)
    return refuse_unknown(invocation, parts.name);
  if (parts.value == NULL && option_get(id)->kind != VALUE_NONE)
    parts.value = take_word(reader);
  const LamStatus status = setting_read(invocation, id, parts.value);
  if (id == OPTION_FOLDER && status == STATUS_OK)
    words_add(invocation->arena, &invocation->folders, parts.value);
  if (id == OPTION_TEXT && parts.value != NULL)
    VECTOR_PUSH(invocation->arena, &invocation->operands,
                (Operand){NULL, source_create(invocation->arena, "<command line>", parts.value,
                                              strlen(parts.value))});
  invocation->diagnostics.color = invocation_colors(invocation, STDERR_FILENO);
  return status;
}

static LamStatus refuse_second_file(Invocation *invocation, const char *word) {
  Suggestion suggestion = {.typed = invocation->file};
  for (size_t i = 0; subcommand_at(i) != NULL; i++)
    suggestion_offer(&suggestion, subcommand_at(i)->name);
  if (suggestion.best != NULL)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "unknown command '%s'; did you mean '%s'?",
                           invocation->file, suggestion.best);
  invocation_fail(invocation, LAM_STATUS_USAGE, "a program is one file, but '%s' follows '%s'",
                  word, invocation->file);
  if (invocation->subcommand == subcommand_default())
    invocation_advise(invocation, "to give a program arguments, use 'lambdac run FILE ARG...'");
  return LAM_STATUS_USAGE;
}

static LamStatus read_operand(Invocation *invocation, const char *word, bool may_be_command) {
  if (invocation->subcommand == NULL) {
    invocation->subcommand = may_be_command ? subcommand_find(word) : NULL;
    if (invocation->subcommand != NULL)
      return STATUS_OK;
    invocation->subcommand = subcommand_default();
  }
  if (invocation->file != NULL && !(invocation->subcommand->groups & GROUP_COMPARISON))
    return refuse_second_file(invocation, word);
  if (invocation->file == NULL)
    invocation->file = word;
  VECTOR_PUSH(invocation->arena, &invocation->operands, (Operand){word, NULL});
  return STATUS_OK;
}

static bool is_known_option(Arena *arena, const char *word) {
  return looks_like_option(word) && option_find(split_option(arena, word).name) != OPTION_COUNT;
}

// Whether this word and all after it are the program's. After `-e TEXT`, options may still come.
static bool starts_arguments(const Reader *reader, const char *word) {
  const Invocation *invocation = reader->invocation;
  if (invocation->subcommand == NULL ||
      !(invocation->subcommand->groups & (GROUP_ARGUMENTS | GROUP_SUBSTITUTION)))
    return false;
  if (invocation->file != NULL)
    return true;
  return invocation_has(invocation, OPTION_TEXT) &&
         (reader->options_ended ||
          (strncmp(word, "--", 2) != 0 && !is_known_option(invocation->arena, word)));
}

// No program takes one of lambdac's options, so say where it belongs.
static LamStatus read_arguments(Reader *reader) {
  Invocation *invocation = reader->invocation;
  char *state = arena_format(invocation->arena, "%s", option_get(OPTION_STATE)->name);
  if (invocation_has(invocation, OPTION_STATE))
    VECTOR_PUSH(invocation->arena, &invocation->arguments, state);
  for (char *word; (word = take_word(reader)) != NULL;) {
    if (strcmp(word, state) != 0 && is_known_option(invocation->arena, word))
      return invocation_fail(invocation, LAM_STATUS_USAGE,
                             "'%s' must come before the program and its arguments", word);
    VECTOR_PUSH(invocation->arena, &invocation->arguments, word);
  }
  return STATUS_OK;
}

static LamStatus read_words(Reader *reader) {
  LamStatus status = STATUS_OK;
  while (status == STATUS_OK && *reader->rest != NULL && !starts_arguments(reader, *reader->rest)) {
    const char *word = take_word(reader);
    if (reader->options_ended || !looks_like_option(word))
      status = read_operand(reader->invocation, word, !reader->options_ended);
    else if (strcmp(word, "--") == 0)
      reader->options_ended = true;
    else
      status = read_option(reader, word);
  }
  return status == STATUS_OK ? read_arguments(reader) : status;
}

static const Emitter *choose_emitter(const Invocation *invocation) {
  if (invocation_has(invocation, OPTION_EMIT))
    return emitter_at(invocation->settings[OPTION_EMIT].number);
  const char *output = invocation->settings[OPTION_OUTPUT].text;
  return output == NULL ? NULL : emitter_implied_by(output);
}

LamStatus command_line_read(Invocation *invocation, char **words) {
  const LamStatus status = read_words(&(Reader){.invocation = invocation, .rest = words});
  if (status != STATUS_OK || invocation_has(invocation, OPTION_HELP) ||
      invocation_has(invocation, OPTION_VERSION))
    return status;
  if (invocation->subcommand == NULL)
    invocation->subcommand = subcommand_default();
  invocation->diagnostics.hides_warnings |= invocation_has(invocation, OPTION_QUIET);
  invocation->emitter = choose_emitter(invocation);
  return fitness_check_command(invocation);
}
