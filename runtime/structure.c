// One walk for `equal` and `compare`. It goes left to right, and stops at the first difference.
// The parts that are still to come wait in the heap, so only that bounds the depth of the data.
#include "layered.h"

#include <stdio.h>

// Values can be ordered only within one sort. Each data type and each width of tuple is one too.
typedef enum { SORT_INTEGER, SORT_BOOLEAN, SORT_LIST, SORT_STRING, SORT_OPAQUE, SORT_DATA } Sort;

LAM_INLINE intptr_t sort_of(LamValue value) {
  if (lam_is_integer(value))
    return SORT_INTEGER;
  if (lam_constructor(value) > 0)
    return SORT_DATA + (intptr_t)lam_constructors[lam_constructor(value)].first;
  if (lam_is_string(value))
    return SORT_STRING;
  if (lam_is_cons(value) || value == LAM_NIL)
    return SORT_LIST;
  if (lam_width(value) > 0 || value == LAM_UNIT)
    return -1 - (intptr_t)lam_width(value);
  return lam_is_boolean(value) ? SORT_BOOLEAN : SORT_OPAQUE;
}

static LAM_COLD _Noreturn void refuse(LamValue left, LamValue right, LamSite site) {
  if (lam_has_tag(left, LAM_TAG_FUNCTION) || lam_has_tag(right, LAM_TAG_FUNCTION))
    lam_fault(LAM_STATUS_TYPEERROR, site, "needed a value that can be compared, got a function");
  if (sort_of(left) == sort_of(right))
    lam_fault(LAM_STATUS_TYPEERROR, site, "needed a value that has an order, got a reference");
  char first[LAM_DESCRIPTION_SIZE];
  snprintf(first, sizeof first, "%s", lam_describe(left));
  lam_fault(LAM_STATUS_TYPEERROR, site, "needed two values of one kind, got %s and %s", first,
            lam_describe(right));
}

static intptr_t order_of_strings(LamValue left, LamValue right, bool orders) {
  const intptr_t longer = (intptr_t)lam_string_length(left) - (intptr_t)lam_string_length(right);
  if (left == right || lam_string_length(left) == 0 || lam_string_length(right) == 0 ||
      (!orders && longer != 0))
    return longer;
  return lam_order_flat(lam_flat(left), lam_flat(right));
}

static intptr_t order_by_sort(LamValue left, LamValue right, bool orders, LamSite site) {
  if (lam_is_string(left) && lam_is_string(right))
    return order_of_strings(left, right, orders);
  const intptr_t sort = sort_of(left);
  if (sort == SORT_OPAQUE || sort != sort_of(right)) {
    if (orders || lam_has_tag(left, LAM_TAG_FUNCTION) || lam_has_tag(right, LAM_TAG_FUNCTION))
      refuse(left, right, site);
    return left != right;
  }
  if (sort == SORT_INTEGER)
    return lam_compare_large(left, right);
  if (sort == SORT_LIST)
    return lam_is_cons(left) - lam_is_cons(right);
  return sort == SORT_BOOLEAN ? left - right : lam_constructor(left) - lam_constructor(right);
}

// Whether the two have parts, and can differ only in those.
LAM_INLINE bool are_alike(LamValue left, LamValue right) {
  if (((left ^ right) & LAM_TAG_MASK) != 0)
    return false;
  if (lam_has_tag(left, LAM_TAG_TUPLE))
    return lam_header(left) == lam_header(right) && lam_header(left) > 0;
  return lam_is_cons(left) || lam_has_tag(left, LAM_TAG_PAIR);
}

// How two values stand but for their parts: negative, zero or positive.
LAM_INLINE intptr_t order_of_tops(LamValue left, LamValue right, bool orders, LamSite site) {
  if (lam_is_small(left | right))
    return left / 2 - right / 2;
  if (are_alike(left, right) || (left == right && lam_has_tag(left, LAM_TAG_CONSTANT)))
    return 0;
  return order_by_sort(left, right, orders, site);
}

LAM_INLINE bool is_leaf(LamValue value) {
  return lam_is_small(value) || (!lam_has_tag(value, LAM_TAG_THUNK) && lam_part_count(value) == 0);
}

// The two values in hand, and a list that has those to come, two by two.
typedef struct {
  LamValue left, right, rest;
} Walk;

// Settles the leading parts that are leaves, and then takes the first of the others in hand.
LAM_INLINE intptr_t descend(Walk *walk, size_t count, bool orders, LamSite site) {
  const LamValue *left = lam_parts(walk->left);
  const LamValue *right = lam_parts(walk->right);
  size_t first = 0;
  for (; first + 1 < count && is_leaf(left[first]) && is_leaf(right[first]); first++) {
    const intptr_t order = order_of_tops(left[first], right[first], orders, site);
    if (order != 0)
      return order;
  }
  while (--count > first)
    walk->rest = lam_cons(left[count], lam_cons(right[count], walk->rest));
  walk->left = left[first];
  walk->right = right[first];
  return 0;
}

// Forces what is in hand, and makes room.
LAM_INLINE void prepare(Walk *walk) {
  if (lam_is_full())
    LAM_KEEP3(0, lam_make_room(), walk->left, walk->right, walk->rest);
  if (lam_is_pending(walk->left, &walk->left))
    LAM_KEEP2(0, walk->left = lam_run_thunk(walk->left), walk->right, walk->rest);
  if (lam_is_pending(walk->right, &walk->right))
    LAM_KEEP2(0, walk->right = lam_run_thunk(walk->right), walk->left, walk->rest);
}

static __attribute__((noinline)) intptr_t order_by_walk(Walk walk, bool orders, LamSite site) {
  for (;;) {
    prepare(&walk);
    intptr_t order = order_of_tops(walk.left, walk.right, orders, site);
    const size_t count = lam_part_count(walk.left);
    if (order == 0 && count > 0)
      order = descend(&walk, count, orders, site);
    if (order != 0 || (count == 0 && walk.rest == LAM_NIL))
      return order;
    if (count == 0)
      walk =
          (Walk){lam_head(walk.rest), lam_head(lam_tail(walk.rest)), lam_tail(lam_tail(walk.rest))};
  }
}

// Most keys are records of small integers, or differ in one of those early. That needs no walk.
LAM_INLINE intptr_t order_of(LamValue left, LamValue right, bool orders, LamSite site) {
  const size_t count = are_alike(left, right) ? lam_part_count(left) : 0;
  for (size_t i = 0; i < count; i++) {
    const LamValue first = lam_parts(left)[i];
    const LamValue second = lam_parts(right)[i];
    if (!lam_is_small(first | second))
      break;
    if (first != second || i + 1 == count)
      return first / 2 - second / 2;
  }
  return order_by_walk((Walk){left, right, LAM_NIL}, orders, site);
}

LamValue lam_equal_values(LamValue left, LamValue right, LamSite site) {
  return lam_boolean(order_of(left, right, false, site) == 0);
}

LamValue lam_compare_values(LamValue left, LamValue right, LamSite site) {
  const intptr_t order = order_of(left, right, true, site);
  return LAM_INT((order > 0) - (order < 0));
}
