// An entry for each abstraction and each delayed application of the graph. What one captures are
// its node's free variables, in order, so the entry serves wherever that node occurs.
#include "nameless/store.h"

#include "lambda.h"

#include <string.h>

// Among free variables, those from outside the term come last, from this number on.
#define FIRST_OUTER (UINT32_MAX - STORE_OWN_OUTERS)

typedef struct {
  bool is_surveyed;
  bool is_wide; // it, or a part of it, has too many free variables
  Numbers free;
  uint32_t entry, constant; // each from 1, once it has been made
} Note;

// The entry whose body is being written.
typedef struct {
  uint32_t arity, bound; // `bound` of the parameters are variables; any other is an opener's tuple
  Numbers captured;
} Frame;

TermStore store_create(Arena *arena, bool keeps_names) {
  return (TermStore){nameless_create(arena, keeps_names), .notes = TABLE_OF(Note, arena)};
}

static Note *note_of(TermStore *store, const Subterm *node) {
  return table_at(&store->notes, node->id);
}

static Numbers united(Arena *arena, Numbers left, Numbers right) {
  if (left.count == 0 || right.count == 0)
    return left.count == 0 ? right : left;
  Numbers all = {ARENA_ARRAY(arena, uint32_t, left.count + right.count), 0, 0};
  for (size_t i = 0, j = 0; i < left.count || j < right.count;) {
    const bool takes_left = j == right.count || (i < left.count && left.items[i] <= right.items[j]);
    const uint32_t least = all.items[all.count++] = takes_left ? left.items[i++] : right.items[j];
    j += j < right.count && right.items[j] == least;
  }
  return all;
}

static Numbers outside_binder(Arena *arena, Numbers inside) {
  Numbers outside = {0};
  VECTOR_EACH (i, &inside)
    if (inside.items[i] > 0)
      VECTOR_PUSH(arena, &outside, inside.items[i] - (inside.items[i] < FIRST_OUTER));
  return outside;
}

static uint32_t variable_of(const Subterm *node) {
  if (node->kind == SUBTERM_VARIABLE)
    return node->number;
  return FIRST_OUTER + (node->number < STORE_OWN_OUTERS ? node->number : STORE_OWN_OUTERS);
}

static const Note *survey(TermStore *store, const Subterm *node) {
  Arena *arena = store->graph.arena;
  Note *note = note_of(store, node);
  if (note->is_surveyed)
    return note;
  note->is_surveyed = true;
  if (node->kind == SUBTERM_VARIABLE || node->kind == SUBTERM_OUTER)
    VECTOR_PUSH(arena, &note->free, variable_of(node));
  for (size_t i = 0; i < 2 && node->parts[i] != NULL; i++) {
    const Note *part = survey(store, node->parts[i]);
    note->is_wide |= part->is_wide;
    if (!note->is_wide)
      note->free = node->kind == SUBTERM_APPLY ? united(arena, note->free, part->free)
                                               : outside_binder(arena, part->free);
  }
  note->is_wide |= note->free.count > LAM_MOST_CAPTURED;
  return note;
}

static void add_word(TermStore *store, uint32_t word) {
  VECTOR_PUSH(store->graph.arena, &store->words, word);
}

static void add_name(TermStore *store, const char *name) {
  name = name != NULL ? name : "_";
  void **number = map_place(store->graph.arena, &store->name_numbers, name, strlen(name));
  if (*number == NULL) {
    VECTOR_PUSH(store->graph.arena, &store->names, name);
    *number = (void *)store->names.count;
  }
  add_word(store, (uint32_t)(size_t)*number - 1);
}

static uint32_t local_of(const Frame *frame, uint32_t variable) {
  if (variable < frame->bound)
    return frame->bound - 1 - variable;
  const uint32_t outside = variable >= FIRST_OUTER ? variable : variable - frame->bound;
  uint32_t index = 0;
  while (index < frame->captured.count && frame->captured.items[index] != outside)
    index++;
  return frame->arity + index;
}

static uint32_t add_constant(TermStore *store, uint32_t entry) {
  VECTOR_PUSH(store->graph.arena, &store->constants, entry);
  return (uint32_t)store->constants.count - 1;
}

// A closed application is no constant: its value would be kept for good, and may be a long list.
static void add_operand(TermStore *store, const Frame *frame, const Subterm *node) {
  Note *note = note_of(store, node);
  if (node->kind == SUBTERM_OUTER && node->number >= STORE_OWN_OUTERS) {
    add_word(store, LAM_OPERAND(LAM_OPERAND_COMPONENT, local_of(frame, variable_of(node))));
    add_word(store, node->number - STORE_OWN_OUTERS);
  } else if (node->kind == SUBTERM_VARIABLE || node->kind == SUBTERM_OUTER) {
    add_word(store, LAM_OPERAND(LAM_OPERAND_LOCAL, local_of(frame, variable_of(node))));
  } else if (note->free.count == 0 && node->kind == SUBTERM_LAMBDA) {
    if (note->constant == 0)
      note->constant = add_constant(store, note->entry - 1) + 1;
    add_word(store, LAM_OPERAND(LAM_OPERAND_CONSTANT, note->constant - 1));
  } else {
    add_word(store, LAM_OPERAND(LAM_OPERAND_ENTRY, note->entry - 1));
    VECTOR_EACH (i, &note->free)
      add_word(store, local_of(frame, note->free.items[i]));
  }
}

// A body's function and its arguments, last first. Past so many, the function is an application.
typedef struct {
  const Subterm *operands[LAM_MAX_ARITY + 1];
  uint32_t count;
} Body;

static void make_entry(TermStore *store, const Subterm *node);

// Also makes the entries that the body needs, so that they come before its own.
static Body prepare_body(TermStore *store, const Subterm *node) {
  Body body = {0};
  for (; node->kind == SUBTERM_APPLY && body.count < LAM_MAX_ARITY; node = node->parts[0])
    body.operands[body.count++] = node->parts[1];
  body.operands[body.count++] = node;
  for (size_t i = 0; i < body.count; i++)
    make_entry(store, body.operands[i]);
  return body;
}

static void add_body(TermStore *store, const Frame *frame, Body body) {
  add_word(store, body.count - 1);
  while (body.count > 0)
    add_operand(store, frame, body.operands[--body.count]);
}

static uint32_t ignored_of(uint32_t arity, Numbers free_in_body) {
  uint32_t ignored = (1U << arity) - 1;
  for (size_t i = 0; i < free_in_body.count && free_in_body.items[i] < arity; i++)
    ignored &= ~(1U << (arity - 1 - free_in_body.items[i]));
  return ignored;
}

static void make_entry(TermStore *store, const Subterm *node) {
  static const uint32_t kinds[] = {[SUBTERM_FREE_NAME] = LAM_ENTRY_FREE_NAME,
                                   [SUBTERM_NUMERAL] = LAM_ENTRY_NUMERAL,
                                   [SUBTERM_LAMBDA] = LAM_ENTRY_FUNCTION,
                                   [SUBTERM_FIX] = LAM_ENTRY_FIX,
                                   [SUBTERM_APPLY] = LAM_ENTRY_THUNK};
  Note *note = note_of(store, node);
  if (note->entry != 0 || node->kind == SUBTERM_VARIABLE || node->kind == SUBTERM_OUTER)
    return;
  const bool is_leaf = node->kind == SUBTERM_FREE_NAME || node->kind == SUBTERM_NUMERAL;
  uint32_t arity = node->kind == SUBTERM_FIX;
  const Subterm *inside = node->kind == SUBTERM_FIX ? node->parts[0] : node;
  for (; node->kind == SUBTERM_LAMBDA && inside->kind == SUBTERM_LAMBDA && arity < LAM_MAX_ARITY;
       arity++)
    inside = inside->parts[0];
  const Body body = is_leaf ? (Body){0} : prepare_body(store, inside);
  note->entry = (uint32_t)store->words.count + 1;
  add_word(store, LAM_ENTRY_HEADER(kinds[node->kind], arity,
                                   ignored_of(arity, note_of(store, inside)->free),
                                   (uint32_t)note->free.count));
  for (uint32_t i = 0; i < arity + is_leaf; i++, node = node->parts[0])
    add_name(store, node->text);
  if (!is_leaf)
    add_body(store, &(Frame){arity, arity, note->free}, body);
}

bool store_add(TermStore *store, const Expression *term, Binders *outer, size_t *index) {
  const Subterm *node = nameless_add(&store->graph, term, outer);
  if (survey(store, node)->is_wide)
    return false;
  const Numbers all = note_of(store, node)->free;
  const Body body = prepare_body(store, node);
  *index = add_constant(store, (uint32_t)store->words.count);
  add_word(store, LAM_ENTRY_HEADER(LAM_ENTRY_OPENER, 1, 0, (uint32_t)all.count));
  add_name(store, NULL);
  add_body(store, &(Frame){.arity = 1, .captured = all}, body);
  return true;
}

static void write_number(Text *text, uint32_t number) {
  for (; number >> LAM_DIGIT_BITS != 0; number >>= LAM_DIGIT_BITS)
    text_append_bytes(text, &(char){(char)(LAM_DIGIT_MORE + number % (1U << LAM_DIGIT_BITS))}, 1);
  text_append_bytes(text, &(char){(char)(LAM_DIGIT_LAST + number)}, 1);
}

StoredTable store_finish(Arena *arena, const TermStore *store) {
  StoredTable table = {.text.arena = arena};
  if (store->constants.count == 0)
    return table;
  write_number(&table.text, (uint32_t)store->constants.count);
  write_number(&table.text, (uint32_t)store->words.count);
  VECTOR_EACH (i, &store->constants)
    write_number(&table.text, store->constants.items[i]);
  VECTOR_EACH (i, &store->words)
    write_number(&table.text, store->words.items[i]);
  VECTOR_EACH (i, &store->names)
    VECTOR_PUSH(arena, &table.names, store->names.items[i]);
  return table;
}
