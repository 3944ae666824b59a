// Classes and normal forms of characters, through libunistring.
#include "parse/character.h"

#include "support/diagnostic.h"
#include "support/text.h"

#include <ctype.h>
#include <string.h>
#include <unictype.h>
#include <uninorm.h>

enum { ASCII_END = 0x80, KEEP = 0 };

static bool is_prime(uint32_t character) {
  return character == U'’' || character == U'′';
}

// Letters that are tokens of their own, and the stroke that makes `=` and `≠` one character in NFC.
static bool is_symbol(uint32_t character) {
  return character == U'λ' || character == U'𝜆' || character == U'μ' || character == U'µ' ||
         character == U'\u0338';
}

static bool continues_name(uint32_t character) {
  return uc_is_general_category(character, UC_CATEGORY_M) ||
         uc_is_general_category(character, UC_CATEGORY_Nd) ||
         (character >= U'₀' && character <= U'₉') || is_prime(character);
}

// The byte that stands for each byte of the character, or KEEP.
static int classify(uint32_t character) {
  if (character == '\0')
    return '\1'; // just as stray, and Flex is slow on NULs
  if (character != '\n' && uc_is_property_white_space(character))
    return ' ';
  if (character < ASCII_END || is_symbol(character) || diagnostic_is_invisible(character))
    return KEEP;
  if (uc_is_general_category(character, UC_CATEGORY_L))
    return CHARACTER_LETTER;
  return continues_name(character) ? CHARACTER_NAME_PART : KEEP;
}

char *character_classify(Arena *arena, const Source *source) {
  char *view = memcpy(arena_allocate(arena, source->length + 3, 1), source->text, source->length);
  view[source->length] = '\n';
  for (uint32_t offset = 0; offset < source->length;) {
    const uint32_t start = offset;
    if (view[offset] >= ' ' && view[offset] <= '~') {
      offset++;
      continue;
    }
    const int stand_in = classify(source_character(source, &offset));
    if (stand_in != KEEP)
      memset(view + start, stand_in, offset - start);
  }
  if (strncmp(view, "#!", 2) == 0)
    memset(view, ' ', strcspn(view, "\n"));
  return view;
}

bool character_follows_blank(const Source *source, uint32_t offset) {
  if (offset == 0)
    return false;
  offset = source_character_start(source, offset - 1);
  return uc_is_property_white_space(source_character(source, &offset));
}

uint32_t character_end_of_letter(Span name) {
  uint32_t end = name.start;
  source_character(name.source, &end);
  for (uint32_t next = end; next < name.end; end = next) {
    const uint32_t character = source_character(name.source, &next);
    const bool opens_subscript =
        character == '_' && isdigit((unsigned char)name.source->text[next]);
    if (character != '\'' && !continues_name(character) && !opens_subscript)
      break;
  }
  return end;
}

Span character_first_name(Span span) {
  uint32_t end = span.start;
  for (uint32_t next = end; next < span.end; end = next) {
    const uint32_t character = source_character(span.source, &next);
    const int stand_in = classify(character);
    const bool is_plain = character < ASCII_END && (isalnum((int)character) || character == '_' ||
                                                    character == '$' || character == '\'');
    if (!is_plain && stand_in != CHARACTER_LETTER && stand_in != CHARACTER_NAME_PART)
      break;
  }
  return (Span){span.source, span.start, end};
}

static Text with_ascii_primes(Arena *arena, Span span) {
  Text text = {.arena = arena};
  for (uint32_t offset = span.start; offset < span.end;) {
    const uint32_t start = offset;
    if (is_prime(source_character(span.source, &offset)))
      text_append(&text, "'");
    else
      text_append_bytes(&text, span.source->text + start, offset - start);
  }
  return text;
}

String character_compose(Arena *arena, String text) {
  // Given room for the threefold growth that NFC allows, libunistring allocates no result.
  size_t length = 3 * text.length;
  uint8_t *room = arena_allocate(arena, length, 1);
  if (u8_normalize(UNINORM_NFC, (const uint8_t *)text.bytes, text.length, room, &length) != room)
    return text;
  return (String){(const char *)room, length};
}

static const Name *intern_normalised(NameTable *names, Span span) {
  const Text plain = with_ascii_primes(names->arena, span);
  const String text = character_compose(names->arena, (String){plain.bytes, plain.length});
  return name_intern(names, text.bytes, text.length);
}

const Name *character_intern_name(NameTable *names, Span span) {
  const char *text = span.source->text;
  for (uint32_t offset = span.start; offset < span.end; offset++)
    if ((unsigned char)text[offset] >= ASCII_END)
      return intern_normalised(names, span);
  return name_intern(names, text + span.start, span.end - span.start);
}
