// Chooses between the two forms, and lays out the plain one: a judgement on each line, with its
// premises indented below it.
#include "show/sheet.h"

#include "show/latex.h"

#include <string.h>

enum { INDENT = 2, NARROWEST = 60, DEPTH_WIDTH = 6 };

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
  if (!sheet->layout.is_latex)
    text_append_bytes(&sheet->text, bytes, length);
  for (size_t i = 0; sheet->layout.is_latex && i < length; i++) {
    if (bytes[i] == '\n')
      end_latex_line(sheet);
    else
      text_append_bytes(&sheet->line, bytes + i, 1);
  }
}

void sheet_write_text(Sheet *sheet, const char *text) {
  sheet_write(sheet, text, strlen(text));
}

// Past a quarter of the width, indentation starts again, and the depth stands in the margin.
static size_t indent(Sheet *sheet, size_t depth) {
  const size_t levels = sheet->layout.width / 4 / INDENT;
  const size_t start = sheet->text.length;
  if (levels == 0 || depth < levels)
    text_format(&sheet->text, "%*s", (int)(depth * INDENT), "");
  else
    text_format(&sheet->text, "%-*zu%*s", DEPTH_WIDTH, depth, (int)(depth % levels * INDENT), "");
  return sheet->text.length - start;
}

static void write_judgement(Sheet *sheet, Fitter fitter, const Judgement *judgement) {
  const size_t taken = indent(sheet, judgement->depth) + strlen(judgement->rule) + strlen("  []");
  const size_t room = sheet->layout.width == 0 ? SIZE_MAX : sheet->layout.width - taken;
  fitter.arena = arena_create();
  text_format(&sheet->text, "%s  [%s]\n", fit_judgement(&fitter, *judgement, room),
              judgement->rule);
  arena_destroy(fitter.arena);
}

// Breaks at the last blank that fits, if there is one.
static void write_wrapped(Sheet *sheet, const char *text) {
  const char *margin = "  ";
  do {
    size_t length = sheet->layout.width == 0
                        ? strlen(text)
                        : fit_start(text, sheet->layout.width - strlen(margin));
    size_t blank = length;
    while (blank > 0 && text[length] != '\0' && text[blank] != ' ')
      blank--;
    length = blank > 0 ? blank : length;
    text_format(&sheet->text, "%s%.*s\n", margin, (int)length, text);
    text += length + (text[length] == ' ');
    margin = "      ";
  } while (*text != '\0');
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
      write_wrapped(sheet, line);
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
      write_judgement(sheet, fitter, &derivation->judgements.items[i]);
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
