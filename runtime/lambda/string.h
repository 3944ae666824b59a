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

// It holds no values, so the collectors do not search it.
typedef struct {
  _Alignas(16) LamValue header;
  LamValue length; // as a small integer
  char bytes[];
} LamFlat;

#define LAM_FLAT_HEADER(length) LAM_HEADER(LAM_FLAT, 1 + ((length) + 7) / 8)
#define LAM_STRING(text)                                                                           \
  { LAM_FLAT_HEADER(sizeof(text) - 1), LAM_INT(sizeof(text) - 1), text }

LAM_INLINE bool lam_is_string(LamValue value) {
  return lam_has_tag(value, LAM_TAG_TUPLE) && lam_header(value) < 0;
}

LAM_INLINE size_t lam_string_length(LamValue string) {
  return (size_t)LAM_WORDS(string, LAM_TAG_TUPLE)[1] / 2;
}

// None of these collects: with a nursery, the caller asks for room. The bytes last until then.
LamValue lam_string(const char *bytes, size_t length);
const char *lam_string_bytes(LamValue string);
LamValue lam_join(LamValue left, LamValue right);

// Whether any value is this string, which is flat.
LAM_INLINE bool lam_is_text(LamValue value, LamValue flat) {
  const LamFlat *text = (const LamFlat *)LAM_WORDS(flat, LAM_TAG_TUPLE);
  const size_t length = (size_t)text->length / 2;
  return lam_is_string(value) && lam_string_length(value) == length &&
         __builtin_memcmp(lam_string_bytes(value), text->bytes, length) == 0;
}

// The predefined functions. Each may collect, and `lam_implode` forces its list.
LamValue lam_explode(LamValue string);
LamValue lam_implode(LamValue list, LamSite site);
LAM_COLD _Noreturn void lam_stop(LamValue message, LamSite site);

enum { LAM_ESCAPE_SIZE = 8 };

// How a byte is written between quotes, or NULL if it stands for itself.
const char *lam_escape(char byte, char room[LAM_ESCAPE_SIZE]);

#endif
