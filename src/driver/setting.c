// Needs an option and the text of its value; leaves a Setting, or a message that says what fits.
#include "driver/setting.h"

#include "support/suggestion.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

const char *setting_list_choices(Arena *arena, const Option *option, const char *separator) {
  Text list = {.arena = arena};
  for (size_t i = 0; option_choice(option, i) != NULL; i++)
    text_format(&list, "%s%s", i == 0 ? "" : separator, option_choice(option, i));
  return text_string(&list);
}

static LamStatus refuse(Invocation *invocation, const Option *option, const char *value,
                        const char *needed) {
  if (value == NULL)
    return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' needs %s", option->name, needed);
  return invocation_fail(invocation, LAM_STATUS_USAGE, "'%s' needs %s, not '%s'", option->name,
                         needed, value);
}

static LamStatus read_choice(Invocation *invocation, const Option *option, const char *value,
                             uint64_t *number) {
  Arena *arena = invocation->arena;
  Suggestion suggestion = {.typed = value};
  for (*number = 0; value != NULL && option_choice(option, *number) != NULL; ++*number) {
    if (strcmp(option_choice(option, *number), value) == 0)
      return STATUS_OK;
    suggestion_offer(&suggestion, option_choice(option, *number));
  }
  refuse(invocation, option, value,
         arena_format(arena, "one of %s", setting_list_choices(arena, option, ", ")));
  if (suggestion.best != NULL)
    invocation_advise(invocation, arena_format(arena, "did you mean '%s'?", suggestion.best));
  return LAM_STATUS_USAGE;
}

static LamStatus read_choices(Invocation *invocation, const Option *option, const char *value) {
  if (value != NULL && *value == '\0')
    return STATUS_OK;
  char *rest = value == NULL ? NULL : arena_format(invocation->arena, "%s", value);
  LamStatus status;
  do {
    uint64_t number;
    status = read_choice(invocation, option, strsep(&rest, ","), &number);
  } while (status == STATUS_OK && rest != NULL);
  return status;
}

// A count too large for 64 bits reads as the largest, which nothing ever reaches.
static LamStatus read_count(Invocation *invocation, const Option *option, const char *value,
                            uint64_t *number) {
  if (value == NULL || *value == '\0' || value[strspn(value, "0123456789")] != '\0')
    return refuse(invocation, option, value, "a natural number");
  *number = strtoull(value, NULL, 10);
  return STATUS_OK;
}

LamStatus setting_read(Invocation *invocation, OptionId id, const char *value) {
  const Option *option = option_get(id);
  Setting *setting = &invocation->settings[id];
  *setting = (Setting){.given = true, .text = value};
  switch (option->kind) {
  case VALUE_NONE:
    return value == NULL ? STATUS_OK : refuse(invocation, option, value, "no value");
  case VALUE_TEXT:
    // An empty program is for the parser to refuse.
    if (value != NULL && (*value != '\0' || id == OPTION_TEXT))
      return STATUS_OK;
    return refuse(invocation, option, value, "a value");
  case VALUE_COUNT:
    return read_count(invocation, option, value, &setting->number);
  case VALUE_CHOICE:
    return read_choice(invocation, option, value, &setting->number);
  case VALUE_CHOICES:
    return read_choices(invocation, option, value);
  }
  abort();
}
