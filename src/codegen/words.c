// The smallest pieces of C: plain text, the starts of lines, and string literals.
#include "codegen/emitter.h"

#include <inttypes.h>
#include <string.h>

void emit_text(Emitter *emitter, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&emitter->listing->text, format, arguments);
  va_end(arguments);
}

void emit_text_line(Emitter *emitter, size_t depth, const char *format, ...) {
  listing_line(emitter->listing, depth, (Span){0});
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&emitter->listing->text, format, arguments);
  va_end(arguments);
}

void emit_line(Emitter *emitter, Span origin) {
  if (emitter->ir->is_debugged && origin.source != NULL) {
    listing_line(emitter->listing, 0, origin);
    emit_text(emitter, "#line %" PRIu32 " ", source_position(origin).line);
    emit_string(emitter, origin.source->path);
  }
  listing_line(emitter->listing, emitter->depth, origin);
}

// `?` is escaped because of trigraphs.
void emit_bytes(Emitter *emitter, String text) {
  emit_text(emitter, "\"");
  for (size_t i = 0; i < text.length; i++) {
    const unsigned char *byte = (const unsigned char *)text.bytes + i;
    if (*byte == '\n')
      emit_text(emitter, "\\n");
    else if (*byte < ' ' || *byte > '~')
      emit_text(emitter, "\\%03o", *byte);
    else
      emit_text(emitter, *byte == '"' || *byte == '\\' || *byte == '?' ? "\\%c" : "%c", *byte);
  }
  emit_text(emitter, "\"");
}

void emit_string(Emitter *emitter, const char *text) {
  emit_bytes(emitter, (String){text, strlen(text)});
}
