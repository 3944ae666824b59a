// What a report of a fault says of the calls that wait: under `-g` a table of them, and else the
// names of the recursions that could be too deep. See lambda/callers.h.
#include "codegen/emitter.h"
#include "syntax/tree.h"

enum { MOST_SUSPECTS = 3, LONGEST_SUSPECT = 80 };

static void emit_string_or_null(Emitter *emitter, const char *text) {
  emit_text(emitter, text == NULL ? ", NULL" : ", ");
  if (text != NULL)
    emit_string(emitter, text);
}

void emit_calls(Emitter *emitter) {
  const Ir *ir = emitter->ir;
  emit_text_line(emitter, 1, "static const LamCall calls[] = {");
  VECTOR_EACH (i, &ir->calls) {
    const CallNames names = tree_call_names(ir->calls.items[i]);
    emit_text_line(emitter, 2, "{");
    emit_site(emitter, ir->calls.items[i]->span);
    emit_string_or_null(emitter, names.within);
    emit_string_or_null(emitter, names.callee);
    emit_text(emitter, "},");
  }
  emit_text(emitter, "\n    {0, NULL, NULL}};");
}

void emit_suspects(Emitter *emitter) {
  const Ir *ir = emitter->ir;
  Text text = {.arena = emitter->arena};
  for (size_t i = 0; i < ir->suspects.count && ir->suspects.count <= MOST_SUSPECTS; i++) {
    const Name *name = ir->suspects.items[i]->name;
    if (name->length <= LONGEST_SUSPECT)
      text_format(&text, "%s'%s'", text.length == 0 ? "" : " or ", name->text);
  }
  emit_string(emitter, text.length > 0 ? text_string(&text) : "each recursion");
}
