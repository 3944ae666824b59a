// Spellings are numbered in order of first appearance, so that they do not depend on how many
// variables the optimiser made and dropped.
#include "cps/namer.h"

#include "cps/c_name.h"

typedef struct {
  const char *text;
  size_t scope; // that it holds in; 0 for all
} Spelling;

Namer namer_create(Arena *arena, bool for_c) {
  return (Namer){.arena = arena, .for_c = for_c, .spellings = TABLE_OF(Spelling, arena)};
}

void namer_open_scope(Namer *namer) {
  namer->scope++;
  namer->local_counts = (Map){0};
}

// A local name is counted on from the global ones, so that it hides none.
static size_t next_ordinal(Namer *namer, const Text *name) {
  void **count = map_place(namer->arena, namer->scope == 0 ? &namer->counts : &namer->local_counts,
                           name->bytes, name->length);
  if (*count == NULL && namer->scope > 0)
    *count = map_find(&namer->counts, name->bytes, name->length);
  *count = (void *)((uintptr_t)*count + 1);
  return (size_t)(uintptr_t)*count;
}

static const char *spell(Namer *namer, uint32_t id, const char *name) {
  Spelling *spelling = table_at(&namer->spellings, id);
  if (spelling->text != NULL && (spelling->scope == 0 || spelling->scope == namer->scope))
    return spelling->text;
  Text text = {.arena = namer->arena};
  if (namer->scope == 0 && namer->global_prefix != NULL)
    text_append(&text, namer->global_prefix);
  if (namer->for_c)
    c_name_append(&text, name);
  else
    text_append(&text, name);
  const size_t ordinal = next_ordinal(namer, &text);
  if (ordinal > 1 || (namer->for_c && c_name_is_reserved(text_string(&text))))
    text_format(&text, namer->for_c ? "_%zu" : ".%zu", ordinal);
  *spelling = (Spelling){text_string(&text), namer->scope};
  return spelling->text;
}

static const char *name_of_unnamed(const Namer *namer, const Atom *variable) {
  static const char *const sorts[] = {
      [FUNCTION_LAMBDA] = "lambda", [FUNCTION_THUNK] = "thunk", [FUNCTION_RESUME] = "resume"};
  if (variable->function != NULL)
    return sorts[variable->function->sort];
  if (variable->sort == ATOM_STRING)
    return "text";
  return namer->for_c && namer->scope == 0 ? "constant" : "t";
}

const char *namer_variable(Namer *namer, const Atom *variable) {
  if (namer->local_name != NULL && namer->scope > 0)
    return spell(namer, variable->id, namer->local_name);
  const bool is_named = variable->sort == ATOM_VARIABLE && variable->name != NULL;
  return spell(namer, variable->id, is_named ? variable->name : name_of_unnamed(namer, variable));
}

static const char *spell_label(Namer *namer, const Label *label) {
  return ir_is_exit(label) ? label->name
                           : spell(namer, label->id, label->name != NULL ? label->name : "k");
}

void namer_write_variable(Namer *namer, Listing *listing, const Atom *variable, bool binds) {
  listing_name(listing, namer_variable(namer, variable), variable->id, variable->span, binds);
}

void namer_write_label(Namer *namer, Listing *listing, const Label *label, bool binds) {
  listing_name(listing, spell_label(namer, label), label->id, (Span){0}, binds);
}
