// Appends to a listing's text, and keeps its marks in the order of that text.
#include "support/listing.h"

enum { DEEPEST_INDENT = 24 };

void listing_line(Listing *listing, size_t depth, Span origin) {
  Text *text = &listing->text;
  if (text->length > 0)
    text_append(text, "\n");
  if (listing->wants_marks)
    VECTOR_PUSH(text->arena, &listing->lines, (LineMark){.offset = text->length, .origin = origin});
  for (size_t level = 0; level < depth && level < DEEPEST_INDENT; level++)
    text_append(text, "  ");
}

void listing_open_function(Listing *listing, const char *summary) {
  if (!listing->wants_marks)
    return;
  VECTOR_LAST(&listing->lines).opens_function = true;
  VECTOR_LAST(&listing->lines).summary = summary;
}

void listing_name(Listing *listing, const char *spelling, uint32_t identity, Span origin,
                  bool binds) {
  Text *text = &listing->text;
  const size_t start = text->length;
  text_append(text, spelling);
  if (listing->wants_marks)
    VECTOR_PUSH(text->arena, &listing->names,
                (NameMark){start, text->length, identity, origin, binds});
}
