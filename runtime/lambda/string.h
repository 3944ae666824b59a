// Strings: immutable, in UTF-8, and with their length in bytes.
//
// A string is flat, or else a rope of two others, so that joining takes constant time. Whatever
// needs a rope's bytes makes them flat, once.
#ifndef LAMBDA_STRING_H
#define LAMBDA_STRING_H

#include "data.h"
#include "fault.h"

// What the high half of a string's header holds.
enum { LAM_FLAT = -1, LAM_ROPE = -2 };

// It holds no values, so the collectors do not search it. Zeros fill up its last word.
typedef struct {
  _Alignas(16) LamValue header;
  LamValue length; // as a small integer
  char bytes[];
} LamFlat;

#define LAM_FLAT_HEADER(length) LAM_HEADER(LAM_FLAT, 1 + ((length) + 7) / 8)
#define LAM_STRING(text)                                                                           \
  {                                                                                                \
    LAM_FLAT_HEADER(sizeof(text) - 1), LAM_INT(sizeof(text) - 1), {                                \
      text "\0\0\0\0\0\0\0"                                                                        \
    }                                                                                              \
  }

#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define LAM_IN_BYTE_ORDER(word) __builtin_bswap64(word)
#else
#define LAM_IN_BYTE_ORDER(word) (word)
#endif

LAM_INLINE bool lam_is_string(LamValue value) {
  return lam_has_tag(value, LAM_TAG_TUPLE) && lam_header(value) < 0;
}

LAM_INLINE size_t lam_string_length(LamValue string) {
  return (size_t)LAM_WORDS(string, LAM_TAG_TUPLE)[1] / 2;
}

LAM_INLINE bool lam_is_flat(LamValue value) {
  return lam_has_tag(value, LAM_TAG_TUPLE) && lam_header_kind(lam_header(value)) == LAM_FLAT;
}

// Negative, zero or positive, for flat strings. The order of UTF-8's bytes is that of its
// characters, so it goes a word at a time.
LAM_INLINE intptr_t lam_order_flat(LamValue left, LamValue right) {
  const size_t length = lam_string_length(left);
  const size_t other = lam_string_length(right);
  for (size_t i = 0; 8 * i < length && 8 * i < other; i++) {
    const uint64_t first = (uint64_t)LAM_WORDS(left, LAM_TAG_TUPLE)[2 + i];
    const uint64_t second = (uint64_t)LAM_WORDS(right, LAM_TAG_TUPLE)[2 + i];
    if (first != second)
      return LAM_IN_BYTE_ORDER(first) < LAM_IN_BYTE_ORDER(second) ? -1 : 1;
  }
  return (intptr_t)length - (intptr_t)other;
}

// None of these collects: with a nursery, the caller asks for room. The bytes last until then.
LamValue lam_string(const char *bytes, size_t length);
LamValue lam_flatten(LamValue rope);
LamValue lam_join(LamValue left, LamValue right);

LAM_INLINE LamValue lam_flat(LamValue string) {
  return LAM_LIKELY(lam_is_flat(string)) ? string : lam_flatten(string);
}

LAM_INLINE const char *lam_string_bytes(LamValue string) {
  return ((const LamFlat *)LAM_WORDS(lam_flat(string), LAM_TAG_TUPLE))->bytes;
}

// Whether any value is this string, which is flat.
LAM_INLINE bool lam_is_text(LamValue value, LamValue flat) {
  return lam_is_string(value) && lam_string_length(value) == lam_string_length(flat) &&
         __builtin_memcmp(lam_string_bytes(value), lam_string_bytes(flat),
                          lam_string_length(flat)) == 0;
}

// The predefined functions. Each may collect, and `lam_implode` forces its list.
LamValue lam_explode(LamValue string);
LamValue lam_implode(LamValue list, LamSite site);
LAM_COLD _Noreturn void lam_stop(LamValue message, LamSite site);

enum { LAM_ESCAPE_SIZE = 8 };

// How a byte is written between quotes, or NULL if it stands for itself.
const char *lam_escape(char byte, char room[LAM_ESCAPE_SIZE]);

#endif
