// Making strings, joining them and making them flat. Nothing here collects, so nothing moves.
#include "layered.h"

enum {
  LONGEST_COPIED = 64, // a longer string is a rope
  FIRST_DEPTH = 64,
};

// Once it has been made flat, `left` is that string and `right` is 0.
typedef struct {
  LamValue header, length, left, right;
} Rope;

#define AS_FLAT(string) ((LamFlat *)LAM_WORDS(string, LAM_TAG_TUPLE))
#define AS_ROPE(string) ((Rope *)LAM_WORDS(string, LAM_TAG_TUPLE))

// A flat string, or a rope that has two parts.
static LamValue settled(LamValue string) {
  return lam_is_flat(string) || AS_ROPE(string)->right != 0 ? string : AS_ROPE(string)->left;
}

LAM_INLINE LamFlat *allocate_flat(size_t length) {
  LamFlat *flat = lam_new_bytes(sizeof(LamFlat) + (length + 15) / 16 * 16);
  ((LamValue *)flat)[1 + (length + 7) / 8] = 0;
  flat->header = LAM_FLAT_HEADER(length);
  flat->length = LAM_INT(length);
  return flat;
}

LamValue lam_string(const char *bytes, size_t length) {
  if (length > LAM_LONGEST_STRING)
    lam_fault_long_string();
  LamFlat *flat = allocate_flat(length);
  if (length > 0)
    memcpy(flat->bytes, bytes, length);
  return LAM_TAGGED(flat, LAM_TAG_TUPLE);
}

// The parts that wait to be copied. The rope keeps them alive.
typedef struct {
  LamValue *items;
  size_t count, capacity;
} Waiting;

static void put_off(Waiting *waiting, LamValue string) {
  if (waiting->count == waiting->capacity) {
    waiting->capacity = waiting->capacity == 0 ? FIRST_DEPTH : 2 * waiting->capacity;
    waiting->items = lam_resize_array(waiting->items, waiting->count * sizeof string,
                                      waiting->capacity * sizeof string);
  }
  waiting->items[waiting->count++] = string;
}

// From the end backwards, so that little waits for a rope that grew at its end.
static void copy_rope(LamValue string, char *end) {
  Waiting waiting = {0};
  for (;;) {
    for (; !lam_is_flat(string = settled(string)); string = AS_ROPE(string)->right)
      put_off(&waiting, AS_ROPE(string)->left);
    end -= lam_string_length(string);
    memcpy(end, AS_FLAT(string)->bytes, lam_string_length(string));
    if (waiting.count == 0)
      break;
    string = waiting.items[--waiting.count];
  }
  lam_free_array(waiting.items);
}

LamValue lam_flatten(LamValue rope) {
  if (AS_ROPE(rope)->right != 0) {
    LamFlat *flat = allocate_flat(lam_string_length(rope));
    copy_rope(rope, flat->bytes + lam_string_length(rope));
    lam_store(&AS_ROPE(rope)->left, LAM_TAGGED(flat, LAM_TAG_TUPLE));
    AS_ROPE(rope)->right = 0;
  }
  return AS_ROPE(rope)->left;
}

static bool are_short(LamValue left, LamValue right) {
  return lam_string_length(left) + lam_string_length(right) <= LONGEST_COPIED;
}

static LamValue join_short(LamValue left, LamValue right) {
  const size_t length = lam_string_length(left);
  LamFlat *flat = allocate_flat(length + lam_string_length(right));
  memcpy(flat->bytes, AS_FLAT(left)->bytes, length);
  memcpy(flat->bytes + length, AS_FLAT(right)->bytes, lam_string_length(right));
  return LAM_TAGGED(flat, LAM_TAG_TUPLE);
}

static LamValue make_rope(LamValue left, LamValue right) {
  const size_t length = lam_string_length(left) + lam_string_length(right);
  if (length > LAM_LONGEST_STRING)
    lam_fault_long_string();
  Rope *rope = (Rope *)lam_new(sizeof(Rope) / sizeof(LamValue));
  *rope = (Rope){LAM_HEADER(LAM_ROPE, 3), LAM_INT(length), left, right};
  return LAM_TAGGED(rope, LAM_TAG_TUPLE);
}

// A short piece is merged with a short end of a rope, so that a string which grows by a character
// at a time takes little more room than its bytes.
LamValue lam_join(LamValue left, LamValue right) {
  left = settled(left);
  right = settled(right);
  if (lam_string_length(left) == 0 || lam_string_length(right) == 0)
    return lam_string_length(left) == 0 ? right : left;
  if (are_short(left, right))
    return join_short(left, right);
  if (!lam_is_flat(left) && are_short(AS_ROPE(left)->right, right))
    return make_rope(AS_ROPE(left)->left, join_short(AS_ROPE(left)->right, right));
  if (!lam_is_flat(right) && are_short(left, AS_ROPE(right)->left))
    return make_rope(join_short(left, AS_ROPE(right)->left), AS_ROPE(right)->right);
  return make_rope(left, right);
}

void lam_stop(LamValue message, LamSite site) {
  if (lam_string_length(message) == 0)
    lam_fault(LAM_STATUS_ERROR, site, "the program stopped, with an empty message");
  lam_fault_message(lam_string_bytes(message), lam_string_length(message), site);
}
