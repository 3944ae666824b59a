// The output of a printer: the limit, the stream and the highlight.
#include "syntax/printer.h"

#include "lambda.h"

#include <string.h>

enum { FLUSH_SIZE = 64 * 1024 };

Printer printer_start(Text *text, const PrintOptions *options) {
  return (Printer){.text = text, .options = options, .highlight = options->highlight};
}

static void flush(Printer *printer) {
  Text *text = printer->text;
  FILE *stream = printer->options->stream;
  if (stream == NULL || text->length == 0)
    return;
  printer->stopped |= fwrite(text->bytes, 1, text->length, stream) < text->length;
  text->length = 0;
}

bool printer_finish(Printer *printer) {
  flush(printer);
  return !printer->stopped;
}

void printer_write(Printer *printer, const char *string) {
  if (printer->stopped)
    return;
  const size_t limit = printer->options->limit;
  printer->stopped = limit != 0 && printer->written >= limit;
  text_append(printer->text, printer->stopped ? "..." : string);
  printer->written += strlen(string);
  if (printer->text->length >= FLUSH_SIZE)
    flush(printer);
}

// It goes by whole characters, so that the limit never cuts one in two.
void printer_string(Printer *printer, String string) {
  printer_write(printer, "\"");
  for (size_t start = 0, end = 0; start < string.length && !printer->stopped; start = end) {
    do
      end++;
    while (end < string.length && !source_starts_character(string.bytes[end]));
    char room[LAM_ESCAPE_SIZE] = {0};
    const char *escape = lam_escape(string.bytes[start], room);
    printer_write(printer,
                  escape != NULL ? escape : memcpy(room, string.bytes + start, end - start));
  }
  printer_write(printer, "\"");
}

void printer_separate(Printer *printer, Place place) {
  printer_write(printer, place.breaks_lines ? "\n" : " ");
}

// Marks do not count toward the limit, and one that was opened is closed in spite of it.
static void mark(const Printer *printer, const char *string) {
  if (string != NULL)
    text_append(printer->text, string);
}

bool printer_open(Printer *printer, const void *node, bool bracketed) {
  const bool highlighted = node == printer->highlight;
  if (bracketed)
    printer_write(printer, "(");
  if (highlighted) {
    printer->highlight = NULL;
    mark(printer, printer->options->highlight_open);
  }
  return highlighted;
}

void printer_close(Printer *printer, bool highlighted, bool bracketed) {
  if (highlighted)
    mark(printer, printer->options->highlight_close);
  if (bracketed)
    printer_write(printer, ")");
}

void printer_open_elements(Printer *printer, bool is_tuple) {
  printer_write(printer, is_tuple ? "(" : "[");
}

void printer_close_elements(Printer *printer, bool is_tuple, size_t count) {
  if (is_tuple && count == 1)
    printer_write(printer, ",");
  printer_write(printer, is_tuple ? ")" : "]");
}
