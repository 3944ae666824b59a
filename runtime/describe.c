// Values in a few words, for the message of a fault.
#include "number.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_INTEGER_SHOWN = 40, DESCRIPTION_SIZE = 64 };

const char *lam_constant_text(LamValue constant) {
  static const char *const texts[] = {"false", "true", "()", "[]"};
  return texts[constant / (LAM_TAG_MASK + 1)];
}

static void describe_integer(char *description, LamValue integer) {
  mpz_t whole;
  char *text = mpz_get_str(NULL, 10, lam_number_whole(LAM_NUMBER(integer), whole));
  const size_t digits = strlen(text) - (*text == '-');
  if (digits <= LONGEST_INTEGER_SHOWN)
    snprintf(description, DESCRIPTION_SIZE, "%s", text);
  else
    snprintf(description, DESCRIPTION_SIZE, "an integer of %zu digits", digits);
  free(text);
}

const char *lam_describe(LamValue value) {
  static char description[DESCRIPTION_SIZE];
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
    snprintf(description, DESCRIPTION_SIZE, "a tuple of %zu", lam_width(value));
    return description;
  }
}
