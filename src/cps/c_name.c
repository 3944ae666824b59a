// Emitted C includes only <stdbool.h>, <stddef.h> and <stdint.h>, so most of the C library's names
// are free for it to use as static ones.
#include "cps/c_name.h"

#include <fnmatch.h>
#include <string.h>
#include <unistr.h>

enum { LONGEST_C_NAME = 40 };

static bool is_ascii_letter(ucs4_t character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

void c_name_append(Text *text, const char *name) {
  ucs4_t character;
  const uint8_t *rest = (const uint8_t *)name;
  while (text->length < LONGEST_C_NAME && (rest = u8_next(&character, rest)) != NULL) {
    if (text->length == 0 && character < 0x80 && !is_ascii_letter(character))
      text_append(text, "v");
    if (character >= 0x80)
      text_format(text, "u%04x", character);
    else if (is_ascii_letter(character) || (character >= '0' && character <= '9'))
      text_format(text, "%c", (char)character);
    else
      text_append(text, "_");
  }
}

// Keywords up to C23; macros; the functions that a C compiler may call by itself; and those on
// integers that Clang takes for the library's even when they are static.
static bool is_word_of_c(const char *identifier) {
  static const char words[] =
      " alignas alignof asm auto bool break case char const constexpr continue default do double"
      " else enum extern false float for goto if inline int long nullptr register restrict return"
      " short signed sizeof static static_assert struct switch thread_local true typedef typeof"
      " typeof_unqual union unsigned void volatile while"
      " NULL offsetof unreachable linux unix mips sparc sun vector pixel"
      " main abort bcmp bzero memcmp memcpy memmove memset strlen lam"
      " abs labs llabs imaxabs ffs ffsl ffsll fls flsl flsll isascii isdigit toascii ";
  const size_t length = strlen(identifier);
  for (const char *found = words; (found = strstr(found + 1, identifier)) != NULL;)
    if (found[-1] == ' ' && found[length] == ' ')
      return true;
  return false;
}

bool c_name_is_runtimes(const char *identifier) {
  return fnmatch("lam_*", identifier, 0) == 0 || fnmatch("Lam*", identifier, 0) == 0 ||
         fnmatch("LAM_*", identifier, 0) == 0;
}

bool c_name_is_reserved(const char *identifier) {
  static const char *const patterns[] = {"[A-Z]*_[A-Z]*", "*_t",       "*_[0-9]*",
                                         "*_code",        "*_closure", "*_delayed"};
  for (size_t i = 0; i < sizeof patterns / sizeof patterns[0]; i++)
    if (fnmatch(patterns[i], identifier, 0) == 0)
      return true;
  return c_name_is_runtimes(identifier) || is_word_of_c(identifier);
}
