// What a report of a fault shows of the source: the lines that hold a site. See lambda/origin.h.
#include "codegen/emitter.h"
#include "support/diagnostic.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_EXCERPTS = 20000 };

typedef struct {
  uint64_t line;
  Span span;
} Numbered;

typedef struct {
  const Emitter *emitter;
  Arena *arena;
  VECTOR(Numbered) all;
} Sites;

static void add_site(Sites *sites, Span span) {
  if (span.source != NULL)
    VECTOR_PUSH(sites->arena, &sites->all,
                (Numbered){emit_line_number(sites->emitter, span), span});
}

static void add_site_of_step(void *sites, Step *step) {
  if (emit_has_site(step))
    add_site(sites, step->span);
}

static int in_order(const void *left, const void *right) {
  const Numbered *first = left;
  const Numbered *second = right;
  if (first->line != second->line)
    return first->line < second->line ? -1 : 1;
  return (first->span.start > second->span.start) - (first->span.start < second->span.start);
}

static Sites list_sites(const Emitter *emitter, Arena *arena, Routines routines) {
  const Ir *ir = emitter->ir;
  Sites sites = {.emitter = emitter, .arena = arena};
  add_site(&sites, ir->main->span);
  VECTOR_EACH (i, &ir->calls)
    add_site(&sites, ir->calls.items[i]->span);
  VECTOR_EACH (i, &routines)
    lower_each(routines.items[i].steps, add_site_of_step, &sites);
  if (sites.all.count > 1)
    qsort(sites.all.items, sites.all.count, sizeof(Numbered), in_order);
  return sites;
}

// An entry serves the later sites of its line too, unless a wide character or a cut comes between.
void emit_excerpts(Emitter *emitter, Routines routines) {
  Arena *scratch = arena_create();
  const Sites sites = list_sites(emitter, scratch, routines);
  Excerpt last = {0};
  emit_text_line(emitter, 1, "static const LamExcerpt excerpts[] = {");
  for (size_t i = 0, count = 0, shift = 0; i < sites.all.count && count < MOST_EXCERPTS; i++) {
    const Numbered site = sites.all.items[i];
    const Excerpt excerpt = diagnostic_excerpt(scratch, site.span);
    const size_t column = source_position(site.span).column;
    if (last.text != NULL && site.line == sites.all.items[i - 1].line &&
        excerpt.cell - column == shift && strcmp(excerpt.text, last.text) == 0)
      continue;
    emit_text_line(emitter, 2, "{");
    emit_site(emitter, site.span);
    emit_text(emitter, ", %zu, ", excerpt.cell);
    emit_string(emitter, excerpt.text);
    emit_text(emitter, "},");
    last = excerpt;
    shift = excerpt.cell - column;
    count++;
  }
  emit_text(emitter, "\n    {0, 0, NULL}};");
  arena_destroy(scratch);
}
