// Sends all that is written to one of the two forms. In LaTeX, text waits until its line ends.
#include "show/sheet.h"

#include "show/latex.h"
#include "show/plain.h"

#include <string.h>

enum { NARROWEST = 60 }; // in columns: a narrower terminal is taken to be this wide

Sheet sheet_start(Arena *arena, Layout layout) {
  Sheet sheet = {layout, {.arena = arena}, {.arena = arena}, .namer = {.arena = arena}};
  if (layout.width != 0 && layout.width < NARROWEST)
    sheet.layout.width = NARROWEST;
  if (layout.is_latex)
    latex_begin(&sheet.text);
  return sheet;
}

static void end_latex_line(Sheet *sheet) {
  latex_line(&sheet->text, sheet->line.bytes, sheet->line.length);
  sheet->line.length = 0;
}

void sheet_write(Sheet *sheet, const char *bytes, size_t length) {
  if (!sheet->layout.is_latex) {
    text_append_bytes(&sheet->text, bytes, length);
    return;
  }
  for (size_t i = 0; i < length; i++) {
    if (bytes[i] == '\n')
      end_latex_line(sheet);
    else
      text_append_bytes(&sheet->line, bytes + i, 1);
  }
}

void sheet_write_text(Sheet *sheet, const char *text) {
  sheet_write(sheet, text, strlen(text));
}

static void write_footnotes(Sheet *sheet, Arena *scratch) {
  Footnotes *footnotes = &sheet->namer.unexplained;
  VECTOR_EACH (i, footnotes) {
    const Footnote footnote = footnotes->items[i];
    const char *line = arena_format(scratch, "%s = %s", footnote.name, footnote.meaning);
    sheet_write_text(sheet, i == 0 ? "where\n" : "");
    if (sheet->layout.is_latex)
      sheet_write_text(sheet, arena_format(scratch, "  %s\n", line));
    else
      plain_footnote(&sheet->text, sheet->layout.width, line);
  }
  footnotes->count = 0;
}

void sheet_write_derivation(Sheet *sheet, Derivation *derivation) {
  Arena *scratch = arena_create();
  const Fitter fitter = fit_begin(&sheet->namer, scratch, derivation, !sheet->layout.is_latex);
  if (sheet->line.length > 0)
    end_latex_line(sheet);
  if (sheet->layout.is_latex)
    latex_trees(&sheet->text, &fitter, derivation, &sheet->part_count);
  else
    VECTOR_EACH (i, &derivation->judgements)
      plain_judgement(&sheet->text, sheet->layout.width, fitter, &derivation->judgements.items[i]);
  write_footnotes(sheet, scratch);
  derivation_empty(derivation);
  arena_destroy(scratch);
}

void sheet_finish(Sheet *sheet) {
  if (sheet->line.length > 0)
    end_latex_line(sheet);
  if (sheet->layout.is_latex)
    latex_end(&sheet->text);
}
