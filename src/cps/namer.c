// Spellings are numbered in order of first appearance, so that they do not depend on how many
// variables the optimiser made and dropped.
#include "cps/namer.h"

#include <unistr.h>

enum { LONGEST_C_NAME = 40 };

Namer namer_create(Arena *arena, bool for_c) {
  return (Namer){.arena = arena, .for_c = for_c, .spellings = TABLE_OF(const char *, arena)};
}

static bool is_ascii_letter(ucs4_t character) {
  return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

static void append_identifier(Text *text, const char *name) {
  ucs4_t character;
  const uint8_t *rest = (const uint8_t *)name;
  while (text->length < LONGEST_C_NAME && (rest = u8_next(&character, rest)) != NULL) {
    if (text->length == 0 && character < 0x80 && !is_ascii_letter(character))
      text_append(text, "v");
    if (character >= 0x80)
      text_format(text, "u%04x", character);
    else if (is_ascii_letter(character) || (character >= '0' && character <= '9'))
      text_format(text, "%c", (char)character);
    else
      text_append(text, "_");
  }
}

static const char *spell(Namer *namer, uint32_t id, const char *name) {
  const char **spelling = table_at(&namer->spellings, id);
  if (*spelling != NULL)
    return *spelling;
  Text text = {.arena = namer->arena};
  if (namer->for_c)
    append_identifier(&text, name);
  else
    text_append(&text, name);
  void **count = map_place(namer->arena, &namer->counts, text.bytes, text.length);
  const uintptr_t ordinal = (uintptr_t)*count + 1;
  *count = (void *)ordinal;
  if (namer->for_c || ordinal > 1)
    text_format(&text, namer->for_c ? "_%zu" : ".%zu", (size_t)ordinal);
  return *spelling = text_string(&text);
}

const char *namer_variable(Namer *namer, const Atom *variable) {
  static const char *const sorts[] = {
      [FUNCTION_LAMBDA] = "lambda", [FUNCTION_THUNK] = "thunk", [FUNCTION_RESUME] = "resume"};
  const char *fallback = variable->function == NULL ? "t" : sorts[variable->function->sort];
  return spell(namer, variable->id, variable->name != NULL ? variable->name : fallback);
}

const char *namer_label(Namer *namer, const Label *label) {
  return ir_is_exit(label) ? label->name
                           : spell(namer, label->id, label->name != NULL ? label->name : "k");
}

void namer_write_variable(Namer *namer, Listing *listing, const Atom *variable, bool binds) {
  listing_name(listing, namer_variable(namer, variable), variable->id, variable->span, binds);
}

void namer_write_label(Namer *namer, Listing *listing, const Label *label, bool binds) {
  listing_name(listing, namer_label(namer, label), label->id, (Span){0}, binds);
}
