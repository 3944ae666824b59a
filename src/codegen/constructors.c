// The constructors that a program uses: for its own C, and for the runtime.
#include "codegen/emitter.h"

#include <inttypes.h>

void emit_constructor_numbers(Emitter *emitter) {
  const Ir *ir = emitter->layout->ir;
  if (ir->variants.count == 0)
    return;
  listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter, "enum {");
  VECTOR_EACH (i, &ir->variants) {
    const Variant *variant = ir->variants.items[i];
    listing_line(emitter->listing, 1, variant->name->span);
    emit_name(emitter, variant->name, "", true);
    emit_text(emitter, " = %" PRIu32 ",", variant->constructor->number);
  }
  listing_line(emitter->listing, 0, (Span){0});
  emit_text(emitter, "};\n");
}

bool emit_constructor_table(Emitter *emitter) {
  const Ir *ir = emitter->layout->ir;
  if (ir->variants.count == 0)
    return false;
  listing_line(emitter->listing, 1, (Span){0});
  emit_text(emitter, "static const LamConstructor constructors[] = {");
  VECTOR_EACH (i, &ir->variants) {
    const Constructor *constructor = ir->variants.items[i]->constructor;
    listing_line(emitter->listing, 2, (Span){0});
    emit_text(emitter, "[%" PRIu32 "] = {", constructor->number);
    emit_string(emitter, constructor->binder->name->text);
    emit_text(emitter, ", %" PRIu32 "},", constructor->type->constructors.items[0]->number);
  }
  listing_line(emitter->listing, 1, (Span){0});
  emit_text(emitter, "};");
  return true;
}
