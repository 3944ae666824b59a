// A source has other line ends than the editor's text, but the same lines; so only a byte-order
// mark moves a position.
#include "lsp/place.h"

#include "lsp/uri.h"

enum { LARGEST_IN_ONE_UNIT = 0xFFFF };

static uint32_t units_before_line(const Document *document, Span line) {
  return line.source == document->source && line.start == 0 ? document->mark_count : 0;
}

bool place_read(const Document *document, const json_t *position, Span *span) {
  json_int_t number;
  json_int_t column;
  if (json_unpack((json_t *)position, "{s:I, s:I}", "line", &number, "character", &column) != 0 ||
      number < 0 || column < 0)
    return false;
  const Source *source = document->source;
  const Span line =
      source_line(source, (uint32_t)(number < SOURCE_SIZE_LIMIT ? number : SOURCE_SIZE_LIMIT) + 1);
  uint32_t offset = line.start;
  for (column -= units_before_line(document, line); column > 0 && offset < line.end;)
    column -= source_character(source, &offset) > LARGEST_IN_ONE_UNIT ? 2 : 1;
  *span = (Span){source, offset, offset};
  return true;
}

// With these, the cost of a position does not grow with the length of its line.
static const uint32_t *indices_of(Request *request, const Source *source) {
  if (map_get(&request->indices, source) == NULL)
    map_set(request->arena, &request->indices, source,
            jsonify_indices(request->arena, source->text, source->length));
  return map_get(&request->indices, source);
}

static json_t *position_of(Request *request, const Source *source, uint32_t offset) {
  const uint32_t *indices = indices_of(request, source);
  const uint32_t number = source_position((Span){source, offset, offset}).line;
  const Span line = source_line(source, number);
  const uint32_t column =
      units_before_line(request->document, line) + indices[offset] - indices[line.start];
  return json_pack("{s:o, s:o}", "line", jsonify_number(number - 1), "character",
                   jsonify_number(column));
}

json_t *place_range(Request *request, Span span) {
  return json_pack("{s:o, s:o}", "start", position_of(request, span.source, span.start), "end",
                   position_of(request, span.source, span.end));
}

json_t *place_location(Request *request, Span span) {
  const Document *document = request->document;
  const char *uri = span.source == document->source
                        ? document->uri
                        : uri_of_path(request->arena, span.source->path);
  return json_pack("{s:s, s:o}", "uri", uri, "range", place_range(request, span));
}

json_t *place_edit(Request *request, Fix fix) {
  return json_pack("{s:o, s:o}", "range", place_range(request, fix.span), "newText",
                   jsonify_string(fix.text));
}

json_t *place_changes(const Request *request, json_t *edits) {
  return json_pack("{s:{s:o}}", "changes", request->document->uri, edits);
}
