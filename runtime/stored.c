// Runs the table of lambda/stored.h. Only built programs have one, so it needs the nursery.
//
// A closure or thunk holds the place of its entry, and then what it captures. So their codes differ
// only by the entry's header.
#ifndef LAM_NURSERY
#define LAM_NURSERY
#endif
#define LAM_MAKES_TAIL_CALLS
#include "layered.h"

enum { HEADER_COUNT = LAM_ENTRY_HEADER(0, 0, 0, LAM_MOST_CAPTURED + 1) };

typedef struct {
  _Alignas(16) LamValue code;
  LamValue entry;
} Constant;

static struct {
  uint32_t *words;
  const char *const *names;
  Constant *constants; // outside the heap
  const void **codes;  // by header; each is made when it is first needed

  // Nothing collects, or runs another entry, while these are in use.
  LamValue locals[LAM_MAX_ARITY + LAM_MOST_CAPTURED];
  const uint32_t *next;
} store;

static LamEntry run_function, run_thunk;

static void *allocate(size_t count, size_t size) {
  void *memory = calloc(count + 1, size);
  if (memory == NULL)
    lam_fault_heap();
  return memory;
}

LAM_INLINE LamTag tag_of(uint32_t header) {
  return lam_entry_kind(header) < LAM_ENTRY_THUNK ? LAM_TAG_FUNCTION : LAM_TAG_THUNK;
}

static LAM_COLD const void *make_code(uint32_t header) {
  const uint32_t count = lam_entry_captured(header) + 1;
  const unsigned ignored = lam_entry_ignored(header);
  if (tag_of(header) == LAM_TAG_THUNK)
    return memcpy(allocate(0, sizeof(LamThunkCode)), &(LamThunkCode)LAM_THUNK(run_thunk, count),
                  sizeof(LamThunkCode));
  const LamCode codes[] = {LAM_FUNCTION(run_function, 1, count, ignored, NULL),
                           LAM_FUNCTION(run_function, 2, count, ignored, NULL),
                           LAM_FUNCTION(run_function, 3, count, ignored, NULL),
                           LAM_FUNCTION(run_function, 4, count, ignored, NULL)};
  return memcpy(allocate(0, sizeof(LamCode)), &codes[lam_entry_arity(header) - 1], sizeof(LamCode));
}

LAM_INLINE LamValue code_of(uint32_t header) {
  if (LAM_UNLIKELY(store.codes[header] == NULL))
    store.codes[header] = make_code(header);
  return (LamValue)store.codes[header];
}

LamValue lam_stored_term(size_t index) {
  return LAM_TAGGED(&store.constants[index], LAM_TAG_FUNCTION);
}

static LamValue make_object(uint32_t entry) {
  const uint32_t header = store.words[entry];
  const size_t count = lam_entry_captured(header);
  LamValue *object = lam_new(2 + count);
  object[0] = code_of(header);
  object[1] = LAM_INT(entry);
  for (size_t i = 0; i < count; i++)
    object[2 + i] = store.locals[*store.next++];
  return LAM_TAGGED(object, tag_of(header));
}

LAM_INLINE LamValue take_operand(void) {
  const uint32_t number = *store.next >> 2;
  switch ((LamOperandKind)(*store.next++ & 3)) {
  case LAM_OPERAND_LOCAL:
    return store.locals[number];
  case LAM_OPERAND_COMPONENT:
    return lam_component(store.locals[number], *store.next++);
  case LAM_OPERAND_CONSTANT:
    return lam_stored_term(number);
  default:
    return make_object(number);
  }
}

static LamValue run_body(LamValue self LAM_UNUSED, LAM_PAD5) {
  const uint32_t count = *store.next++;
  LamValue function = take_operand();
  if (count == 0)
    return lam_polled(function);
  LamValue a = take_operand();
  LamValue b = count > 1 ? take_operand() : 0;
  LamValue c = count > 2 ? take_operand() : 0;
  LamValue d = count > 3 ? take_operand() : 0;
  if (lam_is_full())
    LAM_KEEP5(0, lam_make_room(), function, a, b, c, d);
  if (lam_is_pending(function, &function))
    LAM_KEEP4(0, function = lam_run_thunk(function), a, b, c, d);
  LAM_TAIL lam_code(function)->entries[count - 1](function, a, b, c, d, LAM_NOWHERE);
}

static LamValue run_function(LamValue self, LamValue a, LamValue b, LamValue c, LamValue d,
                             LAM_PAD1) {
  const uint32_t *entry = store.words + lam_captured(self)[0] / 2;
  const size_t arity = lam_entry_arity(*entry);
  store.locals[0] = a;
  store.locals[1] = b;
  store.locals[2] = c;
  store.locals[3] = d;
  const bool opens = lam_entry_kind(*entry) == LAM_ENTRY_OPENER;
  for (size_t i = 0, count = lam_entry_captured(*entry); i < count; i++)
    store.locals[arity + i] = opens ? lam_component(a, i) : lam_captured(self)[1 + i];
  store.next = entry + 1 + arity;
  LAM_TAIL run_body(0, 0, 0, 0, 0, 0);
}

static __attribute__((noinline)) LamValue make_leaf(const uint32_t *entry) {
  const char *name = store.names[entry[1]];
  LamValue natural = 0;
  if (lam_entry_kind(*entry) == LAM_ENTRY_FREE_NAME)
    return lam_polled(lam_free_name(name));
  lam_integer_parse(name, &natural);
  return lam_polled(lam_numeral(natural));
}

static LamValue run_thunk(LamValue self, LAM_PAD5) {
  const uint32_t *entry = store.words + lam_delayed(self)[0] / 2;
  const size_t arity = lam_entry_arity(*entry);
  store.locals[0] = self;
  for (size_t i = 0; i < lam_entry_captured(*entry); i++)
    store.locals[arity + i] = lam_take(&lam_delayed(self)[1 + i]);
  lam_enter(self, LAM_NOWHERE);
  if (lam_entry_kind(*entry) >= LAM_ENTRY_FREE_NAME)
    return make_leaf(entry);
  store.next = entry + 1 + arity;
  LAM_TAIL run_body(0, 0, 0, 0, 0, 0);
}

const char *lam_stored_name(LamValue function, size_t parameter) {
  return store.names[store.words[(size_t)lam_captured(function)[0] / 2 + 1 + parameter]];
}

static uint32_t read_number(const char **text) {
  uint32_t number = 0;
  unsigned shift = 0;
  for (; **text >= LAM_DIGIT_MORE; shift += LAM_DIGIT_BITS)
    number |= (uint32_t)(*(*text)++ - LAM_DIGIT_MORE) << shift;
  return number | (uint32_t)(*(*text)++ - LAM_DIGIT_LAST) << shift;
}

void lam_load_store(LamStore source) {
  const size_t constant_count = read_number(&source.text);
  const size_t word_count = read_number(&source.text);
  store.names = source.names;
  store.words = allocate(word_count, sizeof *store.words);
  store.codes = allocate(HEADER_COUNT, sizeof *store.codes);
  store.constants = allocate(constant_count, sizeof *store.constants);
  for (size_t i = 0; i < constant_count; i++)
    store.constants[i].entry = LAM_INT(read_number(&source.text));
  for (size_t i = 0; i < word_count; i++)
    store.words[i] = read_number(&source.text);
  for (size_t i = 0; i < constant_count; i++)
    store.constants[i].code = code_of(store.words[store.constants[i].entry / 2]);
}
