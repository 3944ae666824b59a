// Standard input as a list, each cell of which is read when it is needed.
#define LAM_MAKES_TAIL_CALLS
#include "stream.h"

static LamValue give_first(LamValue self LAM_UNUSED, LamValue first, LAM_PAD4) {
  return first;
}

static LamValue give_second(LamValue self LAM_UNUSED, LamValue first LAM_UNUSED, LamValue second,
                            LAM_PAD3) {
  return second;
}

static LamValue open_cell(LamValue self, LamValue receiver, LAM_PAD4) {
  if (lam_is_pending(receiver, &receiver))
    LAM_KEEP1(0, receiver = lam_run_thunk(receiver), self);
  LAM_TAIL lam_call2(receiver, lam_captured(self)[0], lam_captured(self)[1], LAM_NOWHERE);
}

static const char *const names[] = {"x", "y"};
static const LamCode first_code = LAM_FUNCTION(give_first, 2, 0, 2, names);
static const LamCode second_code = LAM_FUNCTION(give_second, 2, 0, 1, names);
static const LamCode cell_code = LAM_FUNCTION(open_cell, 1, 2, 0, names);
LAM_STATIC first_closure[] = {(LamValue)&first_code};
LAM_STATIC second_closure[] = {(LamValue)&second_code};

#define END LAM_TAGGED(second_closure, LAM_TAG_FUNCTION)

static LamValue bit_of(unsigned number) {
  return LAM_TAGGED(number % 2 == 0 ? first_closure : second_closure, LAM_TAG_FUNCTION);
}

// The list of the low `width` bits of a number. All are made once, outside the heap.
static LamValue bits_of(unsigned number, unsigned width) {
  static _Alignas(16) LamValue cells[2 << LAM_BYTE_BITS][4];
  if (width == 0)
    return END;
  LamValue *cell = cells[1U << width | number % (1U << width)];
  if (cell[0] == 0) {
    cell[0] = (LamValue)&cell_code;
    cell[1] = bit_of(number >> (width - 1));
    cell[2] = bits_of(number, width - 1);
  }
  return LAM_TAGGED(cell, LAM_TAG_FUNCTION);
}

static LamStream unread;

static int next_byte(void) {
  if (unread.first_length == 0)
    return lam_read_byte();
  unread.first_length--;
  return (unsigned char)*unread.first++;
}

static LamEntry read_cell;

static LamValue delay_reading(void) {
#ifdef LAM_NURSERY
  static const LamThunkCode code = LAM_THUNK(read_cell, 1);
  const LamValue thunk = lam_thunk(&code, 1);
#else
  const LamValue thunk = lam_thunk(read_cell, 1);
#endif
  lam_delayed(thunk)[0] = 0;
  return thunk;
}

static LamValue read_cell(LamValue self, LAM_PAD5) {
  lam_enter(self, LAM_NOWHERE);
  const int byte = next_byte();
  if (byte < 0)
    return unread.kind == LAM_STREAM_INTEGERS ? LAM_NIL : END;
  const LamValue rest = delay_reading();
  if (unread.kind == LAM_STREAM_INTEGERS)
    return lam_polled(lam_cons(LAM_INT(byte), rest));
  const LamValue cell = lam_closure(&cell_code, 2);
  lam_captured(cell)[0] = unread.kind == LAM_STREAM_BITS ? bit_of((unsigned)byte)
                                                         : bits_of((unsigned)byte, LAM_BYTE_BITS);
  lam_captured(cell)[1] = rest;
  return lam_polled(cell);
}

LamValue lam_input_list(const LamStream *stream) {
  unread = *stream;
  return lam_polled(delay_reading());
}
