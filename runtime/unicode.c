// Characters as UTF-8, and as they are written between quotes.
#include "internal.h"

#include <stdio.h>
#include <string.h>

enum { FOLLOWER = 0x80, FOLLOWER_BITS = 6, FOLLOWER_MASK = 0x3f, DELETE = 0x7f };

bool lam_is_character(intptr_t number) {
  return number >= 0 && number <= 0x10ffff && (number < 0xd800 || number > 0xdfff);
}

bool lam_is_follower(char byte) {
  return ((unsigned char)byte & ~FOLLOWER_MASK) == FOLLOWER;
}

size_t lam_encode(uint32_t character, char *bytes) {
  static const unsigned char leaders[] = {0, 0, 0xc0, 0xe0, 0xf0};
  const size_t length = character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
  for (size_t i = length - 1; i > 0; i--, character >>= FOLLOWER_BITS)
    bytes[i] = (char)(FOLLOWER | (character & FOLLOWER_MASK));
  bytes[0] = (char)(leaders[length] | character);
  return length;
}

uint32_t lam_decode_before(const char *bytes, size_t *end) {
  uint32_t character = 0;
  unsigned followers = 0;
  while (lam_is_follower(bytes[--*end]))
    character |= ((uint32_t)bytes[*end] & FOLLOWER_MASK) << FOLLOWER_BITS * followers++;
  const uint32_t mask = followers == 0 ? DELETE : (uint32_t)FOLLOWER_MASK >> followers;
  return character | ((uint32_t)bytes[*end] & mask) << FOLLOWER_BITS * followers;
}

const char *lam_escape(char byte, char room[LAM_ESCAPE_SIZE]) {
  static const char escaped[] = "\n\t\r\\\"";
  static const char *const escapes[] = {"\\n", "\\t", "\\r", "\\\\", "\\\""};
  if ((unsigned char)byte >= ' ' && byte != '\\' && byte != '"' && byte != DELETE)
    return NULL;
  if (byte != '\0' && strchr(escaped, byte) != NULL)
    return escapes[strchr(escaped, byte) - escaped];
  snprintf(room, LAM_ESCAPE_SIZE, "\\u{%X}", (unsigned char)byte);
  return room;
}
