// Values as text.
#include "buffer.h"

typedef struct {
  LamFunctionWriter *writer;
  void *context;
  LamBuffer *buffer; // or NULL, for standard output
} Printer;

static void write_bytes(const Printer *printer, const char *bytes, size_t length) {
  if (printer->buffer != NULL)
    lam_buffer_add(printer->buffer, bytes, length);
  else
    lam_write(bytes, length);
}

static void write_text(const Printer *printer, const char *text) {
  write_bytes(printer, text, strlen(text));
}

static void write_quoted(const Printer *printer, LamValue string) {
  const char *bytes = lam_string_bytes(string);
  write_text(printer, "\"");
  for (size_t i = 0; i < lam_string_length(string); i++) {
    char room[LAM_ESCAPE_SIZE];
    const char *escape = lam_escape(bytes[i], room);
    if (escape != NULL)
      write_text(printer, escape);
    else
      write_bytes(printer, bytes + i, 1);
  }
  write_text(printer, "\"");
}

static void write_small(const Printer *printer, LamValue integer) {
  char digits[24];
  char *first = digits + sizeof digits;
  intptr_t rest = integer < 0 ? -(integer / 2) : integer / 2;
  do
    *--first = (char)('0' + rest % 10);
  while ((rest /= 10) > 0);
  if (integer < 0)
    *--first = '-';
  write_bytes(printer, first, (size_t)(digits + sizeof digits - first));
}

// Values are passed in places, and each place is emptied as it is read. So no frame here holds a
// part that has been written, and an endless list is collected as it goes by.
static void force_place(LamValue *place) {
  if (lam_has_tag(lam_peek(*place), LAM_TAG_THUNK))
    lam_flush_before_work();
  *place = lam_force(*place);
}

// Moves the parts of the value in `whole` to `parts`, in a frame that is gone afterwards.
static __attribute__((noinline)) void take_apart(LamValue *whole, LamValue *parts) {
  const LamValue value = lam_take(whole);
  memcpy(parts, lam_parts(value), lam_part_count(value) * sizeof *parts);
}

static void write_value(const Printer *printer, LamValue *place);

static void write_list(const Printer *printer, LamValue *place) {
  LAM_PLACES(parts, 2);
  parts[1] = lam_take(place);
  for (const char *before = "["; lam_is_cons(parts[1]); before = ", ") {
    write_text(printer, before);
    take_apart(&parts[1], parts);
    write_value(printer, &parts[0]);
    force_place(&parts[1]);
  }
  if (parts[1] != LAM_NIL) {
    write_text(printer, " | ");
    write_value(printer, &parts[1]);
  }
  write_text(printer, "]");
  lam_close_places(parts);
}

static void write_tuple(const Printer *printer, LamValue *place) {
  const size_t width = lam_width(*place);
  LamValue *parts = lam_open_places(width);
  take_apart(place, parts);
  for (size_t i = 0; i < width; i++) {
    write_text(printer, i == 0 ? "(" : ", ");
    write_value(printer, &parts[i]);
  }
  write_text(printer, width == 1 ? ",)" : ")");
  lam_close_places(parts);
}

static bool has_fields(LamValue value) {
  return lam_constructor(value) > 0 && lam_part_count(value) > 0;
}

// Writes what comes before a field, and returns whether that opened a bracket.
static bool open_field(const Printer *printer, LamValue *place) {
  write_text(printer, " ");
  force_place(place);
  const bool opens = has_fields(*place) || (lam_is_integer(*place) && lam_less(*place, 0)) ||
                     (printer->writer != NULL && lam_has_tag(*place, LAM_TAG_FUNCTION));
  if (opens)
    write_text(printer, "(");
  return opens;
}

// Writes all but the last field, and leaves that in `place`.
static void write_leading_fields(const Printer *printer, LamValue *place) {
  const size_t width = lam_part_count(*place);
  write_text(printer, lam_constructors[lam_constructor(*place)].name);
  LamValue *parts = lam_open_places(width);
  take_apart(place, parts);
  for (size_t i = 0; i + 1 < width; i++) {
    const bool is_bracketed = open_field(printer, &parts[i]);
    write_value(printer, &parts[i]);
    write_text(printer, is_bracketed ? ")" : "");
  }
  *place = lam_take(&parts[width - 1]);
  lam_close_places(parts);
}

// Last fields are taken in a loop, so a stream that is made of data is written as a list is.
static void write_data(const Printer *printer, LamValue *place) {
  size_t brackets = 0;
  while (has_fields(*place)) {
    write_leading_fields(printer, place);
    brackets += open_field(printer, place);
  }
  write_value(printer, place);
  while (brackets-- > 0)
    write_text(printer, ")");
}

static void write_leaf(const Printer *printer, LamValue value) {
  if (lam_is_small(value))
    write_small(printer, value);
  else if (lam_has_tag(value, LAM_TAG_LARGE))
    write_text(printer, lam_integer_text(value));
  else if (lam_has_tag(value, LAM_TAG_CONSTANT))
    write_text(printer, lam_constant_text(value));
  else if (lam_is_string(value))
    write_quoted(printer, value);
  else if (lam_has_tag(value, LAM_TAG_REFERENCE))
    write_text(printer, "<ref>");
  else if (printer->writer != NULL)
    printer->writer(printer->context, value);
  else
    write_text(printer, "<function>");
}

static void write_value(const Printer *printer, LamValue *place) {
  force_place(place);
  if (lam_is_cons(*place))
    write_list(printer, place);
  else if (lam_width(*place) > 0)
    write_tuple(printer, place);
  else if (has_fields(*place))
    write_data(printer, place);
  else
    write_leaf(printer, lam_take(place));
  lam_make_room();
}

void lam_write_value(LamValue *place, LamFunctionWriter *writer, void *context) {
  force_place(place);
  if (lam_is_string(*place))
    lam_write_string(lam_take(place));
  else
    write_value(&(Printer){writer, context, NULL}, place);
}

void lam_write_string(LamValue string) {
  lam_write(lam_string_bytes(string), lam_string_length(string));
  lam_flush_before_work();
  lam_make_room();
}

LamValue lam_show(LamValue value) {
  LamBuffer buffer = {0};
  LAM_PLACES(place, 1);
  *place = lam_take(&value);
  write_value(&(Printer){.buffer = &buffer}, place);
  lam_close_places(place);
  return lam_buffer_finish(&buffer);
}

void lam_print(LamValue value) {
  LAM_PLACES(place, 1);
  *place = lam_take(&value);
  lam_write_value(place, NULL, NULL);
  lam_close_places(place);
  lam_write_text("\n");
  lam_flush_before_work();
}

void lam_print_result(LamValue value) {
  value = lam_force(value);
  if (value != LAM_UNIT)
    lam_print(value);
}

void lam_print_variable(const char *name, LamValue integer) {
  lam_write_text(name);
  lam_write_text(" = ");
  lam_print(integer);
}
