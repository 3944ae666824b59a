// Values as text.
#include "layered.h"

typedef struct {
  LamFunctionWriter *writer;
  void *context;
} Printer;

static void write_small(LamValue integer) {
  char digits[24];
  char *first = digits + sizeof digits;
  intptr_t rest = integer < 0 ? -(integer / 2) : integer / 2;
  do
    *--first = (char)('0' + rest % 10);
  while ((rest /= 10) > 0);
  if (integer < 0)
    *--first = '-';
  lam_write(first, (size_t)(digits + sizeof digits - first));
}

// Values are passed in places, and each place is emptied as it is read. So no frame here holds a
// part that has been written, and an endless list is collected as it goes by.
static void force_place(LamValue *place) {
  if (lam_has_tag(lam_peek(*place), LAM_TAG_THUNK))
    lam_flush_before_work();
  *place = lam_force(*place);
}

// Moves the parts of the cell or tuple in `whole` to `parts`, in a frame that is gone afterwards.
static __attribute__((noinline)) void take_apart(LamValue *whole, LamValue *parts) {
  const LamValue value = lam_take(whole);
  if (lam_is_cons(value)) {
    parts[0] = lam_head(value);
    parts[1] = lam_tail(value);
  } else {
    memcpy(parts, lam_fields(value, lam_width(value)), lam_width(value) * sizeof *parts);
  }
}

static void write_value(const Printer *printer, LamValue *place);

static void write_list(const Printer *printer, LamValue *place) {
  LAM_PLACES(parts, 2);
  parts[1] = lam_take(place);
  for (const char *before = "["; lam_is_cons(parts[1]); before = ", ") {
    lam_write_text(before);
    take_apart(&parts[1], parts);
    write_value(printer, &parts[0]);
    force_place(&parts[1]);
  }
  if (parts[1] != LAM_NIL) {
    lam_write_text(" | ");
    write_value(printer, &parts[1]);
  }
  lam_write_text("]");
  lam_close_places(parts);
}

static void write_tuple(const Printer *printer, LamValue *place) {
  const size_t width = lam_width(*place);
  LamValue *parts = lam_open_places(width);
  take_apart(place, parts);
  for (size_t i = 0; i < width; i++) {
    lam_write_text(i == 0 ? "(" : ", ");
    write_value(printer, &parts[i]);
  }
  lam_write_text(width == 1 ? ",)" : ")");
  lam_close_places(parts);
}

static void write_leaf(const Printer *printer, LamValue value) {
  if (lam_is_small(value))
    write_small(value);
  else if (lam_has_tag(value, LAM_TAG_LARGE))
    lam_write_text(lam_integer_text(value));
  else if (lam_has_tag(value, LAM_TAG_CONSTANT))
    lam_write_text(lam_constant_text(value));
  else if (lam_has_tag(value, LAM_TAG_REFERENCE))
    lam_write_text("<ref>");
  else if (printer->writer != NULL)
    printer->writer(printer->context, value);
  else
    lam_write_text("<function>");
}

static void write_value(const Printer *printer, LamValue *place) {
  force_place(place);
  if (lam_is_cons(*place))
    write_list(printer, place);
  else if (lam_width(*place) > 0)
    write_tuple(printer, place);
  else
    write_leaf(printer, lam_take(place));
  lam_make_room();
}

void lam_write_value(LamValue *place, LamFunctionWriter *writer, void *context) {
  write_value(&(Printer){writer, context}, place);
}

void lam_print(LamValue value) {
  LAM_PLACES(place, 1);
  *place = lam_take(&value);
  lam_write_value(place, NULL, NULL);
  lam_close_places(place);
  lam_write_text("\n");
  lam_flush_before_work();
}

void lam_print_variable(const char *name, LamValue integer) {
  lam_write_text(name);
  lam_write_text(" = ");
  lam_print(integer);
}
