// Values in a few words, for the message of a fault.
#include "number.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_INTEGER_SHOWN = 40, LONGEST_STRING_SHOWN = 40 };

const LamConstructor *lam_constructors;

const char *lam_constant_text(LamValue constant) {
  static const char *const texts[] = {"false", "true", "()", "[]"};
  if (lam_constructor(constant) > 0)
    return lam_constructors[lam_constructor(constant)].name;
  return texts[constant / (LAM_TAG_MASK + 1)];
}

static void describe_integer(char *description, LamValue integer) {
  mpz_t whole;
  char *text = mpz_get_str(NULL, 10, lam_number_whole(LAM_NUMBER(integer), whole));
  const size_t digits = strlen(text) - (*text == '-');
  if (digits <= LONGEST_INTEGER_SHOWN)
    snprintf(description, LAM_DESCRIPTION_SIZE, "%s", text);
  else
    snprintf(description, LAM_DESCRIPTION_SIZE, "an integer of %zu digits", digits);
  free(text);
}

// A short string is never a rope.
static void describe_string(char *description, LamValue string) {
  const LamFlat *flat = (const LamFlat *)LAM_WORDS(string, LAM_TAG_TUPLE);
  const size_t length = lam_string_length(string);
  bool is_shown = length <= LONGEST_STRING_SHOWN;
  for (size_t i = 0; is_shown && i < length; i++)
    is_shown = lam_escape(flat->bytes[i], (char[LAM_ESCAPE_SIZE]){0}) == NULL;
  if (is_shown)
    snprintf(description, LAM_DESCRIPTION_SIZE, "the string \"%.*s\"", (int)length, flat->bytes);
  else
    snprintf(description, LAM_DESCRIPTION_SIZE, "a string");
}

static void describe_compound(char *description, LamValue value) {
  if (lam_is_string(value))
    describe_string(description, value);
  else if (lam_constructor(value) > 0)
    snprintf(description, LAM_DESCRIPTION_SIZE, "a value made by %.96s",
             lam_constructors[lam_constructor(value)].name);
  else
    snprintf(description, LAM_DESCRIPTION_SIZE, "a tuple of %zu", lam_width(value));
}

const char *lam_describe(LamValue value) {
  static char description[LAM_DESCRIPTION_SIZE];
  value = lam_peek(lam_unalias(value));
  if (lam_is_integer(value)) {
    describe_integer(description, value);
    return description;
  }
  switch ((LamTag)(value & LAM_TAG_MASK)) {
  case LAM_TAG_CONSTANT:
    return lam_constant_text(value);
  case LAM_TAG_CONS:
    return "a non-empty list";
  case LAM_TAG_FUNCTION:
    return "a function";
  case LAM_TAG_REFERENCE:
    return "a reference";
  case LAM_TAG_THUNK:
    return "the value";
  default:
    describe_compound(description, value);
    return description;
  }
}
