// Sites in a program of several files: see lambda/origin.h.
#include "codegen/emitter.h"
#include "syntax/tree.h"

#include "lambda.h"

#include <inttypes.h>
#include <stdlib.h>

enum { ROUND_OFFSET = 1000 }; // so that a reader can see the line in a site

typedef VECTOR(LamStretch) Stretches;

static uintptr_t offset_of(const Emitter *emitter, const Source *source) {
  return (uintptr_t)map_get(&emitter->offsets, source);
}

void emit_number_lines(Emitter *emitter) {
  const Program *program = emitter->ir->program;
  const Source *source = program->source;
  uintptr_t offset = 0;
  VECTOR_EACH (i, &program->modules) {
    const uint32_t end = (uint32_t)source->length;
    offset += (uintptr_t)(source_position((Span){source, end, end}).line / ROUND_OFFSET + 1) *
              ROUND_OFFSET;
    source = program->modules.items[i]->source;
    map_set(emitter->arena, &emitter->offsets, source, (void *)offset);
  }
}

uint64_t emit_line_number(const Emitter *emitter, Span span) {
  return offset_of(emitter, span.source) + source_position(span).line;
}

void emit_site(Emitter *emitter, Span span) {
  emit_text(emitter, "LAM_AT(%" PRIu64 ", %" PRIu32 ")", emit_line_number(emitter, span),
            source_position(span).column);
}

static void add_stretches(const Emitter *emitter, const Expression *let, Stretches *stretches) {
  const Source *source = let->span.source;
  const intptr_t offset = (intptr_t)offset_of(emitter, source);
  if (offset == 0)
    return;
  Binders binders = {0};
  tree_defined_binders(emitter->arena, let, &binders);
  if (stretches->count == 0 || VECTOR_LAST(stretches).offset != offset)
    VECTOR_PUSH(emitter->arena, stretches, (LamStretch){source->path, offset, offset, 0});
  VECTOR_EACH (i, &binders) {
    const Binder *binder = binders.items[i];
    if (binder->library_number != 0)
      VECTOR_PUSH(emitter->arena, stretches,
                  (LamStretch){source->path, offset,
                               (intptr_t)emit_line_number(emitter, binder->span),
                               tree_known_number(binder)});
  }
}

static int by_first_line(const void *left, const void *right) {
  const intptr_t first = ((const LamStretch *)left)->first;
  const intptr_t second = ((const LamStretch *)right)->first;
  return (first > second) - (first < second);
}

bool emit_stretches(Emitter *emitter) {
  const Expressions terms = emitter->ir->program->terms;
  Stretches stretches = {0};
  VECTOR_EACH (i, &terms)
    if (tree_is_open(terms.items[i]))
      add_stretches(emitter, terms.items[i], &stretches);
  if (stretches.count == 0)
    return false;
  qsort(stretches.items, stretches.count, sizeof(LamStretch), by_first_line);
  emit_text_line(emitter, 1, "static const LamStretch stretches[] = {");
  VECTOR_EACH (i, &stretches) {
    const LamStretch *stretch = &stretches.items[i];
    emit_text_line(emitter, 2, "{");
    emit_string(emitter, stretch->path);
    emit_text(emitter, ", %td, %td, %u},", stretch->offset, stretch->first, stretch->function);
  }
  emit_text_line(emitter, 2, "{NULL, 0, 0, 0},");
  emit_text_line(emitter, 1, "};");
  return true;
}
