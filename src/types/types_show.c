// What inference has found, as text: for `lambdac type`, the page of stages and an editor.
#include "types/types.h"

#include "support/text.h"
#include "types/infer.h"
#include "types/show.h"

#include <string.h>

// The longest type that is printed whole, in bytes.
enum { PRINTED_LIMIT = 4 * 1024 * 1024 };

static const char *show_whole(Typing *typing, Type *type, size_t room, Diagnostics *diagnostics) {
  TypeNamer namer = show_begin(&typing->store);
  const char *whole = show_type(&namer, type, room);
  if (!namer.was_cut)
    return whole;
  diagnostic_report(diagnostics, SEVERITY_WARNING, (Span){0},
                    "the type is too large to print (over %zu bytes), so it is cut short", room);
  return show_type(&namer, type, SHOW_PARAGRAPH);
}

// Each long type halves the room for those after it, so the cost stays in proportion.
const char *types_show_program(Typing *typing, Diagnostics *diagnostics) {
  Text lines = {.arena = typing->store.arena};
  size_t room = PRINTED_LIMIT;
  VECTOR_EACH (i, &typing->answers) {
    const Answer *line = &typing->answers.items[i];
    const char *type = show_whole(typing, line->type, room, diagnostics);
    if (strlen(type) >= SHOW_PARAGRAPH)
      room = room / 2 > SHOW_PARAGRAPH ? room / 2 : SHOW_PARAGRAPH;
    text_append(&lines, i > 0 ? "\n" : "");
    if (line->name != NULL)
      text_format(&lines, "%s : ", line->name->text);
    text_append(&lines, type);
  }
  return text_string(&lines);
}

const char *types_show_function(Typing *typing, Span span) {
  Type *type = map_find(&typing->functions, &span, sizeof span);
  if (type == NULL)
    return NULL;
  TypeNamer namer = show_begin(&typing->store);
  return show_type(&namer, type, SHOW_LINE);
}

const char *types_show_pointed(Typing *typing, Span *span) {
  if (typing->pointed.type == NULL)
    return NULL;
  *span = typing->pointed.span;
  TypeNamer namer = show_begin(&typing->store);
  return show_type(&namer, typing->pointed.type, SHOW_PARAGRAPH);
}
