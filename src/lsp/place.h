// Between spans and the protocol's positions, which count lines from 0 and columns in UTF-16 units.
#ifndef LSP_PLACE_H
#define LSP_PLACE_H

#include "lsp/request.h"

// An empty span in the document. A position past the end of a line, or of the text, is at that end.
// False if the value is no position.
bool place_read(const Document *document, const json_t *position, Span *span);

// Each makes a new value. The span may be in a file that the document imports.
json_t *place_range(Request *request, Span span);
json_t *place_location(Request *request, Span span);
json_t *place_edit(Request *request, Fix fix);

// The edit of the workspace that makes these edits in the document. It takes over the array.
json_t *place_changes(const Request *request, json_t *edits);

#endif
