// The constructors that a program uses: for its own C, and for the runtime.
#include "codegen/emitter.h"

#include <inttypes.h>

void emit_constructor_numbers(Emitter *emitter) {
  const Ir *ir = emitter->ir;
  if (ir->variants.count == 0)
    return;
  emit_text_line(emitter, 0, "enum {");
  VECTOR_EACH (i, &ir->variants) {
    const Variant *variant = ir->variants.items[i];
    listing_line(emitter->listing, 1, variant->name->span);
    emit_name(emitter, variant->name, "", true);
    emit_text(emitter, " = %" PRIu32 ",", variant->constructor->number);
  }
  emit_text_line(emitter, 0, "};\n");
}

bool emit_constructor_table(Emitter *emitter) {
  const Ir *ir = emitter->ir;
  if (ir->variants.count == 0)
    return false;
  emit_text_line(emitter, 1, "static const LamConstructor constructors[] = {");
  VECTOR_EACH (i, &ir->variants) {
    const Constructor *constructor = ir->variants.items[i]->constructor;
    emit_text_line(emitter, 2, "[%" PRIu32 "] = {", constructor->number);
    emit_string(emitter, constructor->binder->name->text);
    emit_text(emitter, ", %" PRIu32 "},", constructor->type->constructors.items[0]->number);
  }
  emit_text_line(emitter, 1, "};");
  return true;
}
