// Between strings and lists of characters.
#include "buffer.h"

LamValue lam_explode(LamValue string) {
  LamValue list = LAM_NIL;
  const char *bytes = lam_string_bytes(string);
  for (size_t end = lam_string_length(string); end > 0;) {
    list = lam_cons(LAM_INT(lam_decode_before(bytes, &end)), list);
    if (lam_is_full()) {
      LAM_KEEP2(0, lam_make_room(), string, list);
      bytes = lam_string_bytes(string);
    }
  }
  return list;
}

static uint32_t character_of(LamValue number, LamSite site) {
  lam_need_integer(number, site);
  if (!lam_is_small(number) || !lam_is_character(number / 2))
    lam_fault(LAM_STATUS_ERROR, site, "needed the number of a character, got %s",
              lam_describe(number));
  return (uint32_t)(number / 2);
}

LamValue lam_implode(LamValue list, LamSite site) {
  LamBuffer buffer = {0};
  for (list = lam_force(list); lam_is_cons(list); list = lam_force(lam_tail(list))) {
    LamValue number;
    if (lam_is_pending(lam_head(list), &number))
      LAM_KEEP1(0, number = lam_run_thunk(number), list);
    lam_buffer_add_character(&buffer, character_of(number, site));
  }
  if (list != LAM_NIL)
    lam_fault_kind(LAM_NEED_LIST, list, site);
  return lam_buffer_finish(&buffer);
}
