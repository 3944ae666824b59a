// Standard input as characters, however an editor saved it. Like a source, it is UTF-16 if it
// starts so, and else UTF-8 in which a byte that is part of no character is Windows-1252. It never
// waits for more than the character that it is asked for.
#include "internal.h"

#include <string.h>

enum { BYTE_ORDER_MARK = 0xfeff, REPLACEMENT = 0xfffd, SURROGATE_MASK = 0xfc00 };
enum { HIGH_SURROGATE = 0xd800, LOW_SURROGATE = 0xdc00, SURROGATE_BITS = 10 };

typedef enum { ENCODING_UNKNOWN, ENCODING_NARROW, ENCODING_LITTLE, ENCODING_BIG } Encoding;

static struct {
  Encoding encoding;
  bool follows_return;
} decoder;

// Windows reads the five bytes that its code page leaves undefined as Latin-1.
static int from_windows(int byte) {
  static const uint16_t own[] = {0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021,
                                 0x2c6,  0x2030, 0x160,  0x2039, 0x152,  0x8d,   0x17d,  0x8f,
                                 0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
  return byte < 0xa0 ? own[byte - 0x80] : byte;
}

// Bytes are a character just if they are how that character is encoded.
static int read_narrow(void) {
  const int first = lam_read_byte();
  if (first < 0x80)
    return first;
  const size_t length = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : 2;
  char bytes[LAM_LONGEST_CHARACTER] = {(char)first};
  for (size_t i = 1; i < length; i++)
    if (first < 0xc0 || !lam_is_follower(bytes[i] = (char)lam_peek_byte(i - 1)))
      return from_windows(first);
  const uint32_t character = lam_decode_before(bytes, &(size_t){length});
  char again[LAM_LONGEST_CHARACTER];
  if (!lam_is_character(character) || lam_encode(character, again) != length ||
      memcmp(again, bytes, length) != 0)
    return from_windows(first);
  for (size_t i = 1; i < length; i++)
    lam_read_byte();
  return (int)character;
}

static int peek_unit(void) {
  const int first = lam_peek_byte(0);
  const int second = first < 0 ? -1 : lam_peek_byte(1);
  if (second < 0)
    return -1;
  return decoder.encoding == ENCODING_BIG ? first << 8 | second : second << 8 | first;
}

static int read_unit(void) {
  const int unit = peek_unit();
  if (lam_read_byte() < 0)
    return -1;
  return lam_read_byte() < 0 ? REPLACEMENT : unit;
}

static int read_wide(void) {
  const int unit = read_unit();
  if (unit < 0 || lam_is_character(unit))
    return unit;
  if ((unit & SURROGATE_MASK) != HIGH_SURROGATE || (peek_unit() & SURROGATE_MASK) != LOW_SURROGATE)
    return REPLACEMENT;
  return 0x10000 + ((unit - HIGH_SURROGATE) << SURROGATE_BITS) + read_unit() - LOW_SURROGATE;
}

// With no mark, UTF-16 is known by two characters of ASCII.
static bool is_unmarked(size_t low) {
  for (size_t i = 0; i < 4; i++) {
    const int byte = lam_peek_byte(i);
    if (i % 2 == low ? byte <= 0 || byte >= 0x80 : byte != 0)
      return false;
  }
  return true;
}

static Encoding detect(void) {
  const int first = lam_peek_byte(0);
  if (first < 0 || first == '\n')
    return ENCODING_NARROW;
  if ((first == 0xff && lam_peek_byte(1) == 0xfe) || is_unmarked(0))
    return ENCODING_LITTLE;
  return (first == 0xfe && lam_peek_byte(1) == 0xff) || is_unmarked(1) ? ENCODING_BIG
                                                                       : ENCODING_NARROW;
}

int lam_read_character(void) {
  const bool is_first = decoder.encoding == ENCODING_UNKNOWN;
  if (is_first)
    decoder.encoding = detect();
  const int character = decoder.encoding == ENCODING_NARROW ? read_narrow() : read_wide();
  const bool is_skipped =
      (is_first && character == BYTE_ORDER_MARK) || (decoder.follows_return && character == '\n');
  decoder.follows_return = character == '\r';
  if (is_skipped)
    return lam_read_character();
  return character == '\r' ? '\n' : character;
}
