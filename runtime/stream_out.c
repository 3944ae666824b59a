// Writes a list as it is computed. A pure term shows what it is when it is applied to two new
// variables, `a` and `b`: a cell gives `a head tail b`, the bit 0 gives `a`, and both the bit 1
// and the end give `b`.
#include "neutral.h"
#include "stream.h"

#include <limits.h>

typedef struct {
  LamSite site;
  size_t first;   // the number of the last `a`; that of `b` is one more
  size_t written; // elements so far
} Writer;

// `place` holds what the term gave.
static _Noreturn void refuse_term(const Writer *writer, const char *needed, const LamValue *place) {
  size_t count = 0;
  LamValue head = *place;
  for (; lam_is_applied(head); head = lam_captured(head)[0])
    count++;
  const char *name = "a variable that is bound outside it";
  if (!lam_is_neutral(head))
    name = "another abstraction";
  else if (lam_code(head) == &lam_free_code)
    name = (const char *)lam_captured(head)[0];
  else if (lam_captured(head)[0] >= LAM_INT(writer->first))
    name = lam_is_variable(head, writer->first) ? "a" : "b";
  if (count == 0)
    lam_fault(LAM_STATUS_TYPEERROR, writer->site,
              "needed %s at element %zu of the output, got a term that, applied to a and b, gives "
              "%.200s",
              needed, writer->written + 1, name);
  lam_fault(LAM_STATUS_TYPEERROR, writer->site,
            "needed %s at element %zu of the output, got a term that, applied to a and b, gives "
            "%.200s with %zu argument%s",
            needed, writer->written + 1, name, count, count == 1 ? "" : "s");
}

static void probe(Writer *writer, LamValue *place) {
  *place = lam_force(*place);
  writer->first += 2;
  lam_apply_to_variable(place, writer->first);
  lam_apply_to_variable(place, writer->first + 1);
}

static bool is_cell(const Writer *writer, LamValue value) {
  if (!lam_is_applied(value))
    return false;
  LamValue head = lam_captured(value)[0];
  for (int i = 0; i < 2; i++, head = lam_captured(head)[0])
    if (!lam_is_applied(head))
      return false;
  return lam_is_variable(head, writer->first);
}

// Moves the first element of the list in `list` to `head`. False at its end.
static __attribute__((noinline)) bool take_cell(Writer *writer, LamValue *list, LamValue *head,
                                                const char *needed) {
  probe(writer, list);
  if (lam_is_variable(*list, writer->first + 1))
    return false;
  if (!is_cell(writer, *list))
    refuse_term(writer, needed, list);
  const LamValue last = lam_force(lam_captured(*list)[1]);
  if (!lam_is_variable(last, writer->first + 1))
    refuse_term(writer, needed, list);
  const LamValue both = lam_captured(lam_take(list))[0];
  *head = lam_captured(lam_captured(both)[0])[1];
  *list = lam_captured(both)[1];
  return true;
}

static unsigned take_bit(Writer *writer, LamValue *place) {
  probe(writer, place);
  if (!lam_is_variable(*place, writer->first) && !lam_is_variable(*place, writer->first + 1))
    refuse_term(writer, "a bit", place);
  return lam_is_variable(lam_take(place), writer->first + 1);
}

static unsigned take_byte(Writer *writer, LamValue *place) {
  LAM_PLACES(bit, 1);
  unsigned byte = 0;
  int count = 0;
  for (; count <= LAM_BYTE_BITS && take_cell(writer, place, bit, "a list of 8 bits"); count++)
    byte = 2 * byte + take_bit(writer, bit);
  if (count != LAM_BYTE_BITS)
    lam_fault(LAM_STATUS_TYPEERROR, writer->site,
              "needed a list of 8 bits at element %zu of the output, got one of %d%s",
              writer->written + 1, count, count > LAM_BYTE_BITS ? " or more" : "");
  lam_close_places(bit);
  return byte;
}

// As `take_cell`, for a list of `normal`.
static __attribute__((noinline)) bool take_cons(const Writer *writer, LamValue *list,
                                                LamValue *head) {
  const LamValue cell = lam_force(lam_take(list));
  if (cell == LAM_NIL)
    return false;
  if (!lam_is_cons(cell))
    lam_fault(LAM_STATUS_TYPEERROR, writer->site,
              "needed a list at element %zu of the output, got %s", writer->written + 1,
              lam_describe(cell));
  *head = lam_head(cell);
  *list = lam_tail(cell);
  return true;
}

static unsigned take_integer(const Writer *writer, LamValue *place) {
  const LamValue number = lam_force(lam_take(place));
  if (!lam_is_small(number) || number < 0 || number > LAM_INT(UCHAR_MAX))
    lam_fault(LAM_STATUS_TYPEERROR, writer->site,
              "needed an integer from 0 to 255 at element %zu of the output, got %s",
              writer->written + 1, lam_describe(number));
  return (unsigned)(number / 2);
}

// The next byte to write, or -1.
static int next_output(Writer *writer, LamStreamKind kind, LamValue *list, LamValue *head) {
  if (kind == LAM_STREAM_INTEGERS)
    return take_cons(writer, list, head) ? (int)take_integer(writer, head) : -1;
  if (!take_cell(writer, list, head, "a list"))
    return -1;
  return (int)(kind == LAM_STREAM_BITS ? '0' + take_bit(writer, head) : take_byte(writer, head));
}

static __attribute__((noinline)) void apply_to_input(const LamStream *stream, LamValue *place,
                                                     LamSite site) {
  *place = lam_force(*place);
  lam_need_function(*place, site);
  const LamValue input = lam_input_list(stream);
  const LamValue function = lam_take(place);
  *place = lam_call1(function, input);
}

void lam_run_stream(const LamStream *stream, LamValue *place, LamSite site) {
  Writer writer = {.site = site};
  LAM_PLACES(head, 1);
  apply_to_input(stream, place, site);
  for (int byte; (byte = next_output(&writer, stream->kind, place, head)) >= 0; writer.written++) {
    lam_write(&(char){(char)byte}, 1);
    lam_flush_before_work();
  }
  lam_close_places(head);
}
